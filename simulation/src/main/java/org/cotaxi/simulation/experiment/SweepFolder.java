package org.cotaxi.simulation.experiment;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cotaxi.analysis.tables.Summary;
import org.cotaxi.network.BadInputException;

/** The folder of one experiment, held by one sweep at a time. Each file appears whole or not at all. */
final class SweepFolder implements AutoCloseable {
    private static final String MARK = "experiment.id";
    private static final String LOCK = ".sweep.lock";
    private static final String DRAFT = ".sweep.draft";
    /** Closing any channel to a file drops the process's lock on it, so a second one must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private Path held;
    private FileChannel lock;

    private SweepFolder(Path path) {
        this.path = path;
    }

    /** Begins in a new or empty folder, or goes on in one that has the same {@link Identity}. */
    static SweepFolder open(Path path, String identity) {
        SweepFolder folder = new SweepFolder(path);
        try {
            folder.requireOwn(identity);
            folder.lock();
            // Another sweep may have come and gone since the first look.
            folder.requireOwn(identity);
            folder.write(MARK, identity + "\n");
            Files.createDirectories(path.resolve("results"));
            return folder;
        } catch (IOException e) {
            folder.close();
            throw folder.cannotWrite(e);
        } catch (BadInputException e) {
            folder.close();
            throw e;
        }
    }

    static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> tree = Files.walk(root)) {
                for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    Path runs() {
        return path.resolve("runs");
    }

    /** What an earlier sweep stored. A damaged result counts as none, since running again gives it back. */
    Optional<RunResult> stored(RunSpec spec, boolean needsRunFolder) {
        if (needsRunFolder && !Files.exists(runs().resolve(spec.name()).resolve(Summary.FILE))) {
            return Optional.empty();
        }
        try {
            return Optional.of(RunResult.of(spec, Summary.read(path.resolve(resultName(spec.name())))));
        } catch (BadInputException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** A failure is not stored, so the next sweep tries that run again. */
    void store(RunResult result) {
        if (!result.failed()) {
            write(resultName(result.name()), result.summary().json());
        }
    }

    void write(String name, String text) {
        try {
            Path draft = Files.writeString(path.resolve(DRAFT), text, StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.DSYNC);
            Files.move(draft, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        } finally {
            if (held != null) {
                HELD.remove(held);
            }
        }
    }

    private static String resultName(String run) {
        return "results/" + run + ".json";
    }

    private void lock() throws IOException {
        Path real = Files.createDirectories(path).toRealPath();
        if (HELD.add(real)) {
            held = real;
            lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        }
        if (lock == null || lock.tryLock() == null) {
            throw BadInputException.in(path, "is being written by another sweep");
        }
    }

    private void requireOwn(String identity) throws IOException {
        if (Files.exists(path.resolve(MARK))) {
            if (!Files.readString(path.resolve(MARK)).strip().equals(identity)) {
                throw BadInputException.in(path, "holds a different experiment: its settings, input files, plug-ins or"
                        + " version of cotaxi were others; choose another folder");
            }
        } else if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.list(path)) {
                if (files.anyMatch(file -> !file.endsWith(LOCK) && !file.endsWith(DRAFT))) {
                    throw BadInputException.in(path, "is neither empty nor a sweep's folder; choose another");
                }
            }
        } else if (Files.exists(path)) {
            throw BadInputException.in(path, "is a file, not a folder");
        }
    }

    private BadInputException cannotWrite(IOException cause) {
        return new BadInputException(path + ": cannot be written: " + cause, cause);
    }
}
