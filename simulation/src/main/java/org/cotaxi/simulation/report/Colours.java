package org.cotaxi.simulation.report;

import java.util.List;

/** Colours that mean the same in every chart of a run. */
final class Colours {
    static final String BLUE = "#1f66a8";
    static final String ORANGE = "#e08a1e";
    static final String RED = "#c8473b";
    static final String GREY = "#d3d8df";
    /** By the people on board, from one up. */
    static final List<String> LOADS = List.of("#a9cbe8", "#5f9fd0", "#1f66a8", "#0d3a66", "#8663b5", "#4b2d7a");

    private Colours() {
    }
}
