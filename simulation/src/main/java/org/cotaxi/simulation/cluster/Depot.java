package org.cotaxi.simulation.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cotaxi.network.BadInputException;
import org.cotaxi.simulation.experiment.FileTree;
import org.cotaxi.simulation.experiment.RunSpec;
import org.cotaxi.simulation.scenario.Scenario;

/** A worker's copies of the sweep's inputs. Each content is fetched once, however many settings and names it has. */
final class Depot {
    /**
     * A job with its inputs in place.
     *
     * @param origins for each folder here, the one on the sweep's machine
     */
    record Unpacked(RunSpec spec, Map<Path, String> origins) {
        /** So that a message reads as it would in a local sweep. */
        String withOrigins(String message) {
            String text = message;
            for (Map.Entry<Path, String> origin : origins.entrySet()) {
                text = text.replace(origin.getKey().toString(), origin.getValue());
            }
            return text;
        }
    }

    private final Path contents;
    private final Path trees;
    private final String worker;
    private final Line line;
    private final Map<Parcel.Tree, Path> roots = new HashMap<>();

    Depot(Path folder, String worker, Line line) throws IOException {
        contents = Files.createDirectories(folder.resolve("contents"));
        trees = Files.createDirectories(folder.resolve("inputs"));
        this.worker = worker;
        this.line = line;
    }

    /** @throws BadInputException if the sweep no longer has an input as it was */
    synchronized Unpacked unpack(Wire.Job job) throws IOException, InterruptedException {
        Parcel parcel = WireSerializer.JSON.readValue(fetch(job.parcel(), "the scenario").toFile(), Parcel.class);
        Map<Path, String> origins = new HashMap<>();
        Scenario scenario = Scenario.parse(parcel.scenarioText(), trees);
        for (Map.Entry<String, Parcel.Tree> input : parcel.inputs().entrySet()) {
            scenario = scenario.with(input.getKey(), place(input.getValue(), origins));
        }
        List<Path> classpath = new ArrayList<>();
        for (Parcel.Tree entry : parcel.classpath()) {
            classpath.add(place(entry, origins));
        }
        return new Unpacked(new RunSpec(job.name(), scenario.render(), job.seed(), classpath), origins);
    }

    /** A tree keeps its place, so that runs share the network that is read from it. */
    private Path place(Parcel.Tree tree, Map<Path, String> origins) throws IOException, InterruptedException {
        Path root = roots.get(tree);
        if (root == null) {
            root = trees.resolve(FileTree.hash(tree.toString()));
            FileTree.delete(root);
            Files.createDirectory(root);
            for (Parcel.Item item : tree.files()) {
                Path file = Names.below(root, item.name());
                Files.createDirectories(file.getParent());
                link(file, fetch(item.hash(), tree.origin() + "/" + item.name()));
                if (item.executable()) {
                    file.toFile().setExecutable(true);
                }
            }
            roots.put(tree, root);
        }
        origins.put(root, tree.origin());
        return tree.named().isEmpty() ? root : Names.below(root, tree.named());
    }

    private static void link(Path file, Path content) throws IOException {
        try {
            Files.createLink(file, content);
        } catch (IOException | UnsupportedOperationException noLinksHere) {
            Files.copy(content, file);
        }
    }

    private Path fetch(String hash, String what) throws IOException, InterruptedException {
        Path file = Names.child(contents, hash);
        if (Files.exists(file)) {
            return file;
        }
        Path draft = contents.resolve("draft");
        try (OutputStream out = Files.newOutputStream(draft)) {
            int length = Wire.CHUNK_BYTES;
            for (long offset = 0; length == Wire.CHUNK_BYTES; offset += length) {
                Wire answer = line.call(new Wire.Fetch(worker, hash, offset));
                if (answer instanceof Wire.Refused refused) {
                    throw new BadInputException(what + " " + refused.reason());
                }
                byte[] bytes = ((Wire.Chunk) answer).bytes();
                out.write(bytes);
                length = bytes.length;
            }
        }
        if (!FileTree.hash(draft).equals(hash)) {
            throw new BadInputException(what + " has changed since the sweep began");
        }
        return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
