package org.cotaxi.formats.roads;

import java.util.Arrays;
import java.util.List;
import org.cotaxi.network.RoadNetwork;

final class Walks {
    private Walks() {
    }

    /** Whether the links, or copies of them, can be driven one after the other. */
    static boolean canDrive(RoadNetwork network, String... ids) {
        List<Integer> here = List.of(network.linkIndex(ids[0]));
        for (String id : Arrays.copyOfRange(ids, 1, ids.length)) {
            here = here.stream().flatMap(link -> Arrays.stream(network.onward(link)).boxed())
                    .filter(next -> network.linkId(next).split("~")[0].equals(id)).toList();
        }
        return !here.isEmpty();
    }
}
