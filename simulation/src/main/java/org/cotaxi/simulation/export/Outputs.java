package org.cotaxi.simulation.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.cotaxi.network.BadInputException;
import org.cotaxi.simulation.scenario.Scenario;

/** The files of one export, written in a hidden folder and moved into place at the end. */
final class Outputs implements AutoCloseable {
    private final Path run;
    private final Path folder;
    private final boolean force;
    private List<String> names = List.of();
    private Path drafts;

    Outputs(Path run, Path folder, boolean force) {
        this.run = run;
        this.folder = folder;
        this.force = force;
    }

    /** Refuses before any time is spent. */
    void claim(List<String> files) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw BadInputException.in(folder, "is a file, not a folder");
        }
        List<Path> present = files.stream().map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS)).toList();
        for (Path file : present) {
            if (Files.isDirectory(file) || isInput(file)) {
                throw BadInputException.in(file, "is " + (Files.isDirectory(file) ? "a folder" : "an input of the run")
                        + ", which an export never replaces; choose another folder");
            }
        }
        if (!present.isEmpty() && !force) {
            throw BadInputException.in(present.get(0), "exists; choose another folder, or replace it with --force");
        }
        drafts = Files.createTempDirectory(Files.createDirectories(folder), ".export");
        names = files;
    }

    Path draft(String name) {
        return drafts.resolve(name);
    }

    List<Path> publish() throws IOException {
        for (String name : names) {
            Files.move(draft(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        return names.stream().map(folder::resolve).toList();
    }

    @Override
    public void close() throws IOException {
        for (String name : names) {
            Files.deleteIfExists(draft(name));
        }
        if (drafts != null) {
            Files.delete(drafts);
        }
    }

    private boolean isInput(Path file) throws IOException {
        Path scenario = run.resolve("scenario.conf");
        if (Files.exists(scenario) && Files.exists(file)) {
            for (Path input : Scenario.load(scenario).inputFiles()) {
                if (Files.exists(input) && Files.isSameFile(input, file)) {
                    return true;
                }
            }
        }
        return false;
    }
}
