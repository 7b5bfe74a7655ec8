package org.cotaxi.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cotaxi.simulation.cli.Cotaxi;

/** What one call of {@code benchmarks/run} gave. */
record Console(int status, String out, String err) {
    static final Path WORKLOADS = Path.of(System.getProperty("cotaxi.root"), "config", "benchmarks");
    static final String SMALL = WORKLOADS.resolve("small.conf").toString();

    static Console run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Benchmarks.commandLine().setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true))
                .execute(arguments);
        return new Console(status, out.toString(), err.toString());
    }

    /** Measures the classes under test, as ./cotaxi would start a build inside this one. */
    static Console runOnTheseClasses(String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1", "-cp",
                System.getProperty("java.class.path"), Cotaxi.class.getName())
                .forEach(word -> all.add("--cotaxi=" + word));
        return run(all.toArray(String[]::new));
    }

    /** A cell in the table's first column. */
    double figure(String name) {
        assertThat(status).as(err).isZero();
        String row = out.lines().filter(line -> line.startsWith("| " + name + " |")).findAny().orElseThrow();
        return Double.parseDouble(row.split("\\|")[2].replace(",", ""));
    }
}
