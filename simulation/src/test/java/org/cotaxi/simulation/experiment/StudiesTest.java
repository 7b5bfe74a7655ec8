package org.cotaxi.simulation.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StudiesTest {
    /** Barcelona and the tram are studies for the planner, not experiments. */
    static List<Path> studies() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("cotaxi.root"), "config", "studies"))) {
            return files.filter(file -> file.getFileName().toString().matches("(?!barcelona|milan-tram).*\\.conf"))
                    .sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void everyStudyLoadsAndCanGiveIntervals(Path file) {
        Experiment study = Experiment.load(file);
        assertThat(study.settings()).hasSizeGreaterThan(1);
        assertThat(study.replications()).isGreaterThan(1);
    }
}
