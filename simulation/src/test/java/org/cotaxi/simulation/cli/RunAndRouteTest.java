package org.cotaxi.simulation.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cotaxi.simulation.cli.Shell.cotaxi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cotaxi.analysis.tables.Summary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunAndRouteTest {
    @TempDir
    private Path folder;
    private Path scenario;
    private Path run;

    @BeforeEach
    void writeTriangle() throws IOException {
        Files.createDirectory(folder.resolve("roads"));
        write("roads/nodes.csv", "id,x,y\na,0,0\nb,1000,0\nc,0,1000\n");
        write("roads/links.csv", "id,from,to,length_m,speed_kmh\nab,a,b,1000,36\nbc,b,c,1500,36\nca,c,a,1000,36\n");
        write("requests.csv", "id,time,origin_node,destination_node\nr,00:00:20,b,c\n");
        write("taxis.csv", "id,node\nt,a\n");
        scenario = write("city.conf", """
                time.end = "00:10"
                network.file = roads
                demand.file = requests.csv
                fleet.file = taxis.csv
                """);
        run = folder.resolve("run");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aRunWritesItsTablesItsLogAndASummary() {
        assertThat(cotaxi("run", scenario, "--out", run).succeeds()).contains("1 (100.0%)", run.toString());

        assertThat(Summary.read(run).get("mean_wait_s").doubleValue()).isEqualTo(110);
        assertThat(Summary.read(run).get("vehicle_km").doubleValue()).isEqualTo(2.5);
        assertThat(run.resolve("run.log")).content().contains("Finished at 00:10:00");
        assertThat(run.resolve("timing.json")).content().contains("wall_s", "peak_memory_mb");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fleet.size=0", "demand.per-hour=0"})
    void aRunWithNoTaxisOrNoRequestsHasEmptyMeans(String change) {
        assertThat(cotaxi("run", scenario, "--out", run, "--set", change).succeeds()).doesNotContain("NaN");

        assertThat(Summary.read(run).get("served").intValue()).isZero();
        assertThat(Summary.read(run).get("mean_wait_s")).isNull();
    }

    @Test
    void aFinishedRunIsReplacedOnlyByForceAndOtherFilesNever() throws IOException {
        cotaxi("run", scenario, "--out", run).succeeds();
        Path notes = write("run/notes.txt", "mine");

        cotaxi("run", scenario, "--out", run, "--set", "fleet.size=0").isRefused("finished run", "--force");
        cotaxi("run", scenario, "--out", run, "--force", "--set", "demand.file=gone.csv").isRefused("gone.csv");
        assertThat(Summary.read(run).get("served").intValue()).isOne();

        cotaxi("run", scenario, "--out", run, "--force", "--set", "fleet.size=0").succeeds();
        assertThat(Summary.read(run).get("served").intValue()).isZero();
        assertThat(notes).hasContent("mine");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder);

        cotaxi("run", scenario, "--out", folder, "--force").isRefused("would overwrite");
        cotaxi("run", scenario, "--out", link, "--force").isRefused("would overwrite");
        assertThat(folder.resolve("requests.csv")).content().startsWith("id,time,origin_node");
    }

    @Test
    void badInputGetsOneLineAndLeavesNoFolder() throws IOException {
        cotaxi("run", folder.resolve("none.conf"), "--out", run).isRefused("none.conf");
        cotaxi("run", scenario, "--out", run, "--set", "service.alpah=1m").isRefused("alpah", "service.alpha");
        cotaxi("run", scenario, "--out", run, "--set", "service.beta=-1").isRefused("service.beta");
        cotaxi("run", scenario, "--out", run, "--threads", 0).isRefused("threads");
        cotaxi("run", scenario, "--outt", run).isRefused("--outt");
        cotaxi("ruun").isRefused("ruun");
        write("requests.csv", "id,time,origin_node,destination_node\nr,00:00:20,b,c\ns,soon,b,c\n");
        cotaxi("run", scenario, "--out", run).isRefused("requests.csv:3", "soon");
        assertThat(run).doesNotExist();
    }

    @Test
    void aRouteJoinsAnyTwoKindsOfPlace() {
        Path roads = folder.resolve("roads");

        assertThat(cotaxi("route", "--network", roads, "--from", "node:a", "--to", "node:c").succeeds().strip())
                .isEqualTo("{\"time_s\":250.0,\"distance_m\":2500.0,\"links\":[\"ab\",\"bc\"]}");
        assertThat(cotaxi("route", "--network", roads, "--from", "link:ab@600", "--to", "500,-10").succeeds().strip())
                .isEqualTo("{\"time_s\":340.0,\"distance_m\":3400.0,\"links\":[\"ab\",\"bc\",\"ca\",\"ab\"]}");
        cotaxi("route", "--network", roads, "--from", "node:z", "--to", "node:c").isRefused("node:z");
        cotaxi("route", "--network", roads, "--from", "link:ab@1001", "--to", "node:c").isRefused("1000.0 m long");
        cotaxi("route", "--network", roads, "--from", "home", "--to", "node:c").isRefused("not a place");
        cotaxi("route", "--network", roads, "--from", "90000,0", "--to", "node:c").isRefused("no road near");
    }
}
