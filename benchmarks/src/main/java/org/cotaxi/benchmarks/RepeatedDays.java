package org.cotaxi.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.domain.input.Shift;
import org.cotaxi.domain.settings.TimeSettings;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Place;
import org.cotaxi.network.RoadNetwork;

/** Stretches a scenario by giving every later day the requests and shifts of its first. */
final class RepeatedDays {
    private final RoadNetwork network;
    private final TimeSettings time;
    private final List<RideRequest> requests;
    private final List<Shift> shifts;

    RepeatedDays(Model model) {
        network = model.network();
        time = model.settings().time();
        if (time.end() - time.start() > Ticks.DAY) {
            throw new BadInputException("only a scenario of at most 24 hours can be repeated day by day");
        }
        requests = Workload.requests(model);
        shifts = model.shifts();
    }

    /** Writes the tables into the folder, and returns the changes that make the scenario use them. */
    List<String> write(int days, Path folder) throws IOException {
        Path requestFile = folder.resolve("requests-" + days + ".csv");
        List<String> changes = new ArrayList<>(List.of("demand.file=" + requestFile, "demand.scale=1",
                "time.end=" + seconds(time.end(), days - 1)));
        try (Writer out = Files.newBufferedWriter(requestFile)) {
            out.write("id,time,origin_link,origin_offset_m,destination_link,destination_offset_m,party\n");
            for (int day = 0; day < days; day++) {
                for (RideRequest request : requests) {
                    out.write(quoted(day + "-" + request.id()) + "," + seconds(request.time(), day) + ","
                            + cells(request.origin()) + "," + cells(request.destination()) + "," + request.party()
                            + "\n");
                }
            }
        }
        if (!shifts.isEmpty()) {
            Path fleetFile = folder.resolve("taxis-" + days + ".csv");
            writeShifts(days, fleetFile);
            changes.add("fleet.file=" + fleetFile);
        }
        return changes;
    }

    private void writeShifts(int days, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("id,link,offset_m,seats,start,end\n");
            for (int day = 0; day < days; day++) {
                for (Shift shift : shifts) {
                    // An endless shift would make the fleet grow day by day.
                    int end = Math.min(shift.end(), shift.start() + Ticks.DAY);
                    out.write(quoted(day + "-" + shift.taxi()) + "," + cells(shift.place()) + "," + shift.seats() + ","
                            + seconds(shift.start(), day) + "," + seconds(end, day) + "\n");
                }
            }
        }
    }

    private String cells(Place place) {
        return quoted(network.linkId(place.link())) + "," + place.offsetDm() / 10.0;
    }

    private static String seconds(int ticks, int daysLater) {
        long later = ticks + (long) daysLater * Ticks.DAY;
        return later / Ticks.SECOND + "." + later % Ticks.SECOND;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
