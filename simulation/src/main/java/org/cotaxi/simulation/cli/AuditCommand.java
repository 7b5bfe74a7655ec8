package org.cotaxi.simulation.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cotaxi.analysis.audit.Audit;
import org.cotaxi.analysis.audit.Violation;
import org.cotaxi.simulation.question.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "audit", description = "Check a run's events against the rules of the service.",
        footer = "%nExits with 1 if a rule is broken.")
final class AuditCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "A run folder, a journal or an exported log.")
    private Path source;

    @Override
    public Integer call() {
        Audit audit = Replay.audit(source, Answers.warnings(spec));
        List<Violation> violations = audit.finish();
        violations.forEach(violation -> Answers.text(spec, violation.text() + "\n"));
        long count = audit.violationCount();
        spec.commandLine().getOut().printf(Locale.ROOT, "%s in %,d events%s.%s%n",
                count == 0 ? "No violation" : count + (count == 1 ? " violation" : " violations"), audit.eventCount(),
                count > violations.size() ? "; " + violations.size() + " are shown" : "",
                audit.complete() ? "" : " They stop before the end of the run.");
        return count == 0 ? Cotaxi.OK : Cotaxi.DIFFERENCE;
    }
}
