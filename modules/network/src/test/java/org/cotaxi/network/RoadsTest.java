package org.cotaxi.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadsTest {
    private static final RoadNetwork TOWN = GeneratedTown.of(24, 150, 25, 1);
    private static final Roads.Options NO_CACHE = new Roads.Options(2, null);
    private static final Place[] PLACES =
            new Random(1).doubles(150).mapToObj(TOWN::randomPlace).toArray(Place[]::new);

    private static int[] allTimes(Router router) {
        return Arrays.stream(PLACES).limit(30)
                .flatMapToInt(to -> Arrays.stream(PLACES).mapToInt(from -> router.ticks(from, to))).toArray();
    }

    private static Hierarchy hierarchy() {
        return ((FastRouter) Roads.prepare(TOWN, NO_CACHE).fastest()).paths().shortcuts().hierarchy();
    }

    @Test
    void aBusyRouterEarnsATableAndKeepsItsAnswers() {
        int[] ticks = RandomNetworks.disrupted(TOWN, new Random(2));
        FastRouter router = (FastRouter) Roads.prepare(TOWN, NO_CACHE).reweighted(ticks);
        assertThat(router.paths().hasLabels()).isFalse();
        int[] expected = allTimes(new ReferenceRouter(TOWN, ticks));
        assertThat(allTimes(router)).isEqualTo(expected);
        assertThat(router.paths().hasLabels()).isTrue();
        Router.Sources sources = router.sources(PLACES, new int[PLACES.length]);
        Arrays.stream(PLACES).forEach(target -> sources.within(target, 100_000));
        assertThat(router.paths().table()).isNotNull();
        assertThat(allTimes(router)).isEqualTo(expected);
    }

    @Test
    void theOldestTableMakesRoomAndThenTheOldestLabels() {
        Hierarchy hierarchy = hierarchy();
        long labelBytes = HubLabels.bytes(hierarchy);
        long totalBytes = CostTable.bytes(hierarchy) + 2 * labelBytes;
        IndexBudget budget = new IndexBudget(hierarchy, totalBytes, 1);
        List<PathCosts> all = Stream.generate(() -> new FastRouter(TOWN, hierarchy, TOWN.linkTicks(), budget).paths())
                .limit(totalBytes / labelBytes + 1).toList();
        for (PathCosts costs : all.subList(0, 2)) {
            budget.provideLabels(costs);
            budget.provideTable(costs);
        }
        assertThat(all.get(0).table()).isNull();
        assertThat(all.get(0).hasLabels()).isTrue();
        assertThat(all.get(1).table()).isNotNull();
        all.forEach(budget::provideLabels);
        assertThat(all.get(1).table()).isNull();
        assertThat(all.get(0).hasLabels()).isFalse();
        assertThat(all.subList(1, all.size())).allMatch(PathCosts::hasLabels);
    }

    @Test
    void threadsCompetingForMemoryGetTheSameAnswers() {
        Hierarchy hierarchy = hierarchy();
        IndexBudget budget = new IndexBudget(hierarchy, HubLabels.bytes(hierarchy), 2);
        List<int[]> ticks = IntStream.range(0, 3).mapToObj(i -> RandomNetworks.disrupted(TOWN, new Random(i))).toList();
        List<FastRouter> routers = ticks.stream().map(each -> new FastRouter(TOWN, hierarchy, each, budget)).toList();
        List<int[]> expected = ticks.stream().map(each -> allTimes(new ReferenceRouter(TOWN, each))).toList();
        Parallel.forEach(24, 8, i -> assertThat(allTimes(routers.get(i % 3))).isEqualTo(expected.get(i % 3)));
    }

    @Test
    void equalTimesShareARouterThatLaterEditsDoNotReach() {
        Roads roads = Roads.prepare(TOWN, NO_CACHE);
        assertThat(roads.reweighted(TOWN.linkTicks())).isSameAs(roads.fastest());
        int[] ticks = TOWN.linkTicks();
        ticks[0] = 77_777;
        Router slowed = roads.reweighted(ticks);
        assertThat(roads.reweighted(ticks.clone())).isSameAs(slowed);
        ticks[0] = 1;
        assertThat(slowed.ticks(new Place(0, 0), new Place(0, TOWN.lengthDm(0)))).isEqualTo(77_777);
    }

    @Test
    void timesThatCouldOverflowAreRefused() {
        Roads roads = Roads.prepare(TOWN, NO_CACHE);
        int[] ticks = TOWN.linkTicks();
        for (int each : new int[] {100_000_000, Integer.MAX_VALUE}) {
            Arrays.fill(ticks, each);
            assertThatThrownBy(() -> roads.reweighted(ticks)).isInstanceOf(BadInputException.class)
                    .hasMessageContaining("300 days");
        }
        ticks[0] = 0;
        assertThatThrownBy(() -> roads.reweighted(ticks)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aNetworkThatCannotFitIsRefused() {
        assertThatThrownBy(() -> new Roads(TOWN, NO_CACHE, Roads.bytesNeeded(TOWN) - 1))
                .isInstanceOf(BadInputException.class).hasMessageContaining(TOWN.linkCount() + " links needs at least");
    }

    @Test
    void aNetworkWithoutARoundTripIsRefused() {
        RoadNetwork oneWay = RoadNetwork.builder(Coordinates.METRES).node("a", 0, 0).node("b", 1, 0)
                .link("ab", "a", "b", 1, 30).build();
        assertThatThrownBy(() -> Roads.prepare(oneWay)).isInstanceOf(BadInputException.class)
                .hasMessageContaining("no round trip");
    }

    @Test
    void aCacheIsUsedAndADamagedOneIsReplaced(@TempDir Path cache) throws IOException {
        int[] expected = allTimes(Roads.prepare(TOWN, NO_CACHE.withCache(cache)).fastest());
        Path file = cache.resolve(TOWN.hash() + ".order1");
        assertThat(cache.toFile().list()).containsExactly(file.getFileName().toString());
        assertThat(OrderCache.nodeOrder(cache, TOWN, () -> new int[0])).hasSize(TOWN.nodeCount());
        byte[] whole = Files.readAllBytes(file);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;
        for (byte[] content : List.of(whole, flipped, new byte[0], Arrays.copyOf(whole, 40))) {
            Files.write(file, content);
            assertThat(allTimes(Roads.prepare(TOWN, NO_CACHE.withCache(cache)).fastest())).isEqualTo(expected);
            assertThat(file).hasBinaryContent(whole);
        }
        Roads unwritable = Roads.prepare(TOWN, NO_CACHE.withCache(file.resolve("below-a-file")));
        assertThat(allTimes(unwritable.fastest())).isEqualTo(expected);
    }

    @Test
    void theEnvironmentNamesTheCache() {
        assertThat(OrderCache.defaultDirectory(Map.of("COTAXI_CACHE", "/own", "XDG_CACHE_HOME", "/xdg"), "/home"))
                .isEqualTo(Path.of("/own"));
        assertThat(OrderCache.defaultDirectory(Map.of("XDG_CACHE_HOME", "/xdg"), "/home"))
                .isEqualTo(Path.of("/xdg/cotaxi"));
        assertThat(OrderCache.defaultDirectory(Map.of("XDG_CACHE_HOME", "relative"), "/home"))
                .isEqualTo(Path.of("/home/.cache/cotaxi"));
        assertThat(OrderCache.defaultDirectory(Map.of(), "?")).isNull();
    }
}
