package org.cotaxi.network;

/** The limits on what links and paths may cost, in ticks or decimetres. */
final class LinkCosts {
    /** Above every real cost, yet small enough that two of them add up without overflow. */
    static final int UNREACHED = (1 << 30) - 1;
    /** In 16 bits, this cost or any higher one. A {@link HierarchySearch} then finds which. */
    static final int SATURATED = Character.MAX_VALUE;

    private LinkCosts() {
    }

    static int[] checkedCopy(RoadNetwork network, int[] costs) {
        int[] copy = costs.clone();
        if (copy.length != network.linkCount()) {
            throw new IllegalArgumentException(copy.length + " times for " + network.linkCount() + " links");
        }
        for (int link = 0; link < copy.length; link++) {
            if (copy[link] < 1) {
                throw new IllegalArgumentException("link '" + network.linkId(link) + "' takes less than a tick");
            }
        }
        return copy;
    }

    static BadInputException tooFar() {
        return new BadInputException("a trip across the network takes over 300 days or is over 26,000 km long;"
                + " check the units of the lengths, the speeds and any slowdowns");
    }
}
