package org.cotaxi.simulation.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The archives on their way to the sweep, at most one from each slot of each worker. */
final class Uploads {
    private record Slot(String worker, int number) {
    }

    private record Upload(Wire.Job job, Path file) {
    }

    private final Path folder;
    private final Map<Slot, Upload> underWay = new HashMap<>();
    private long begun;

    Uploads(Path folder) {
        this.folder = folder;
    }

    /** Takes a chunk only if it is the next one, and returns how many bytes there are now. */
    long put(Wire.Put put) throws IOException {
        Path file = fileOf(new Slot(put.worker(), put.slot()), put.job());
        if (Files.size(file) == put.offset()) {
            Files.write(file, put.bytes(), StandardOpenOption.APPEND);
        }
        return Files.size(file);
    }

    long size(Wire.Finish finish) throws IOException {
        return Files.size(fileOf(new Slot(finish.worker(), finish.slot()), finish.job()));
    }

    /** Hands over the archive that {@link #size} measured. */
    Path take(Wire.Finish finish) {
        return underWay.remove(new Slot(finish.worker(), finish.slot())).file();
    }

    void drop(String worker) throws IOException {
        for (Slot slot : List.copyOf(underWay.keySet())) {
            if (slot.worker().equals(worker)) {
                Files.delete(underWay.remove(slot).file());
            }
        }
    }

    private Path fileOf(Slot slot, Wire.Job job) throws IOException {
        Upload upload = underWay.get(slot);
        if (upload == null || !upload.job().equals(job)) {
            if (upload != null) {
                Files.delete(upload.file());
            }
            upload = new Upload(job, Files.createFile(folder.resolve(++begun + ".zip")));
            underWay.put(slot, upload);
        }
        return upload.file();
    }
}
