package org.cotaxi.simulation.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cotaxi.simulation.question.Runs.ticks;

import java.util.List;
import java.util.Random;
import org.cotaxi.network.Place;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.network.Roads;
import org.cotaxi.network.Router;
import org.cotaxi.simulation.scenario.Inputs;
import org.junit.jupiter.api.Test;

class SearchRouterTest {
    @Test
    void findsTheRunsOwnPathsAmongManyTiesAndOnSlowLinks() {
        RoadNetwork network = Inputs.storedNetwork(Runs.troubled());
        Roads roads = Roads.prepare(network);
        Random random = new Random(5);
        int[] tied = random.ints(network.linkCount(), 1, 3).map(steps -> 100 * steps).toArray();
        int[] crawling = random.ints(network.linkCount(), 1, 5_000).toArray();
        for (int[] linkTicks : List.of(network.linkTicks(), tied, crawling)) {
            Router expected = roads.reweighted(linkTicks);
            Router router = new SearchRouter(network, linkTicks);
            for (int i = 0; i < 1_000; i++) {
                Place from = network.randomPlace(random.nextDouble());
                Place to = i % 10 == 0 ? new Place(from.link(), random.nextInt(network.lengthDm(from.link()) + 1))
                        : network.randomPlace(random.nextDouble());
                int ticks = expected.ticks(from, to);
                int part = random.nextInt(ticks + 2);
                assertThat(router.ticks(from, to)).isEqualTo(ticks);
                assertThat(router.links(from, to)).isEqualTo(expected.links(from, to));
                assertThat(router.drivenDm(from, to)).isEqualTo(expected.drivenDm(from, to));
                assertThat(router.along(from, to, part)).isEqualTo(expected.along(from, to, part));
                assertThat(router.sources(new Place[] {from, from}, new int[] {0, 1}).within(to, ticks))
                        .containsExactly(0);
            }
        }
    }
}
