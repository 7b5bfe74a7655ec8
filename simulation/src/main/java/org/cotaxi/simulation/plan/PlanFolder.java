package org.cotaxi.simulation.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cotaxi.network.BadInputException;

/** Where a plan writes: never over an input, and into a folder that holds anything only on request. */
final class PlanFolder {
    interface Content {
        void writeTo(Path file) throws IOException;
    }

    private final Path path;
    private final List<Path> inputs = new ArrayList<>();

    PlanFolder(Path path, boolean overwrite) {
        this.path = path;
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw BadInputException.in(path, "is a file, but --out needs a folder");
        }
        if (!overwrite && Files.exists(path)) {
            try (Stream<Path> entries = Files.list(path)) {
                if (entries.findAny().isPresent()) {
                    throw BadInputException.in(path, "is not empty; choose another folder, or add --force");
                }
            } catch (IOException e) {
                throw unwritable(e);
            }
        }
    }

    Path path() {
        return path;
    }

    Path protect(Path input) {
        inputs.add(input);
        return input;
    }

    /** Checks every name before it writes any file. Each file is replaced whole. */
    void write(Map<String, Content> files) {
        try {
            for (String name : files.keySet()) {
                refuseInput(path.resolve(name));
            }
            for (Map.Entry<String, Content> file : files.entrySet()) {
                Path target = path.resolve(file.getKey());
                Files.createDirectories(target.getParent());
                Path draft = target.resolveSibling("." + target.getFileName() + ProcessHandle.current().pid());
                try {
                    file.getValue().writeTo(draft);
                    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                } finally {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private void refuseInput(Path target) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                throw BadInputException.in(target, "is an input of this plan; choose another folder with --out");
            }
        }
    }

    private BadInputException unwritable(IOException cause) {
        return new BadInputException(path + ": cannot be written: " + cause.getMessage(), cause);
    }
}
