package org.cotaxi.simulation.experiment;

import java.util.List;
import java.util.function.Consumer;

/** Carries out runs, here or elsewhere. A result depends on its specification alone. */
interface Runner {
    /** Reports each run exactly once, in any order and on the calling thread. A run that fails is a result too. */
    void run(List<RunSpec> specs, Consumer<RunResult> results);
}
