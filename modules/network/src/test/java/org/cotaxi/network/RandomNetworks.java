package org.cotaxi.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Small, awkward networks: bans, islands, dead ends, loops, parallel links, many ties, and crawling links. */
final class RandomNetworks {
    private RandomNetworks() {
    }

    static RoadNetwork of(Random random) {
        while (true) {
            RoadNetwork network = attempt(random);
            if (network.usableLinkCount() > 0) {
                return network;
            }
        }
    }

    /** A usable place, often at an end of its link. */
    static Place place(RoadNetwork network, Random random) {
        int link = random.nextInt(network.linkCount());
        while (!network.usable(link)) {
            link = random.nextInt(network.linkCount());
        }
        return placeOn(link, network, random);
    }

    static Place placeOn(int link, RoadNetwork network, Random random) {
        int lengthDm = network.lengthDm(link);
        return new Place(link, switch (random.nextInt(5)) {
            case 0 -> 0;
            case 1 -> lengthDm;
            case 2 -> Math.min(lengthDm, random.nextInt(4));
            default -> random.nextInt(lengthDm + 1);
        });
    }

    /** The network's times with some links 1,000 times slower and some twice as slow. */
    static int[] disrupted(RoadNetwork network, Random random) {
        int[] ticks = network.linkTicks();
        for (int link = 0; link < ticks.length; link++) {
            ticks[link] *= random.nextInt(6) == 0 ? 1_000 : 1 + random.nextInt(2);
        }
        return ticks;
    }

    private static RoadNetwork attempt(Random random) {
        NetworkBuilder builder = RoadNetwork.builder(Coordinates.METRES);
        int nodes = 1 + random.nextInt(random.nextBoolean() ? 8 : 70);
        int spread = random.nextInt(4) == 0 ? 1 : 1_000;
        for (int node = 0; node < nodes; node++) {
            builder.node("n" + node, random.nextInt(spread), random.nextInt(spread));
        }
        int style = random.nextInt(4);
        List<int[]> links = new ArrayList<>();
        for (int link = nodes + random.nextInt(3 * nodes); link > 0; link--) {
            int[] ends = {random.nextInt(nodes), random.nextInt(nodes)};
            double lengthM = switch (style) {
                case 0 -> 100 * (1 + random.nextInt(2));
                case 1 -> random.nextDouble() * 3;
                case 2 -> random.nextDouble() * 30_000;
                default -> random.nextDouble() * 400;
            };
            double speedKmh = style % 2 == 0 ? 36 : 1 + random.nextInt(60);
            builder.link("l" + links.size(), "n" + ends[0], "n" + ends[1], lengthM, speedKmh);
            links.add(ends);
        }
        double banShare = 0.15 * random.nextInt(4);
        for (int from = 0; from < links.size(); from++) {
            for (int to = 0; to < links.size(); to++) {
                if (links.get(from)[1] == links.get(to)[0] && random.nextDouble() < banShare) {
                    builder.ban("l" + from, "l" + to);
                }
            }
        }
        return builder.build();
    }
}
