package org.cotaxi.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cotaxi.network.BadInputException;

/**
 * What a whole process cost, from its start to its exit.
 *
 * @param peakMb its peak resident memory; NaN on a system without Linux's /proc
 */
record Child(double wallS, double peakMb) {
    private static final int POLL_MILLIS = 25;
    private static final int QUOTED_LINES = 5;

    static Child run(ProcessBuilder command, Path log) throws IOException, InterruptedException {
        command.redirectErrorStream(true).redirectOutput(log.toFile());
        long began = System.nanoTime();
        Process process = start(command);
        Thread stopper = new Thread(process::destroy);
        Runtime.getRuntime().addShutdownHook(stopper);
        double peakMb = Double.NaN;
        try {
            do {
                double seen = peakMb(process);
                peakMb = Double.isNaN(seen) ? peakMb : seen;
            } while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } finally {
            process.destroy();
            Runtime.getRuntime().removeShutdownHook(stopper);
        }
        double wallS = (System.nanoTime() - began) / 1e9;
        if (process.exitValue() != 0) {
            List<String> lines = Files.readAllLines(log);
            throw new BadInputException(command.command().get(0) + " ended with status " + process.exitValue() + ": "
                    + String.join(" / ", lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size())));
        }
        return new Child(wallS, peakMb);
    }

    private static Process start(ProcessBuilder command) {
        try {
            return command.start();
        } catch (IOException missing) {
            throw new BadInputException(missing.getMessage(), missing);
        }
    }

    /** The kernel keeps the high-water mark, so only growth after the last look is missed. */
    private static double peakMb(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .findAny().orElse(Double.NaN);
        } catch (IOException gone) {
            return Double.NaN;
        }
    }
}
