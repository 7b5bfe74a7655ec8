package org.cotaxi.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class ZonesTest {
    private static final RoadNetwork STREET = RoadNetwork.builder(Coordinates.METRES)
            .node("a", 0, 0).node("b", 100, 0).node("c", 200, 0).node("d", 300, 0)
            .link("ab", "a", "b", 100, 36).link("ba", "b", "a", 100, 36).link("bc", "b", "c", 100, 36)
            .link("cb", "c", "b", 100, 36).link("cd", "c", "d", 100, 36).build();

    private static Geometry strip(double west, double east) {
        return Snapper.GEOMETRY.toGeometry(new Envelope(west, east, -10, 10));
    }

    @Test
    void aLinkBelongsToTheZoneWithMostOfIt() {
        Zones zones = Zones.of(STREET, Map.of("west", strip(0, 40), "mid", strip(40, 150), "east", strip(150, 200)));
        assertThat(zones.id(zones.zoneOf(STREET.linkIndex("ab")))).isEqualTo("mid");
        assertThat(zones.id(zones.zoneOf(STREET.linkIndex("bc")))).as("a tie").isEqualTo("east");
        assertThat(zones.zoneOf(STREET.linkIndex("cd"))).as("only touches").isEqualTo(-1);
        assertThat(zones.indexOf("north")).isEqualTo(-1);
        assertThat(zones.centre(zones.indexOf("east"))).isEqualTo(new Place(STREET.linkIndex("bc"), 750));
        assertThat(zones.randomPlace(zones.indexOf("east"), 0.75)).isEqualTo(new Place(STREET.linkIndex("cb"), 500));
    }

    @Test
    void aZoneWithoutUsableRoadsHasACentreButNoRandomPlace() {
        Zones zones = Zones.of(STREET, Map.of("far", strip(210, 300)));
        assertThat(zones.zoneOf(STREET.linkIndex("cd"))).isZero();
        assertThat(zones.hasRoads(0)).isFalse();
        assertThat(zones.centre(0)).isEqualTo(new Place(STREET.linkIndex("bc"), 1_000));
        assertThatThrownBy(() -> zones.randomPlace(0, 0.5)).hasMessage("zone 'far' has no usable road");
    }

    @Test
    void aPolygonThatCrossesItselfIsRepairedAndALineIsRefused() throws ParseException {
        Geometry bowTie = new WKTReader().read("POLYGON ((10 -10, 90 10, 90 -10, 10 10, 10 -10))");
        assertThat(Zones.of(STREET, Map.of("tie", bowTie)).zoneOf(0)).isZero();
        assertThatThrownBy(() -> Zones.of(STREET, Map.of("edge", bowTie.getBoundary())))
                .isInstanceOf(BadInputException.class).hasMessageContaining("not a polygon");
    }

    @Test
    void aGridEqualsTheOverlayOfItsSquares() {
        RoadNetwork town = GeneratedTown.of(12, 150, 25, 1);
        for (double cellMetres : new double[] {67.31, 411.17, 5_000}) {
            Zones grid = Zones.grid(town, cellMetres);
            Map<String, Geometry> squares = new HashMap<>();
            for (int zone = 0; zone < grid.count(); zone++) {
                squares.put(grid.id(zone), grid.geometry(zone));
                assertThat(grid.zoneOf(grid.centre(zone).link())).isEqualTo(zone);
            }
            Zones overlay = Zones.of(town, squares);
            for (int link = 0; link < town.linkCount(); link++) {
                assertThat(grid.zoneOf(link)).isNotNegative().isEqualTo(overlay.zoneOf(link));
            }
        }
        for (double cellMetres : new double[] {0, -1, 0.001, Double.NaN}) {
            assertThatThrownBy(() -> Zones.grid(town, cellMetres)).isInstanceOf(BadInputException.class);
        }
    }
}
