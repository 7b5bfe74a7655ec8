package org.cotaxi.simulation.export;

import static org.cotaxi.simulation.StoredTable.guarded;
import static org.cotaxi.simulation.export.MatsimXml.decimal;
import static org.cotaxi.simulation.export.MatsimXml.limit;
import static org.cotaxi.simulation.export.MatsimXml.tenths;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;
import org.cotaxi.domain.customer.CustomerEvent.CustomerServed;
import org.cotaxi.domain.customer.CustomerEvent.RequestRejected;
import org.cotaxi.network.Point;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.simulation.export.Passage.Door;

/** The tables of legs and rejections, with the columns that MATSim's DRT analysis writes. */
final class DrtTables implements AutoCloseable {
    private final RoadNetwork network;
    private final CsvWriter legs;
    private final CsvWriter rejections;

    DrtTables(RoadNetwork network, Path legsFile, Path rejectionsFile) throws IOException {
        this.network = network;
        legs = open(legsFile).writeRecord("submissionTime", "departureTime", "personId", "requestId", "vehicleId",
                "fromLinkId", "fromX", "fromY", "toLinkId", "toX", "toY", "waitTime", "arrivalTime",
                "inVehicleTravelTime", "travelDistance_m", "directTravelDistance_m", "fareForLeg",
                "earliestDepartureTime", "latestDepartureTime", "latestArrivalTime");
        rejections = open(rejectionsFile).writeRecord("time", "personIds", "requestId", "fromLinkId", "toLinkId",
                "fromX", "fromY", "toX", "toY", "cause");
    }

    /** By each member of the party. */
    static double paid(Passage passage) {
        return passage.paidCents / 100.0 / passage.asked.party();
    }

    void add(Passage passage) {
        String fromLink = guarded(network.linkId(passage.origin.link()));
        String toLink = guarded(network.linkId(passage.asked.destination().link()));
        Point from = network.point(passage.origin);
        Point to = network.point(passage.asked.destination());
        if (passage.ending instanceof RequestRejected rejected) {
            rejections.writeRecord(tenths(passage.asked.time()),
                    guarded(String.join("-", MatsimEvents.persons(passage))), guarded(passage.id), fromLink, toLink,
                    decimal(from.x()), decimal(from.y()), decimal(to.x()), decimal(to.y()), rejected.reason());
        } else if (passage.ending instanceof CustomerServed) {
            int wanted = passage.asked.wantedAt();
            int pickup = passage.doors.get(0).time();
            Door dropoff = passage.doors.get(passage.doors.size() - 1);
            for (String person : MatsimEvents.persons(passage)) {
                legs.writeRecord(tenths(passage.asked.time()), tenths(wanted), guarded(person), guarded(passage.id),
                        guarded(dropoff.taxi()), fromLink, decimal(from.x()), decimal(from.y()), toLink,
                        decimal(to.x()), decimal(to.y()), tenths(pickup - wanted), tenths(dropoff.time()),
                        tenths(dropoff.time() - pickup), tenths(passage.drivenDm()), tenths(passage.quote.directDm()),
                        decimal(paid(passage)), tenths(wanted), limit(passage.quote.latestPickup()),
                        limit(passage.quote.latestArrival()));
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (legs) {
            rejections.close();
        }
    }

    private static CsvWriter open(Path file) throws IOException {
        return CsvWriter.builder().fieldSeparator(';').lineDelimiter(LineDelimiter.LF).build(file);
    }
}
