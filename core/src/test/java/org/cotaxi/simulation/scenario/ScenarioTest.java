package org.cotaxi.simulation.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cotaxi.dispatch.partition.Limits;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.settings.DispatchSettings;
import org.cotaxi.domain.settings.FleetSettings;
import org.cotaxi.domain.settings.Rate;
import org.cotaxi.domain.settings.ServiceSettings;
import org.cotaxi.domain.settings.Settings;
import org.cotaxi.domain.settings.TimeSettings;
import org.cotaxi.network.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
    private static final Path ROOT = Path.of(System.getProperty("cotaxi.root"));

    @TempDir
    private Path folder;

    @Test
    void theManualListsEveryKeyWithItsDefault() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/scenario.md"));
        Matcher row = Pattern.compile("(?m)^\\| `([a-z.-]+)` \\| (?:`([^`]+)` )?\\|").matcher(manual);
        Map<String, Object> documented = new TreeMap<>();
        while (row.find()) {
            documented.put(row.group(1), ConfigFactory.parseString("v = " + row.group(2)).root().get("v").unwrapped());
        }
        Map<String, Object> defaults = new TreeMap<>();
        Keys.all().forEach(key -> defaults.put(key, Keys.DEFAULTS.hasPath(key) ? Keys.DEFAULTS.getAnyRef(key) : null));
        assertThat(documented).isEqualTo(defaults);
    }

    @Test
    void defaultsAreThoseOfThePublishedModel() {
        Settings settings = Scenario.defaults().settings();
        Limits limits = Limits.DEFAULT;
        assertThat(settings.time()).isEqualTo(new TimeSettings(0, Ticks.DAY, 300, 0));
        assertThat(settings.dispatch()).isEqualTo(new DispatchSettings(0.5, 2, 4, 1200, false, 400, 20_000,
                limits.priceSteps(), limits.nodes(), limits.targetGap()));
        assertThat(settings.service()).isEqualTo(new ServiceSettings(Hourly.of(3000), Hourly.of(0.3), Hourly.of(2),
                Hourly.of(0.5), 300, 0, Ticks.NEVER, 0, true, false, 12_000));
        assertThat(settings.fleet()).isEqualTo(new FleetSettings(Hourly.of(50), 3, 3 * Ticks.HOUR, true));
        assertThat(settings.faults().graceTicks()).isEqualTo(600);
        assertThat(settings.faults().rates().values()).hasSize(FaultKind.values().length).allMatch(Rate::isZero);
    }

    @Test
    void everyKeyRefusesAValueOfTheWrongType() {
        for (String key : Keys.all()) {
            assertThatThrownBy(() -> Scenario.parse("\n" + key + " = [[1], [2]]", folder), key)
                    .isInstanceOf(BadInputException.class).hasMessageStartingWith("scenario:2: " + key + " must be");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            service.alpah = 3m                    | unknown key 'service.alpah'; did you mean service.alpha?
            servce { beta = 1 }                   | unknown key 'servce.beta'; did you mean service.beta?
            alpha = 3m                            | unknown key 'alpha'; did you mean service.alpha?
            fleet = 3                             | fleet is a section
            fleet.size = -1                       | fleet.size must be a whole number from 0 to 1000000, not '-1'
            fleet.size = 2.5                      | fleet.size must be a whole number
            fleet.seats = 101                     | fleet.seats must be a whole number from 1 to 100
            time.end = 366d                       | time.end must be a time from 0s to 365d
            time.cycle = 0s                       | time.cycle must be a time from 1s to 1h
            time.start = "25:00"                  | time.end (24:00:00) must be after time.start (25:00:00)
            time.warm-up = 24h                    | time.warm-up must be shorter than the run
            service.alpha = -5m                   | service.alpha must be a time
            service.beta = NaN                    | service.beta must be a number from 0 to 100, not 'NaN'
            service.beta = [1, 2]                 | service.beta must be one value or a list of 24
            faults.no-show = 10                   | faults.no-show must be a number from 0 to 1, not '10'
            faults.no-show.zones.a = 2            | faults.no-show.zones.a must be a number from 0 to 1
            faults.outage.zones.a = 1             | unknown key 'faults.outage.zones'; this rate takes rate
            dispatch.policy = best                | dispatch.policy must be
            network.crs = nowhere                 | network.crs must be a known coordinate system
            fleet { file = a.csv, size = 3 }      | fleet.size conflicts with fleet.file
            demand { file = a, per-hour = 3 }     | demand.per-hour conflicts with demand.file
            network { file = a, town.seed = 3 }   | network.town.seed conflicts with network.file
            demand { file = a, scale = 2 }        | demand.scale takes a sample
            seed = ${PATH}                        | Could not resolve substitution
            time.start = 08:00                    | Expecting end of input or a comma
            """)
    void anErrorNamesFileLineAndCause(String line, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("s.conf"), "# a comment\n" + line + "\n");
        assertThatThrownBy(() -> Scenario.load(file)).isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ":2: " + cause).hasMessageNotContaining("\n");
    }

    @Test
    void anErrorInAValueTakenFromTheDefaultsNamesTheFileThatTookIt() throws IOException {
        Path file = Files.writeString(folder.resolve("s.conf"), "service.max-wiat = ${service.alpha}");
        assertThatThrownBy(() -> Scenario.load(file))
                .hasMessageStartingWith(file + ", at ${service.alpha}: unknown key 'service.max-wiat'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"300", "300s", "5m", "5min", "5 minutes", "00:05", "0:05:00", "\"5m\"", "300.0"})
    void aDurationMayBeSpelledManyWays(String text) {
        assertThat(Scenario.defaults().with(List.of("service.max-wait=" + text)).settings().service().maxWaitTicks())
                .isEqualTo(3000);
    }

    @Test
    void pathsAreRelativeToTheFileTheyStandInOrToTheWorkingDirectory() throws IOException {
        Files.createDirectory(folder.resolve("base"));
        Files.writeString(folder.resolve("base/city.conf"), "network.file = roads\nseed = 4");
        Path file = Files.writeString(folder.resolve("s.conf"),
                "\ufeffinclude \"base/city.conf\"\r\ndemand.file = r.csv\rtime.warm-up = ${service.alpha}");
        Scenario scenario = Scenario.load(file).with(List.of("fleet.file=my taxis #2.csv"));
        assertThat(scenario.inputFiles()).containsExactlyInAnyOrder(file, folder.resolve("base/city.conf"),
                folder.resolve("base/roads"), folder.resolve("r.csv"), Path.of("my taxis #2.csv").toAbsolutePath());
        assertThat(scenario.settings().seed()).isEqualTo(4);
        assertThat(scenario.settings().time().warmUpTicks()).isEqualTo(3000);
    }

    @Test
    void includesNameExistingLocalFilesOnly() throws IOException {
        String url = Files.writeString(folder.resolve("other.conf"), "seed = 2").toUri().toString();
        for (String what : List.of("url(\"" + url + "\")", "\"" + url + "\"", "classpath(\"reference.conf\")")) {
            assertThatThrownBy(() -> Scenario.parse("include " + what, folder))
                    .hasMessageEndingWith("only local files can be included");
        }
        assertThatThrownBy(() -> Scenario.parse("include \"gone.conf\"", folder))
                .hasMessageEndingWith("gone.conf, which does not exist");
        Path loop = Files.writeString(folder.resolve("loop.conf"), "include \"loop.conf\"");
        assertThatThrownBy(() -> Scenario.load(loop)).hasMessageContaining("does a file include itself?");
        assertThatThrownBy(() -> Scenario.parse("behaviour " + "{ a ".repeat(100_000), folder))
                .isInstanceOf(BadInputException.class).hasMessageContaining("nest too deeply");
    }

    @Test
    void aChangeReplacesTheOtherSourceAndKeepsTheRest() {
        Scenario listed = Scenario.parse("fleet { file = t.csv, seats = 5 }\nfaults.no-show = 0.1", folder);
        assertThat(listed.settings().fleet().size()).isEqualTo(Hourly.of(0));
        assertThat(listed.with("fleet.extra", 7).settings().fleet().size()).isEqualTo(Hourly.of(7));
        Scenario sized = listed.with(List.of("fleet={size=20, extra=7}", "faults.no-show.zones.a=0.5"));
        assertThat(sized.inputFiles()).isEmpty();
        assertThat(sized.settings().fleet()).isEqualTo(new FleetSettings(Hourly.of(27), 5, 3 * Ticks.HOUR, true));
        assertThat(sized.settings().faults().rate(FaultKind.NO_SHOW))
                .isEqualTo(new Rate(Hourly.of(0.1), Map.of("a", 0.5), Map.of()));
        assertThat(sized.with("fleet.seats", null).settings().fleet().seats()).isEqualTo(3);
        assertThat(listed.inputFiles()).containsExactly(folder.resolve("t.csv"));
        assertThatThrownBy(() -> listed.with(List.of("fleet.siz=3")))
                .hasMessage("--set: unknown key 'fleet.siz'; did you mean fleet.size?");
        assertThatThrownBy(() -> listed.with(List.of("fleet.size"))).hasMessageContaining("needs key=value");
    }

    @Test
    void startAndEndCanBeSetOneAfterTheOther() {
        Scenario late = Scenario.defaults().with("time.start", "25:00");
        assertThatThrownBy(late::settings).hasMessageContaining("must be after time.start");
        assertThat(late.with("time.end", Duration.ofHours(26)).settings().time().end()).isEqualTo(26 * Ticks.HOUR);
    }

    @Test
    void whatIsRenderedReadsBackTheSame() {
        Scenario scenario = Scenario.load(ROOT.resolve("config/demo.conf")).withSeed(Long.MAX_VALUE).with(List.of(
                "faults.breakdown={rate=1e-4, zones {\"a.b\" = 1}}", "demand.file=a \"b\".csv", "time.end=25:00",
                "demand.columns.time=Start: local", "behaviour.customers.all.sharing=never"));
        Scenario again = Scenario.parse(scenario.render(), folder);
        assertThat(again.settings()).isEqualTo(scenario.settings());
        assertThat(again.demand()).isEqualTo(scenario.demand());
        assertThat(again.render()).isEqualTo(scenario.render());
    }

    @Test
    void aForkRefusesByNameWhatCannotChangeMidway() {
        for (String change : List.of("seed=2", "time.start=01:00", "time.cycle=10s", "network.file=a", "demand.scale=2",
                "demand.zones=a", "parking.file=a", "network.town.junctions=9")) {
            assertThatThrownBy(() -> Scenario.defaults().forkWith(List.of("fleet.extra=1", change)))
                    .hasMessageStartingWith(change.split("=")[0] + " cannot change midway");
        }
        assertThatThrownBy(() -> Scenario.defaults().forkWith(List.of("network={speed-factor=2, file=a}")))
                .hasMessageStartingWith("network.file cannot change");
        assertThat(Scenario.defaults().forkWith(List.of("network.speed-factor=0.5", "service.beta=1",
                "dispatch.eta=0", "faults.no-show=0.1")).settings().speedFactor()).isEqualTo(Hourly.of(0.5));
    }
}
