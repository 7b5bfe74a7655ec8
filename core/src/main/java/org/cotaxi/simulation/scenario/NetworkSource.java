package org.cotaxi.simulation.scenario;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.cotaxi.formats.roads.NetworkFiles;
import org.cotaxi.formats.roads.NetworkOptions;
import org.cotaxi.formats.source.Crs;
import org.cotaxi.network.GeneratedTown;
import org.cotaxi.network.RoadNetwork;

/** Where a network comes from. Equal sources give equal networks, so a source is also a cache key. */
sealed interface NetworkSource {
    /** A network, and the system of the x and y in the file it came from, or null. */
    record Read(RoadNetwork network, String crs) {
    }

    Read read(Consumer<String> warnings);

    /** The file or key that an error about the network is to name. */
    String name();

    static NetworkSource of(Values values) {
        return values.flag("network.u-turns") ? asGiven(values) : new WithoutUTurns(asGiven(values));
    }

    private static NetworkSource asGiven(Values values) {
        NetworkOptions options = new NetworkOptions(crs(values, "network.crs"), values.words("network.modes"),
                unit(values, "network.length-unit-m"), unit(values, "network.time-unit-s"));
        if (values.has("network.file")) {
            return new FromFile(values.path("network.file"), options);
        }
        return new Town(values.whole("network.town.junctions", 2, 1_000),
                values.number("network.town.block-m", 10, 10_000), values.number("network.town.speed-kmh", 1, 200),
                values.seed("network.town.seed"));
    }

    /** The name of a known coordinate system, or null if the key is not set. */
    static String crs(Values values, String key) {
        String name = values.text(key);
        if (name != null && Crs.find(name).isEmpty()) {
            throw Values.wrong(key, values.value(key), "a known coordinate system, such as \"EPSG:32632\"");
        }
        return name;
    }

    private static double unit(Values values, String key) {
        return values.has(key) ? values.number(key, 0.001, 100_000) : 0;
    }

    record Town(int junctions, double blockM, double speedKmh, long seed) implements NetworkSource {
        @Override
        public Read read(Consumer<String> warnings) {
            return new Read(GeneratedTown.of(junctions, blockM, speedKmh, seed), null);
        }

        @Override
        public String name() {
            return "network.town";
        }
    }

    record FromFile(Path path, NetworkOptions options) implements NetworkSource {
        @Override
        public Read read(Consumer<String> warnings) {
            RoadNetwork network = NetworkFiles.read(path, options, warnings);
            return new Read(network, NetworkFiles.crs(path, options, network).orElse(null));
        }

        @Override
        public String name() {
            return path.toString();
        }
    }

    record WithoutUTurns(NetworkSource source) implements NetworkSource {
        @Override
        public Read read(Consumer<String> warnings) {
            Read read = source.read(warnings);
            RoadNetwork network = read.network().withoutUTurns();
            int lost = read.network().usableLinkCount() - network.usableLinkCount();
            if (lost > 0) {
                warnings.accept("network.u-turns = false leaves " + lost + " further links unused: taxis could no"
                        + " longer both reach and leave them");
            }
            return new Read(network, read.crs());
        }

        @Override
        public String name() {
            return source.name();
        }
    }

    /** The time of writing tells a run from an earlier one in the same folder. */
    record Stored(Path file, long writtenAt) implements NetworkSource {
        Stored(Path file) {
            this(file, file.toFile().lastModified());
        }

        @Override
        public Read read(Consumer<String> warnings) {
            return StoredInputs.readNetwork(file);
        }

        @Override
        public String name() {
            return file.toString();
        }
    }
}
