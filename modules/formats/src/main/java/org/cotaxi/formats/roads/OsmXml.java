package org.cotaxi.formats.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.cotaxi.formats.source.Limits;
import org.cotaxi.formats.source.Xml;
import org.cotaxi.network.Point;

/** OpenStreetMap XML, as the planet, Overpass and JOSM write it. */
record OsmXml(Path file) implements OsmSource {
    @Override
    public void waysAndRelations(Consumer<Way> ways, Consumer<Relation> relations) {
        try (Xml xml = new Xml(file)) {
            while (xml.next()) {
                if (isLive(xml, "way")) {
                    long id = xml.whole("id");
                    Content content = new Content(xml);
                    ways.accept(new Way(id, content.nodes.build().toArray(), content.tags));
                } else if (isLive(xml, "relation")) {
                    long id = xml.whole("id");
                    Content content = new Content(xml);
                    relations.accept(new Relation(id, content.members, content.tags));
                }
            }
        }
    }

    @Override
    public void nodes(LongPredicate wanted, Consumer<Node> nodes) {
        try (Xml xml = new Xml(file)) {
            while (xml.next()) {
                if (isLive(xml, "node") && wanted.test(xml.whole("id"))) {
                    nodes.accept(new Node(xml.whole("id"), new Point(xml.number("lon"), xml.number("lat")),
                            new Content(xml).tags));
                }
            }
        }
    }

    private static boolean isLive(Xml xml, String kind) {
        return xml.name().equals(kind) && !"delete".equals(xml.optional("action"))
                && !"false".equals(xml.optional("visible"));
    }

    private static final class Content {
        private final Map<String, String> tags = new HashMap<>();
        private final LongStream.Builder nodes = LongStream.builder();
        private final List<Member> members = new ArrayList<>();

        Content(Xml xml) {
            int parts = 0;
            for (int depth = xml.depth(); xml.nextInside(depth);) {
                if (++parts > Limits.PARTS.most()) {
                    throw xml.error(Limits.PARTS.refusal());
                }
                if (xml.name().equals("tag")) {
                    tags.put(xml.optional("k"), xml.optional("v"));
                } else if (xml.name().equals("nd") && xml.depth() == depth + 1) {
                    nodes.add(xml.whole("ref"));
                } else if (xml.name().equals("member") && !xml.required("type").equals("relation")) {
                    members.add(new Member(xml.required("type").equals("way"), xml.whole("ref"), xml.optional("role")));
                }
            }
        }
    }
}
