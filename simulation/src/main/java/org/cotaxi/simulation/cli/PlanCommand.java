package org.cotaxi.simulation.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cotaxi.simulation.RunFolder;
import org.cotaxi.simulation.plan.Outcome;
import org.cotaxi.simulation.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "plan", sortOptions = false,
        description = "Size a fleet, choose shifts or a line's stops, or turn a survey into demand.")
final class PlanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "fleet|shifts|stops|demand", description = "What to plan.")
    private Plan plan;

    @Parameters(index = "1", paramLabel = "FILE", description = "A HOCON file, such as config/plans/fleet.conf.")
    private Path file;

    @Option(names = "--json", description = "Print the tables as JSON.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "For charts and data (default: a new folder in runs/).")
    private Path out;

    @Option(names = "--force", description = "Replace an earlier plan's files there.")
    private boolean force;

    @Override
    public Integer call() throws IOException {
        Path folder = out == null ? RunFolder.firstFree("plan-" + plan.name().toLowerCase(Locale.ROOT)) : out;
        Outcome outcome = plan.answer(file, folder, force, Answers.warnings(spec));
        if (json) {
            Answers.json(spec, outcome.data());
        } else {
            Answers.text(spec, outcome.text());
        }
        return Cotaxi.OK;
    }
}
