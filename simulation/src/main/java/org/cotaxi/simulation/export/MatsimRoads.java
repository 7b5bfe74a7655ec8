package org.cotaxi.simulation.export;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cotaxi.network.Coordinates;
import org.cotaxi.network.Point;
import org.cotaxi.network.RoadNetwork;

/** A network in MATSim's network_v2 format. */
final class MatsimRoads {
    /** The format requires a capacity, of which a run knows nothing. This is one lane's, per hour. */
    private static final String CAPACITY = "1800.0";

    private MatsimRoads() {
    }

    static void write(RoadNetwork network, Path file) throws IOException {
        try (MatsimXml xml = new MatsimXml(file)) {
            xml.markup("<!DOCTYPE network SYSTEM \"http://www.matsim.org/files/dtd/network_v2.dtd\">\n<network>\n");
            if (network.coordinates() == Coordinates.DEGREES) {
                attribute(xml, "coordinateReferenceSystem", "java.lang.String", "EPSG:4326");
            }
            xml.markup("<nodes>\n");
            for (int node = 0; node < network.nodeCount(); node++) {
                Point point = network.nodePoint(node);
                xml.markup("\t<node").with("id", network.nodeId(node)).with("x", MatsimXml.decimal(point.x()))
                        .with("y", MatsimXml.decimal(point.y())).end();
            }
            xml.markup("</nodes>\n<links capperiod=\"01:00:00\">\n");
            for (int link = 0; link < network.linkCount(); link++) {
                link(xml, network, link);
            }
            xml.markup("</links>\n</network>\n");
        }
    }

    private static void link(MatsimXml xml, RoadNetwork network, int link) throws IOException {
        xml.markup("\t<link").with("id", network.linkId(link)).with("from", network.nodeId(network.from(link)))
                .with("to", network.nodeId(network.to(link))).with("length", MatsimXml.tenths(network.lengthDm(link)))
                .with("freespeed", MatsimXml.decimal((double) network.lengthDm(link) / network.ticks(link)))
                .with("capacity", CAPACITY).with("permlanes", "1.0").with("oneway", "1").with("modes", "car,drt");
        List<List<String>> banned = Arrays.stream(network.banned(link))
                .mapToObj(next -> List.of(network.linkId(next))).toList();
        if (banned.isEmpty()) {
            xml.end();
            return;
        }
        xml.markup(">\n");
        attribute(xml, "disallowedNextLinks", "org.matsim.core.network.turnRestrictions.DisallowedNextLinks",
                Json.MAPPER.writeValueAsString(new TreeMap<>(Map.of("car", banned, "drt", banned))));
        xml.markup("\t</link>\n");
    }

    private static void attribute(MatsimXml xml, String name, String type, String value) {
        xml.markup("\t\t<attributes><attribute").with("name", name).with("class", type).markup(">").escaped(value)
                .markup("</attribute></attributes>\n");
    }

    /** Loaded only for a network that bans turns. */
    private static final class Json {
        private static final ObjectMapper MAPPER = new ObjectMapper();
    }
}
