package org.cotaxi.formats.roads;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cotaxi.formats.source.Crs;
import org.cotaxi.formats.source.InputFile;
import org.cotaxi.formats.source.Limits;
import org.cotaxi.formats.source.Tally;
import org.cotaxi.formats.source.Xml;
import org.cotaxi.network.Point;

/** Reads MATSim's network_v1 and network_v2. */
final class MatsimNetwork {
    private final Set<String> modes;
    private final RoadDraft draft;
    private final Map<String, RoadDraft.Link> links = new HashMap<>();
    private final List<List<String>> bannedPaths = new ArrayList<>();
    private final Tally tally = new Tally();

    private MatsimNetwork(Crs crs, Set<String> modes) {
        this.modes = modes;
        draft = new RoadDraft(crs);
    }

    static Optional<String> declaredCrs(Path file) {
        try (Xml xml = new Xml(file)) {
            while (xml.next() && !xml.name().equals("nodes")) {
                if ("coordinateReferenceSystem".equals(xml.optional("name"))) {
                    // Atlantis is MATSim's name for a plane that lies nowhere.
                    return Optional.of(xml.text()).filter(name -> !name.equals("Atlantis"));
                }
            }
            return Optional.empty();
        }
    }

    static RoadDraft read(Path file, Crs crs, Set<String> modes, Consumer<String> warnings) {
        MatsimNetwork network = new MatsimNetwork(crs, modes);
        try (Xml xml = new Xml(file)) {
            while (xml.next()) {
                if (xml.name().equals("node")) {
                    network.draft.node(xml.required("id"), new Point(xml.number("x"), xml.number("y")), xml::error);
                } else if (xml.name().equals("link")) {
                    network.link(xml);
                }
            }
        }
        network.bannedPaths.forEach(network::ban);
        network.tally.report(file, warnings);
        return network.draft;
    }

    private void link(Xml xml) {
        String id = xml.required("id");
        List<String> own = OsmAccess.values(xml.optional("modes") == null ? "car" : xml.optional("modes"));
        if (Collections.disjoint(own, modes)) {
            tally.add("links left out because they are closed to " + String.join(", ", modes.stream().sorted()
                    .toList()), InputFile.quote(id));
            return;
        }
        String from = xml.required("from");
        String to = xml.required("to");
        double lengthM = xml.number("length");
        RoadDraft.Link link = xml.required("freespeed").equals("Infinity")
                ? RoadDraft.Link.timed(id, from, to, lengthM, 0, List.of())
                : new RoadDraft.Link(id, from, to, lengthM, 3.6 * xml.number("freespeed"), List.of());
        draft.link(link, xml::error);
        links.put(id, link);
        for (int depth = xml.depth(); xml.nextInside(depth);) {
            if ("disallowedNextLinks".equals(xml.optional("name"))) {
                Restrictions.paths(xml, id, modes, bannedPaths);
            }
        }
    }

    private void ban(List<String> path) {
        if (!links.keySet().containsAll(path)) {
            return;
        }
        if (IntStream.range(1, path.size())
                .allMatch(i -> links.get(path.get(i - 1)).to().equals(links.get(path.get(i)).from()))) {
            draft.banPath(path);
        } else {
            tally.add("turn restrictions left out because their links do not join up", InputFile.quote(path.get(0)));
        }
    }

    /** A class of its own, so that the JSON library loads only for a network with restrictions. */
    private static final class Restrictions {
        private static final ObjectMapper JSON = new ObjectMapper();
        private static final TypeReference<Map<String, List<List<String>>>> BY_MODE = new TypeReference<>() { };

        static void paths(Xml xml, String link, Set<String> modes, List<List<String>> into) {
            try {
                Map<String, List<List<String>>> byMode = JSON.readValue(xml.text(), BY_MODE);
                for (String mode : byMode == null ? List.<String>of() : modes.stream().sorted().toList()) {
                    for (List<String> next : byMode.get(mode) == null ? List.<List<String>>of() : byMode.get(mode)) {
                        if (next == null || next.isEmpty() || next.size() >= Limits.BANNED_PATH.most()) {
                            throw xml.error("a restriction is empty or " + Limits.BANNED_PATH.refusal());
                        }
                        List<String> path = new ArrayList<>(List.of(link));
                        path.addAll(next);
                        into.add(path);
                    }
                }
            } catch (JsonProcessingException e) {
                throw xml.error("disallowedNextLinks must look like {\"car\":[[\"link1\",\"link2\"]]}");
            }
        }
    }
}
