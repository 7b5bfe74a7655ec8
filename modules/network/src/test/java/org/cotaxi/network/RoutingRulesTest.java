package org.cotaxi.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Routes worked out on paper. At 36 km/h a tick is a metre. */
class RoutingRulesTest {
    /** A one-way square a, b, c, d with a way back from b to a. */
    private static NetworkBuilder square() {
        return RoadNetwork.builder(Coordinates.METRES)
                .node("a", 0, 0).node("b", 100, 0).node("c", 100, 100).node("d", 0, 100)
                .link("ab", "a", "b", 100, 36).link("ba", "b", "a", 100, 36).link("bc", "b", "c", 100, 36)
                .link("cd", "c", "d", 100, 36).link("da", "d", "a", 100, 36);
    }

    private static List<Router> routers(RoadNetwork network) {
        return List.of(Roads.prepare(network).fastest(), new ReferenceRouter(network));
    }

    private static Place at(RoadNetwork network, String link, int offsetDm) {
        return new Place(network.linkIndex(link), offsetDm);
    }

    private static int[] links(RoadNetwork network, String... ids) {
        return List.of(ids).stream().mapToInt(network::linkIndex).toArray();
    }

    @Test
    void aDestinationBehindTheOriginNeedsALoop() {
        RoadNetwork network = square().build();
        Place from = at(network, "ab", 700);
        Place to = at(network, "ab", 200);
        assertThat(Roads.prepare(network).shortestDm(from, to)).isEqualTo(1_500);
        for (Router router : routers(network)) {
            assertThat(router.ticks(to, from)).isEqualTo(50);
            assertThat(router.ticks(from, to)).isEqualTo(150);
            assertThat(router.links(from, to)).isEqualTo(links(network, "ab", "ba", "ab"));
            assertThat(router.along(from, to, 30)).isEqualTo(at(network, "ab", 1_000));
            assertThat(router.along(from, to, 45)).isEqualTo(at(network, "ba", 150));
            assertThat(router.along(from, to, 140)).isEqualTo(at(network, "ab", 100));
        }
    }

    @Test
    void soDoesOneBehindItWithinTheSameTick() {
        RoadNetwork network = square().build();
        for (Router router : routers(network)) {
            assertThat(router.ticks(at(network, "ab", 501), at(network, "ab", 502))).isZero();
            assertThat(router.ticks(at(network, "ab", 502), at(network, "ab", 501))).isEqualTo(200);
        }
    }

    @Test
    void aBanHoldsFromTheLinkAVehicleStandsOn() {
        RoadNetwork network = square().link("cb", "c", "b", 100, 36).ban("ab", "ba").build();
        for (Router router : routers(network)) {
            assertThat(router.links(at(network, "ab", 1_000), at(network, "ba", 0)))
                    .isEqualTo(links(network, "ab", "bc", "cb", "ba"));
            assertThat(router.ticks(at(network, "ab", 1_000), at(network, "ba", 0))).isEqualTo(200);
        }
    }

    @Test
    void aTieGoesToTheLowestIdByBytes() {
        RoadNetwork network = square().link("9", "b", "c", 100, 36).link("10", "b", "c", 200, 72).build();
        Place from = at(network, "ab", 0);
        Place to = at(network, "cd", 0);
        assertThat(Roads.prepare(network).shortestDm(from, to)).isEqualTo(2_000);
        for (Router router : routers(network)) {
            assertThat(router.links(from, to)).isEqualTo(links(network, "ab", "10", "cd"));
            assertThat(router.drivenDm(from, to)).isEqualTo(3_000);
        }
    }

    @Test
    void islandsDeadEndsAndPartsCutOffByBansAreNotUsable() {
        RoadNetwork network = square().node("end", 200, 0).node("i", 500, 0).node("j", 600, 0)
                .link("dead", "b", "end", 100, 36).link("ij", "i", "j", 100, 36).link("ji", "j", "i", 100, 36)
                .ban("ab", "ba").build();
        assertThat(network.usableLinkCount()).isEqualTo(4);
        for (int link : links(network, "dead", "ij", "ji", "ba")) {
            assertThat(network.usable(link)).isFalse();
        }
        assertThat(network.snap(new Point(550, 30))).isEqualTo(at(network, "bc", 300));
        assertThat(network.atNode(network.nodeIndex("a"))).isEqualTo(at(network, "da", 1_000));
        assertThat(network.atNode(network.nodeIndex("end"))).isEqualTo(at(network, "dead", 1_000));
        assertThatThrownBy(() -> Roads.prepare(network).fastest().ticks(at(network, "ab", 0), at(network, "dead", 0)))
                .isInstanceOf(IllegalArgumentException.class).hasMessageContaining("'dead'");
        ReferenceRouter single = new ReferenceRouter(network);
        assertThat(single.route(at(network, "ab", 0), at(network, "dead", 500)).orElseThrow().ticks()).isEqualTo(150);
        assertThat(single.route(at(network, "ab", 0), at(network, "ij", 0))).isEmpty();
    }

    @Test
    void betweenNodesTheBestOfAllLinksCounts() {
        RoadNetwork network = square().ban("ab", "ba").build();
        ReferenceRouter router = new ReferenceRouter(network);
        assertThat(router.routeBetweenNodes(1, 0)).contains(new Route(100, 1_000, List.of(network.linkIndex("ba"))));
        assertThat(router.routeBetweenNodes(0, 3).orElseThrow().ticks()).isEqualTo(300);
        assertThat(router.routeBetweenNodes(2, 2)).contains(new Route(0, 0, List.of()));
    }

    @Test
    void aVehicleIsExactlyAsFarAsAskedAtDrivingSpeeds() {
        RoadNetwork town = GeneratedTown.of(10, 137, 23, 1);
        Router router = Roads.prepare(town).fastest();
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            Place from = town.randomPlace(random.nextDouble());
            Place to = town.randomPlace(random.nextDouble());
            int ticks = random.nextInt(router.ticks(from, to) + 1);
            assertThat(router.ticks(from, router.along(from, to, ticks))).isEqualTo(ticks);
        }
    }
}
