package org.cotaxi.formats.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Point;
import org.cotaxi.network.RoadNetwork;
import org.junit.jupiter.api.Test;

class PathBansTest {
    private static final int NODES = 3;

    @Test
    void aWalkCanBeDrivenExactlyIfItHoldsNoBannedPath() {
        int open = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            List<List<String>> banned = new ArrayList<>();
            for (int i = random.nextInt(10); i >= 0; i--) {
                banned.add(walk(random, 2 + random.nextInt(4)));
            }
            RoadNetwork network = network(banned);
            for (int i = 0; i < 100; i++) {
                List<String> walk = walk(random, 2 + random.nextInt(8));
                boolean legal = banned.stream().allMatch(path -> Collections.indexOfSubList(walk, path) < 0);
                assertThat(Walks.canDrive(network, walk.toArray(new String[0]))).as("%s in %s", walk, banned)
                        .isEqualTo(legal);
                open += legal ? 1 : 0;
            }
            Collections.shuffle(banned, random);
            assertThat(network(banned).hash()).isEqualTo(network.hash());
        }
        assertThat(open).isBetween(2_000, 9_000);
    }

    private static List<String> walk(Random random, int length) {
        List<String> links = new ArrayList<>();
        for (int node = random.nextInt(NODES); links.size() < length;) {
            int next = random.nextInt(NODES);
            links.add(node + ">" + next);
            node = next;
        }
        return links;
    }

    private static RoadNetwork network(List<List<String>> banned) {
        RoadDraft draft = new RoadDraft(null);
        for (int node = 0; node < NODES; node++) {
            draft.node("" + node, new Point(node, 0), BadInputException::new);
        }
        for (int pair = 0; pair < NODES * NODES; pair++) {
            String from = "" + pair / NODES;
            String to = "" + pair % NODES;
            draft.link(new RoadDraft.Link(from + ">" + to, from, to, 10, 30, List.of()), BadInputException::new);
        }
        banned.forEach(draft::banPath);
        return draft.build(Path.of("test"));
    }
}
