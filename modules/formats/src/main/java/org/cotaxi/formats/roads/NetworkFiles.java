package org.cotaxi.formats.roads;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.cotaxi.formats.InputFormat;
import org.cotaxi.formats.source.Crs;
import org.cotaxi.formats.source.Folder;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.RoadNetwork;

/** Reads a road network in any format that {@link InputFormat} lists. */
public final class NetworkFiles {
    private NetworkFiles() {
    }

    /** Reads a file or folder. A network whose coordinate system is known comes back in degrees. */
    public static RoadNetwork read(Path path, NetworkOptions options, Consumer<String> warnings) {
        InputFormat format = InputFormat.detect(path);
        Optional<String> declared = options.crs() == null ? declaredCrs(path, format) : Optional.empty();
        Crs crs = options.crs() != null ? Crs.of(options.crs()) : declared.flatMap(Crs::find).orElse(null);
        if (crs == null && declared.isPresent()) {
            warnings.accept(path + ": its coordinate system is not known, so x and y are taken as plain metres;"
                    + " state an EPSG code to use longitudes and latitudes with it");
        }
        RoadDraft draft = switch (format) {
            case PLAIN_NETWORK -> PlainNetwork.read(Folder.of(path), crs);
            case OSM_PBF -> OsmNetwork.read(path, new OsmPbf(path), warnings);
            case OSM_XML -> OsmNetwork.read(path, new OsmXml(path), warnings);
            case MATSIM_NETWORK -> MatsimNetwork.read(path, crs, options.modes(), warnings);
            case FLEETPY_NETWORK -> FleetPyNetwork.read(path, crs, warnings);
            case TNTP_NETWORK, TNTP_NODES -> TntpNetwork.read(path, crs, options, warnings);
            case GRAPHML -> GraphmlNetwork.read(path, crs, warnings);
            default -> throw BadInputException.in(path, "holds " + format.description() + ", not a road network");
        };
        RoadNetwork network = draft.build(path);
        reportLoss(path, network, warnings);
        return network;
    }

    /** The system of the network file's own x and y, if known. The same tool's other files use it too. */
    public static Optional<String> crs(Path path, NetworkOptions options) {
        return Optional.ofNullable(options.crs())
                .or(() -> declaredCrs(path, InputFormat.detect(path)).flatMap(Crs::find).map(Crs::name));
    }

    private static Optional<String> declaredCrs(Path path, InputFormat format) {
        return switch (format) {
            case MATSIM_NETWORK -> MatsimNetwork.declaredCrs(path);
            case FLEETPY_NETWORK -> FleetPyNetwork.declaredCrs(path);
            case GRAPHML -> GraphmlNetwork.declaredCrs(path);
            default -> Optional.empty();
        };
    }

    private static void reportLoss(Path path, RoadNetwork network, Consumer<String> warnings) {
        if (network.usableLinkCount() == 0) {
            throw BadInputException.in(path, "the network has no round trip, so no taxi can drive on it;"
                    + " a two-way street needs one link for each direction");
        }
        long allDm = 0;
        long lostDm = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            allDm += network.lengthDm(link);
            lostDm += network.usable(link) ? 0 : network.lengthDm(link);
        }
        if (lostDm > 0) {
            warnings.accept(String.format(Locale.ROOT, "%s: %d of %d links (%.1f of %.1f km) are not used: they lie"
                    + " outside the largest part in which every link can reach every other", path,
                    network.linkCount() - network.usableLinkCount(), network.linkCount(), lostDm / 1e4, allDm / 1e4));
        }
    }
}
