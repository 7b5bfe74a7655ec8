package org.cotaxi.simulation.experiment;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cotaxi.analysis.tables.Summary;
import org.cotaxi.domain.settings.Settings;

/** A folder with an experiment's file and its sweep, whose runs a formula may stand in for. */
record Bench(Path folder) {
    Path out() {
        return folder.resolve("out");
    }

    Path write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Experiment load(String text) {
        return Experiment.load(write("e.conf", text));
    }

    /** @param servedShare gives null for an indicator with no value, and a negative number for a failed run */
    Sweep.Report sweep(String text, Function<Settings, Double> servedShare) {
        return Sweep.of(load(text), out()).runUnchecked((runs, keep) -> (specs, results) -> specs.forEach(spec -> {
            Double share = servedShare.apply(spec.scenario().settings());
            Map<String, Number> indicators = new LinkedHashMap<>(Map.of("requests", 100L));
            indicators.put("served_share", share);
            results.accept(share != null && share < 0 ? RunResult.failure(spec, "=it broke")
                    : RunResult.of(spec, new Summary("f", true, indicators)));
        }));
    }

    List<NamedCsvRecord> rows(String table) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(out().resolve(table))) {
            return reader.stream().toList();
        }
    }

    List<String> column(String table, String name) throws IOException {
        return rows(table).stream().map(row -> row.getField(name)).toList();
    }

    Map<String, String> summary(String setting, String indicator) throws IOException {
        return rows("summary.csv").stream().map(NamedCsvRecord::getFieldsAsMap)
                .filter(row -> row.get("setting").equals(setting) && row.get("indicator").equals(indicator))
                .findFirst().orElseThrow();
    }
}
