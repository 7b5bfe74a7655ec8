package org.cotaxi.formats.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cotaxi.formats.source.Crs;
import org.cotaxi.formats.source.InputFile;
import org.cotaxi.formats.source.Limits;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Coordinates;
import org.cotaxi.network.NetworkBuilder;
import org.cotaxi.network.Point;
import org.cotaxi.network.RoadNetwork;

/** A network being read. It projects points, puts file and line before errors, and takes bans of any length. */
final class RoadDraft {
    /** A link whose inner points are in the file's own coordinates. */
    record Link(String id, String from, String to, double lengthM, double speedKmh, List<Point> inner) {
        /** A link given by its time, which the network rounds up to at least a tenth of a second. */
        static Link timed(String id, String from, String to, double lengthM, double seconds, List<Point> inner) {
            double metres = Math.max(lengthM, 0.01);
            return new Link(id, from, to, metres, 3.6 * metres / Math.max(seconds, 0.01), inner);
        }
    }

    /** Makes the error for the place in a file that is being read. */
    interface Position extends Function<String, BadInputException> {
    }

    private final Crs crs;
    private final NetworkBuilder builder;
    private final List<Link> links = new ArrayList<>();
    private final List<List<String>> bannedPaths = new ArrayList<>();
    private final Set<String> noStopping = new HashSet<>();
    private final Map<String, String> streets = new HashMap<>();
    private long nodeCount;

    /** With a null system, points are plain metres. */
    RoadDraft(Crs crs) {
        this.crs = crs;
        builder = RoadNetwork.builder(crs == null ? Coordinates.METRES : Coordinates.DEGREES);
    }

    void node(String id, Point point, Position position) {
        Point own = own(point);
        add(++nodeCount, position, () -> builder.node(id, own.x(), own.y()));
    }

    void link(Link link, Position position) {
        links.add(link);
        add(links.size(), position, () -> build(link.id(), link));
    }

    /** Marks a known link as a motorway or tunnel. */
    void noStopping(String link) {
        noStopping.add(link);
        builder.noStopping(link);
    }

    /** Names the street of a known link; null is no name. */
    void street(String link, String name) {
        if (name != null) {
            streets.put(link, name);
            builder.street(link, name);
        }
    }

    void ban(String from, String to, Position position) {
        add(0, position, () -> builder.ban(from, to));
    }

    /** Bans driving two or more known links one after the other. */
    void banPath(List<String> path) {
        bannedPaths.add(path);
    }

    int bannedPathCount() {
        return bannedPaths.size();
    }

    boolean hasNode(String id) {
        return builder.hasNode(id);
    }

    boolean hasLink(String id) {
        return builder.hasLink(id);
    }

    RoadNetwork build(Path source) {
        if (links.isEmpty()) {
            throw BadInputException.in(source, "holds no road that a taxi may use");
        }
        if (!bannedPaths.isEmpty()) {
            new PathBans(source, links, bannedPaths).addTo(builder, this::build);
        }
        return builder.build();
    }

    private void build(String id, Link link) {
        builder.link(id, link.from(), link.to(), link.lengthM(), link.speedKmh(),
                link.inner().isEmpty() ? link.inner() : link.inner().stream().map(this::own).toList());
        // A ban on a path makes copies of links.
        if (noStopping.contains(link.id())) {
            builder.noStopping(id);
        }
        if (streets.containsKey(link.id())) {
            builder.street(id, streets.get(link.id()));
        }
    }

    private Point own(Point point) {
        return crs == null ? point : crs.toDegrees(point);
    }

    private static void add(long count, Position position, Runnable addition) {
        if (count > Limits.KEPT_ROWS.most()) {
            throw position.apply(Limits.KEPT_ROWS.refusal());
        }
        try {
            addition.run();
        } catch (BadInputException e) {
            throw position.apply(InputFile.firstLine(e.getMessage()));
        }
    }
}
