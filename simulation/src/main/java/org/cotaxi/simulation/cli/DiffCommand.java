package org.cotaxi.simulation.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cotaxi.simulation.question.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "diff", description = "Show where two runs part, and their indicators side by side.",
        footer = "%nExits with 1 if they differ.")
final class DiffCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "RUN", description = "A run folder, a journal or an exported log.")
    private Path first;

    @Parameters(index = "1", paramLabel = "RUN2", description = "Another.")
    private Path second;

    @Override
    public Integer call() {
        Comparison comparison = Comparison.of(first, second, Answers.warnings(spec));
        Answers.text(spec, comparison.text(first.toString(), second.toString()));
        return comparison.differ() ? Cotaxi.DIFFERENCE : Cotaxi.OK;
    }
}
