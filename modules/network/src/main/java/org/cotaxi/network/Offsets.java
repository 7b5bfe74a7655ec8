package org.cotaxi.network;

/** Converts between decimetres and ticks along one link. Every router uses these, so legs add up exactly. */
public final class Offsets {
    private Offsets() {
    }

    /** The ticks from the link's start: 0 at its start, all of them at its end, and never falling in between. */
    public static int ticksAt(int offsetDm, int lengthDm, int linkTicks) {
        return (int) ((long) offsetDm * linkTicks / lengthDm);
    }

    /** The first offset at {@code ticks}. Below 1 m/s a link has ticks with no offset: then the last one before. */
    public static int offsetAt(int ticks, int lengthDm, int linkTicks) {
        int offsetDm = (int) (((long) ticks * lengthDm + linkTicks - 1) / linkTicks);
        return ticksAt(offsetDm, lengthDm, linkTicks) > ticks ? offsetDm - 1 : offsetDm;
    }

    /** Decided by decimetres, not ticks: a place just behind another needs a loop even if they share a tick. */
    public static boolean aheadOnSameLink(Place from, Place to) {
        return from.link() == to.link() && from.offsetDm() <= to.offsetDm();
    }
}
