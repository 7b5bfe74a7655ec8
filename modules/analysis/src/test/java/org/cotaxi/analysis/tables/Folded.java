package org.cotaxi.analysis.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cotaxi.domain.Entry;
import org.cotaxi.station.Town;

/** The tables of some entries, read back. */
record Folded(Path folder, Summary summary) {
    static Folded of(Town town, Path folder) {
        return of(town, town.run(), folder);
    }

    static Folded of(Town town, List<Entry> entries, Path folder) {
        try (Tables tables = new Tables(folder, town.roads.network()::linkId)) {
            entries.forEach(tables);
            return new Folded(folder, tables.finish("abc"));
        }
    }

    List<String> lines(String table) {
        try {
            return Files.readAllLines(folder.resolve(table + ".csv"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For tables with no quoted cell. */
    List<Map<String, String>> rows(String table) {
        List<String> lines = lines(table);
        String[] names = lines.get(0).split(",");
        return lines.stream().skip(1).map(line -> {
            String[] cells = line.split(",", -1);
            assertThat(cells).hasSameSizeAs(names);
            return IntStream.range(0, names.length).boxed().collect(Collectors.toMap(i -> names[i], i -> cells[i]));
        }).toList();
    }

    Map<String, String> row(String table, String column, String value) {
        return rows(table).stream().filter(row -> row.get(column).equals(value)).findFirst().orElseThrow();
    }

    double sum(String table, String column) {
        return rows(table).stream().map(row -> row.get(column)).filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble).sum();
    }

    double figure(String key) {
        return summary.get(key).doubleValue();
    }

    Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.toList()) {
                files.put(path.getFileName().toString(), Files.readString(path));
            }
        }
        return files;
    }
}
