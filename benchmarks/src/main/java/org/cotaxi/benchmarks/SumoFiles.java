package org.cotaxi.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.CustomerEvent.RideRequested;
import org.cotaxi.domain.settings.Settings;
import org.cotaxi.domain.taxi.TaxiEvent.TaxiEnrolled;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Point;
import org.cotaxi.network.RoadNetwork;

/** Writes a job in SUMO's plain XML. Everything is named by its index, as SUMO refuses many characters in ids. */
final class SumoFiles {
    private static final int LANDMARKS = 8;

    private final RoadNetwork network;
    private final Settings settings;
    private final Job job;
    private final List<String> customers;
    private final Path folder;

    SumoFiles(RoadNetwork network, Settings settings, Job job, Path folder) {
        this.network = network;
        this.settings = settings;
        this.job = job;
        this.folder = folder;
        customers = job.quotes().keySet().stream()
                .sorted(Comparator.comparingInt(id -> job.requests().get(id).wantedAt())).toList();
    }

    /** The id of the request behind a person of SUMO's. */
    String request(String person) {
        return customers.get(Integer.parseInt(person.substring(1)));
    }

    void write() throws IOException {
        write("nodes", IntStream.range(0, network.nodeCount()).mapToObj(this::node).toList());
        write("edges", links().mapToObj(this::edge).toList());
        List<String> turns = new ArrayList<>();
        links().forEach(link -> IntStream.of(network.onward(link)).filter(network::usable).forEach(next ->
                turns.add(xml("<connection from='l%d' to='l%d' fromLane='0' toLane='0'/>", link, next))));
        write("connections", turns);
        Files.writeString(folder.resolve("taxis.xml"), "<routes>\n" + String.join("\n", taxis()) + "\n</routes>\n");
        write("routes", IntStream.range(0, customers.size()).mapToObj(this::person).toList());
        Files.write(folder.resolve("landmarks.txt"),
                IntStream.range(0, LANDMARKS).map(this::outermostLink).distinct()
                        .mapToObj(link -> "l" + link).toList());
    }

    private IntStream links() {
        return IntStream.range(0, network.linkCount()).filter(network::usable);
    }

    private Point metres(int node) {
        return network.metres(network.nodePoint(node));
    }

    /** Nobody gives way at an unregulated junction, as in cotaxi. */
    private String node(int node) {
        return xml("<node id='n%d' x='%.1f' y='%.1f' type='unregulated'/>", node, metres(node).x(), metres(node).y());
    }

    private String edge(int link) {
        return xml("<edge id='l%d' from='n%d' to='n%d' length='%.1f' speed='%.6f'/>", link, network.from(link),
                network.to(link), network.lengthDm(link) / 10.0, (double) network.lengthDm(link) / network.ticks(link));
    }

    private List<String> taxis() {
        List<String> lines = new ArrayList<>();
        double stopS = Ticks.toSeconds(settings.service().stopTicks());
        job.taxis().stream().mapToInt(TaxiEnrolled::seats).distinct().forEach(seats -> lines.add(
                xml("<vType id='seats%d' vClass='taxi' personCapacity='%d' sigma='0' speedDev='0'"
                        + " boardingDuration='0'><param key='has.taxi.device' value='true'/>"
                        + "<param key='device.taxi.pickUpDuration' value='%.1f'/>"
                        + "<param key='device.taxi.dropOffDuration' value='%.1f'/></vType>",
                        seats, seats, stopS, stopS)));
        for (TaxiEnrolled taxi : job.taxis()) {
            // Without a first stop, a taxi near the end of its link cannot brake in time and leaves the simulation.
            lines.add(xml("<vehicle id='t%d' type='seats%d' line='taxi' depart='%.1f' departPos='stop'>"
                    + "<route edges='l%d'/><stop lane='l%4$d_0' endPos='%.1f' triggered='person' parking='true'/>"
                    + "<param key='device.taxi.end' value='%.1f'/></vehicle>", lines.size(), taxi.seats(),
                    Ticks.toSeconds(taxi.time()), taxi.place().link(), Math.max(1, taxi.place().offsetDm()) / 10.0,
                    Ticks.toSeconds(taxi.end())));
        }
        return lines;
    }

    private String person(int index) {
        RideRequested request = job.requests().get(customers.get(index));
        if (request.party() != 1) {
            throw new BadInputException("the comparison takes single riders, but request " + customers.get(index)
                    + " is a party of " + request.party());
        }
        return xml("<person id='p%d' depart='%.1f' departPos='%.1f'>"
                + "<ride from='l%d' to='l%d' arrivalPos='%.1f' lines='taxi'/></person>", index,
                Ticks.toSeconds(request.wantedAt()), request.origin().offsetDm() / 10.0, request.origin().link(),
                request.destination().link(), request.destination().offsetDm() / 10.0);
    }

    /** Landmarks bound A* best from the rim of the network. */
    private int outermostLink(int direction) {
        double angle = 2 * Math.PI * direction / LANDMARKS;
        return links().boxed().max(Comparator.comparingDouble(link -> metres(network.to(link)).x()
                * StrictMath.cos(angle) + metres(network.to(link)).y() * StrictMath.sin(angle))).orElseThrow();
    }

    private void write(String root, List<String> lines) throws IOException {
        Files.writeString(folder.resolve(root + ".xml"),
                "<" + root + ">\n" + String.join("\n", lines) + "\n</" + root + ">\n");
    }

    private static String xml(String format, Object... values) {
        return String.format(Locale.ROOT, format, values).replace('\'', '"');
    }
}
