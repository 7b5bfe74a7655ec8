package org.cotaxi.formats.roads;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cotaxi.formats.source.Crs;
import org.cotaxi.formats.source.Folder;
import org.cotaxi.formats.source.InputFile;
import org.cotaxi.formats.source.Tally;
import org.cotaxi.formats.table.Column;
import org.cotaxi.formats.table.Table;
import org.cotaxi.network.Point;

/** Reads the base folder of a FleetPy network. A link is named by its nodes, like {@code 2-1726}. */
final class FleetPyNetwork {
    private FleetPyNetwork() {
    }

    static Optional<String> declaredCrs(Path path) {
        return Folder.find(base(path), "crs\\.info").map(InputFile::head).map(String::strip);
    }

    static RoadDraft read(Path path, Crs crs, Consumer<String> warnings) {
        RoadDraft draft = new RoadDraft(crs);
        nodes(Folder.requiredTable(base(path), "nodes"), draft, warnings);
        try (Table table = Table.open(Folder.requiredTable(base(path), "edges"), "from_node", "to_node")) {
            Column from = table.column("from_node");
            Column to = table.column("to_node");
            Column distance = table.column("distance");
            Column time = table.column("travel_time");
            while (table.next()) {
                String id = node(from) + "-" + node(to);
                if (draft.hasLink(id)) {
                    id += "-" + table.line();
                }
                draft.link(RoadDraft.Link.timed(id, node(from), node(to), distance.notNegative(), time.notNegative(),
                        List.of()), table::error);
            }
        }
        return draft;
    }

    private static void nodes(Path file, RoadDraft draft, Consumer<String> warnings) {
        Tally tally = new Tally();
        try (Table table = Table.open(file, "node_index", "pos_x", "pos_y")) {
            Column index = table.column("node_index");
            Column x = table.column("pos_x");
            Column y = table.column("pos_y");
            Column stopOnly = table.optional("is_stop_only");
            while (table.next()) {
                draft.node(node(index), new Point(x.number(), y.number()), table::error);
                if (stopOnly.flagOr(false)) {
                    tally.add("stop-only nodes, which taxis may drive through here", node(index));
                }
            }
        }
        tally.report(file, warnings);
    }

    private static String node(Column index) {
        return Integer.toString(index.whole(0, Integer.MAX_VALUE));
    }

    private static Path base(Path path) {
        Path folder = Folder.of(path);
        return Folder.table(folder.resolve("base"), "edges").isPresent() ? folder.resolve("base") : folder;
    }
}
