package org.cotaxi.examples;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.cotaxi.analysis.tables.Summary;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.CustomerEvent.RequestRejected;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.input.Incident;
import org.cotaxi.simulation.Run;
import org.cotaxi.simulation.Simulation;
import org.cotaxi.simulation.scenario.Scenario;

/** Runs a scenario from Java: listens to its events, steps to a time, closes a road, and finishes. */
public final class FromJava {
    private FromJava() {
    }

    public static Summary simulate(Path scenarioFile, Path out, Consumer<String> rejections) {
        Scenario scenario = Scenario.load(scenarioFile).with("fleet.size", 40).with("time.end", "07:30");
        Simulation simulation = Simulation.of(scenario).out(out).onEvent(entry -> {
            if (entry.event() instanceof RequestRejected rejected) {
                rejections.accept(entry.id() + " at " + Ticks.clock(rejected.time()) + ": " + rejected.reason());
            }
        });
        try (Run run = simulation.start()) {
            while (run.now() < 7 * Ticks.HOUR + 10 * Ticks.MINUTE) {
                run.step();
            }
            run.submit(new Incident(run.now(), FaultKind.CLOSED_ROAD, run.model().network().linkId(0)));
            return run.finish();
        }
    }
}
