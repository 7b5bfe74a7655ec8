package org.cotaxi.simulation.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cotaxi.simulation.scenario.Scenario;
import picocli.CommandLine.Option;

/** The option of each command that reads a scenario's file. */
final class SetOption {
    @Option(names = "--set", paramLabel = "key=value", description = "Instead of the scenario's value.")
    private List<String> changes = new ArrayList<>();

    boolean given() {
        return !changes.isEmpty();
    }

    Scenario load(Path file) {
        return Scenario.load(file).with(changes);
    }
}
