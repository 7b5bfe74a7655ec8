package org.cotaxi.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.DispatcherContract;
import org.cotaxi.dispatch.Eligibility;
import org.cotaxi.dispatch.PlaceSets;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.WithinArea;
import org.cotaxi.domain.Attribute;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.control.Note.TermsSet;
import org.cotaxi.domain.customer.CustomerEvent.CustomerBoarded;
import org.cotaxi.domain.customer.CustomerEvent.RequestRejected;
import org.cotaxi.domain.customer.CustomerEvent.RideQuoted;
import org.cotaxi.domain.customer.CustomerEvent.RideRequested;
import org.cotaxi.domain.customer.CustomerEvent.StopsChosen;
import org.cotaxi.domain.customer.Quote;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.input.RequestTerms;
import org.cotaxi.domain.stops.AreaOutline;
import org.cotaxi.domain.stops.ServiceArea;
import org.cotaxi.domain.stops.ServiceStop;
import org.cotaxi.domain.stops.SpacedStops;
import org.cotaxi.domain.stops.StopNetwork;
import org.cotaxi.domain.stops.StopPairs;
import org.cotaxi.domain.stops.StopTerms;
import org.cotaxi.domain.taxi.TaxiEvent.PartyDroppedOff;
import org.cotaxi.domain.taxi.TaxiEvent.PartyPickedUp;
import org.cotaxi.domain.taxi.TaxiEvent.TaxiEnrolled;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.station.EachDispatcher;
import org.cotaxi.station.PlainRun;
import org.cotaxi.station.Story;
import org.cotaxi.station.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole runs between stops and within an area, and the same runs doctored. People walk 1 m a second. */
class StopsAuditTest {
    private static final AreaOutline WEST = new AreaOutline("west", "POLYGON ((0 -9, 999 -9, 999 9, 0 9, 0 -9))");
    private static final AreaOutline EAST =
            new AreaOutline("east", "POLYGON ((999 -9, 1800 -9, 1800 9, 999 9, 999 -9))");

    private Town town = Town.street();
    private StopTerms stops;
    private List<AreaOutline> area = List.of();

    private void stopsAt(int... metres) {
        stops = new StopTerms(Arrays.stream(metres).mapToObj(m -> new ServiceStop("s" + m, town.east(m))).toList(),
                3_000, 3.6, 4);
    }

    private Log run(Dispatcher dispatcher) {
        RoadNetwork network = town.roads.network();
        Model model = stops == null ? town.model()
                : town.model().with(StopNetwork.class, new StopNetwork(network, stops));
        if (!area.isEmpty()) {
            ServiceArea parts = new ServiceArea(network, area, town.shifts);
            model = model.with(ServiceArea.class, parts)
                    .with(Eligibility.class, new WithinArea(parts, Eligibility.ALL));
        }
        List<Entry> entries = new ArrayList<>(List.of(town.terms()));
        entries.addAll(new PlainRun(model, dispatcher).finish());
        Log log = under(under(new Log(town, entries), "stops", stops), "area", area);
        assertThat(found(log)).as("seed %d", town.seed).isEmpty();
        return log;
    }

    private Log run() {
        return run(EachDispatcher.INSERTION.create());
    }

    private static Log under(Log log, String term, Object value) {
        return log.edit(TermsSet.class, note -> Log.with(note, "terms", Log.with(note.terms(), term, value)));
    }

    private static List<String> found(Log log) {
        return log.audit(true).finish().stream().map(Violation::text).toList();
    }

    private static Quote lastQuote(Story story, String request) {
        return story.all(request, StopsChosen.class).stream().reduce((earlier, later) -> later).map(StopsChosen::quote)
                .orElse(story.only(request, RideQuoted.class).quote());
    }

