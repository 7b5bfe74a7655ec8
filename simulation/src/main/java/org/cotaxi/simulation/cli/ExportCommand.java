package org.cotaxi.simulation.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cotaxi.simulation.export.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", sortOptions = false, description = "Write a run as MATSim output, GeoJSON or Parquet.")
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The folder of a finished run.")
    private Path run;

    @Option(names = "--format", required = true, paramLabel = "FORMAT", description = "matsim, geojson or parquet.")
    private Export.Format format;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the files.")
    private Path out;

    @Option(names = "--force", description = "Replace the files of an earlier export there.")
    private boolean force;

    @Override
    public Integer call() {
        Export.write(run, format, out, force, Answers.warnings(spec)).forEach(spec.commandLine().getOut()::println);
        return Cotaxi.OK;
    }
}
