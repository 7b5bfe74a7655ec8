package org.cotaxi.simulation.plan;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/** The questions that {@code cotaxi plan} answers. docs/planning.md describes their files. */
public enum Plan {
    FLEET(FleetPlan::answer),
    SHIFTS(ShiftPlan::answer),
    STOPS(StopPlan::answer),
    DEMAND(DemandPlan::answer);

    private interface Method {
        void answer(Path file, Outcome outcome);
    }

    private final Method method;

    Plan(Method method) {
        this.method = method;
    }

    /** Reads a plan's file, and writes its tables and charts into a folder. */
    public Outcome answer(Path file, Path out, boolean overwrite, Consumer<String> warnings) {
        Outcome outcome = new Outcome("Plan: " + name().toLowerCase(Locale.ROOT), file,
                new PlanFolder(out, overwrite), warnings);
        method.answer(file, outcome);
        outcome.write();
        return outcome;
    }
}