    @ParameterizedTest
    @EnumSource
    void everyDispatcherKeepsTheRulesAndWithoutFaultsEveryPromiseAtTheDoor(EachDispatcher dispatcher) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 2); seed++) {
            town = PlaceSets.into(DispatcherContract.varied(seed + dispatcher.ordinal()));
            stops = new StopTerms(SpacedStops.of(town.roads.network(), 2_400, place -> true), 2_500, 7, 3);
            Story story = new Story(run(dispatcher.create()).entries());
            assertThat(story.all(StopsChosen.class)).isNotEmpty();
            boolean promised = town.rates.isEmpty() && !town.queueRequests;
            for (PartyDroppedOff dropoff : promised ? story.all(PartyDroppedOff.class) : List.<PartyDroppedOff>of()) {
                Quote first = story.only(dropoff.request(), RideQuoted.class).quote();
                Quote last = lastQuote(story, dropoff.request());
                int boarded = story.only(dropoff.request(), CustomerBoarded.class).time();
                assertThat(dropoff.depart() + last.walks().last().ticks())
                        .isLessThanOrEqualTo(first.latestArrival() + first.walks().last().ticks());
                assertThat(boarded - first.walks().leaveAt() - last.walks().first().ticks())
                        .isBetween(0, town.maxWaitTicks);
                assertThat(dropoff.time() - boarded - last.stopTicks()).isLessThanOrEqualTo(last.longestRideTicks());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFurtherStopIsTakenWhereNoTaxiReachesTheNearestInTime(EachDispatcher dispatcher) {
        town.maxWaitTicks = 30 * Ticks.SECOND;
        town.refusalWeight = 100;
        town.taxi("t", town.east(0)).request("r", 0, town.east(1_050), town.east(1_900), 1);
        stopsAt(850, 1_060, 1_900);
        Story story = new Story(run(dispatcher.create()).entries());
        assertThat(story.only("r", RideQuoted.class).quote().walks().first().stop().id()).isEqualTo("s1060");
        assertThat(story.only("t", PartyPickedUp.class).place()).isEqualTo(town.east(850));
        assertThat(story.only("t", PartyPickedUp.class).boardAt()).isEqualTo(200 * Ticks.SECOND);
    }

    @Test
    void aPartyWalksALittleFurtherToJoinAnother() {
        town.sharedStops = true;
        town.taxi("t", town.east(0)).request("a", 0, town.east(480), town.east(1_900), 1)
                .request("b", 0, town.east(555), town.east(1_900), 1);
        stopsAt(500, 600, 1_900);
        assertThat(new Story(run().entries()).all(PartyPickedUp.class)).extracting(PartyPickedUp::place)
                .containsExactly(town.east(500), town.east(500));
    }

    @Test
    void anArrivalTimeHoldsAtTheDoor() {
        town.alphaTicks = Hourly.of(2 * Ticks.MINUTE);
        town.taxi("t", town.east(0)).request("r", 0, town.east(300), town.east(1_850), 1);
        town.requests.replaceAll(it -> it.withAttributes(List.of(new Attribute(RequestTerms.ARRIVE_BY, "1800"))));
        stopsAt(400, 1_600);
        Log log = run();
        Story story = new Story(log.entries());
        assertThat(story.only("r", RideQuoted.class).quote().latestArrival()).isEqualTo(1_550 * Ticks.SECOND);
        assertThat(story.only("r", RideRequested.class).wantedAt()).isEqualTo((1_550 - 300 - 100) * Ticks.SECOND);
        assertThat(story.only("t", PartyDroppedOff.class).depart()).isLessThanOrEqualTo(1_550 * Ticks.SECOND);
        assertThat(found(log.edit(RideQuoted.class, quoted -> Log.with(quoted, "quote",
                Log.with(quoted.quote(), "latestArrival", 1_551 * Ticks.SECOND)))))
                .anyMatch(text -> text.contains("no time for its last walk"));
    }

    @Test
    void nobodyWalksToAStopToBeRefusedThere() {
        town.request("r", 0, town.east(100), town.east(1_900), 1);
        stopsAt(350, 1_900);
        assertThat(new Story(run().entries()).only("r", RequestRejected.class).time()).isZero();
    }

    @Test
    void aDispatcherMayTakeAnotherPairOfStopsButNoneOfItsOwnMaking() {
        town.taxi("t", town.east(0)).request("r", 0, town.east(400), town.east(1_700), 1);
        stopsAt(400, 1_700, 1_750);
        assertThat(new Story(run(taking(trip -> trip)).entries()).only("t", PartyDroppedOff.class).place())
                .isEqualTo(town.east(1_750));
        assertThatThrownBy(() -> run(taking(trip -> trip.withWalks(Log.with(trip.walks(), "last",
                Log.with(trip.walks().last(), "ticks", 0)), trip.directTicks()))))
                .isInstanceOf(BadInputException.class).hasMessageContaining("alters");
    }

    @Test
    void aPartyMayBeMovedBackToItsFirstStopsAtTheTimesOfTheMoment() {
        town.taxi("t", town.east(0)).taxi("u", town.east(0)).request("r", 30, town.east(400), town.east(1_700), 1)
                .incident(30, FaultKind.DRIVER_REFUSAL, "t").incident(30, FaultKind.SLOW_ROAD, "e10");
        stopsAt(400, 1_700, 1_750);
        Story story = new Story(run(round -> round.waiting().stream().findFirst().map(trip -> {
            String taxi = round.vehicles().get(0).id();
            Trip other = StopPairs.of(trip, round.situation()).get(1);
            Trip given = taxi.equals("t") ? other : StopPairs.of(other, round.situation()).get(1);
            return Plans.of(Map.of(taxi, List.of(Stop.pickup(given), Stop.dropoff(given))));
        }).orElse(Plans.NONE)).entries());
        Quote first = story.only("r", RideQuoted.class).quote();
        assertThat(story.all("r", StopsChosen.class)).hasSize(2);
        assertThat(lastQuote(story, "r").walks()).isEqualTo(first.walks());
        assertThat(lastQuote(story, "r").directTicks()).isGreaterThan(first.directTicks());
    }

    private static Dispatcher taking(UnaryOperator<Trip> change) {
        return round -> round.waiting().stream().findFirst()
                .map(trip -> change.apply(StopPairs.of(trip, round.situation()).get(1)))
                .map(trip -> Plans.of(Map.of("t", List.of(Stop.pickup(trip), Stop.dropoff(trip))))).orElse(Plans.NONE);
    }

    @Test
    void eachDoctoredWalkIsCaught() {
        town.taxi("t", town.east(0)).request("r", 0, town.east(300), town.east(1_800), 1);
        stopsAt(500, 1_700);
        Map.of(
                "but may walk 150.0 m", under(run(), "stops", Log.with(stops, "maxWalkDm", 1_500)),
                "in only 200.0 s", under(run(), "stops", Log.with(stops, "walkKmh", 3.0)),
                "not a stop of the service", under(run(), "stops", Log.with(stops, "stops", List.of())),
                "before it can have walked", run().set(PartyPickedUp.class, "boardAt", 199 * Ticks.SECOND),
                "picks up request 'r' away from its stop", run().set(PartyPickedUp.class, "place", town.east(300)),
                "drops off request 'r' away from", run().set(PartyDroppedOff.class, "place", town.east(1_800)),
                "not the way from its own door", run().set(RideRequested.class, "origin", town.east(10)),
                "sets off for its stop before", run().set(RideRequested.class, "wantedAt", 10),
                "from door to door", run().edit(RideQuoted.class,
                        quoted -> Log.with(quoted, "quote", Log.with(quoted.quote(), "walks", null))))
                .forEach((words, log) -> assertThat(found(log)).as(words)
                        .anyMatch(text -> text.contains(words)));
    }

    @ParameterizedTest
    @EnumSource
    void eachTaxiKeepsToItsArea(EachDispatcher dispatcher) {
        area = List.of(EAST, WEST);
        town.refusalWeight = 100;
        town.taxi("east", town.east(100)).taxi("west", town.east(0))
                .request("w", 0, town.east(150), town.east(900), 1)
                .request("e", 0, town.east(1_100), town.east(1_800), 1)
                .request("across", 0, town.east(150), town.east(1_700), 1)
                .request("beyond", 0, town.east(1_100), town.east(1_802), 1);
        town.shifts.replaceAll(shift -> shift.withAttributes(List.of(new Attribute("area", shift.taxi()))));
        Log log = run(dispatcher.create());
        Story story = new Story(log.entries());
        assertThat(story.only("west", PartyPickedUp.class).request()).isEqualTo("w");
        assertThat(story.only("east", PartyPickedUp.class).request()).isEqualTo("e");
        assertThat(story.all(RequestRejected.class)).extracting(RequestRejected::reason)
                .containsExactly("outside_area", "outside_area");

        assertThat(found(log.set(TaxiEnrolled.class, "attributes", List.of(new Attribute("area", "west")))))
                .singleElement().asString().contains("leaves its area 'west'");
        assertThat(found(under(log, "area", List.of(WEST)))).anyMatch(text -> text.contains("outside the service"));
    }
}
