package org.cotaxi.station;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.cotaxi.dispatch.Call;
import org.cotaxi.dispatch.Crew;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Outcome;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.State;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.control.AnswererState;
import org.cotaxi.domain.control.ClockState;
import org.cotaxi.domain.control.CoordinatorState;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.parking.ParkingState;
import org.cotaxi.domain.settings.Settings;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.network.Ids;
import org.cotaxi.network.Router;

/** What the leaders of all phases share: the time, the board, and the means to send commands and keep it current. */
final class Desk implements Crew {
    private final Model model;
    private final Post post;
    private final Board board = new Board();
    private final News news = new News();
    private final Set<String> changedStatus = new HashSet<>();
    private Set<String> unpredictable = new HashSet<>();
    private ClockState clock = ClockState.BLANK;
    private List<Double> recentDemand = List.of();
    private Router router;
    private Situation situation;
    private int cycle = -1;
    private Phase phase;
    private int step;

    Desk(Model model, Post post) {
        this.model = model;
        this.post = post;
        this.router = model.roads().fastest();
    }

    static <S extends State> List<Call<S, Void>> toAll(Collection<String> ids, Command<S, Void> command) {
        return ids.stream().map(id -> new Call<>(id, command)).toList();
    }

    void enter(int nextCycle, Phase nextPhase) {
        phase = nextPhase;
        if (nextCycle != cycle || nextPhase == Phase.DRIVE) {
            cycle = nextCycle;
            step = 0;
            refreshSituation();
        }
    }

    void remember(State leader) {
        if (leader instanceof ClockState state) {
            clock = state;
        } else if (leader instanceof AnswererState state) {
            recentDemand = state.recentDemand();
        }
    }

    /** Takes up the roads as the clock's state has them. */
    void applyRoadConditions() {
        router = RoadConditions.router(model.roads(), clock);
        refreshSituation();
    }

    Model model() {
        return model;
    }

    Settings settings() {
        return model.settings();
    }

    Situation situation() {
        return situation;
    }

    int now() {
        return situation.now();
    }

    /** What falls due after this time and by now belongs to this cycle. */
    int lastCycleTime() {
        return cycle == 0 ? -1 : now() - settings().time().cycleTicks();
    }

    boolean outage() {
        return now() < clock.outageUntil();
    }

    Board board() {
        return board;
    }

    News news() {
        return news;
    }

    /** The taxis that may need to join or leave a queue. The caller removes those that it has dealt with. */
    Set<String> changedStatus() {
        return changedStatus;
    }

    Stamp nextStamp() {
        return new Stamp(cycle, phase, step++);
    }

    void tellTaxis(Predicate<Vehicle> which, Command<TaxiState, Void> command) {
        tellTaxis(collect(board.vehicles(), vehicle -> which.test(vehicle) ? new Call<>(vehicle.id(), command) : null));
    }

    /** Returns the events of each call. The calls are put in the order of their ids first. */
    List<Outcome<TaxiState, Viewed.Report>> tellTaxis(List<Call<TaxiState, Void>> calls) {
        List<Call<TaxiState, Viewed.Report>> viewed = new ArrayList<>(calls.size());
        for (Call<TaxiState, Void> call : calls) {
            viewed.add(new Call<>(call.id(), new Viewed(call.command())));
        }
        viewed.sort(Comparator.comparing(Call::id, Ids.ORDER));
        List<Outcome<TaxiState, Viewed.Report>> outcomes = post.deliver(nextStamp(), Entity.TAXI, viewed, situation);
        for (int i = 0; i < outcomes.size(); i++) {
            String id = viewed.get(i).id();
            Viewed.Report report = outcomes.get(i).answer();
            if (board.put(id, report.vehicle()) || !report.predictable()) {
                changedStatus.add(id);
                unpredictable.add(id);
            }
            if (report.finished()) {
                board.removeTaxi(id);
                unpredictable.remove(id);
            }
            report.news().forEach(item -> news.tell(item.request(), item.event()));
        }
        return outcomes;
    }

    List<Outcome<CustomerState, Void>> tellCustomers(List<Call<CustomerState, Void>> calls) {
        List<Outcome<CustomerState, Void>> outcomes = post.deliver(nextStamp(), Entity.CUSTOMER, calls, situation);
        for (Outcome<CustomerState, Void> outcome : outcomes) {
            board.put(outcome.state());
            news.add(outcome.state());
        }
        return outcomes;
    }

    /** Tells customers what has happened to their requests. */
    void passOnNews() {
        tellCustomers(news.takeForCustomers(id -> board.customer(id) != null));
    }

    void tellParking(List<Call<ParkingState, Void>> calls) {
        for (Outcome<ParkingState, Void> outcome : post.deliver(nextStamp(), Entity.PARKING, calls, situation)) {
            board.parking().put(outcome.state().id(), outcome.state());
        }
    }

    /** Takes no step of its own, so that a run with crashes is numbered like one without. */
    void crash(Entity entity, String id) {
        post.crash(new Stamp(cycle, phase, step), entity, id, now());
    }

    @Override
    public <A> List<A> askTaxis(List<Call<TaxiState, A>> calls) {
        List<A> answers = new ArrayList<>(calls.size());
        for (Outcome<TaxiState, A> outcome : post.deliver(nextStamp(), Entity.TAXI, calls, situation)) {
            if (!outcome.events().isEmpty()) {
                throw new IllegalStateException("a dispatcher's question changed taxi " + outcome.state().id());
            }
            answers.add(outcome.answer());
        }
        return answers;
    }

    @Override
    public <A> A askCoordinator(Command<CoordinatorState, A> command) {
        return post.deliver(nextStamp(), Entity.COORDINATOR, List.of(new Call<>(Entity.ONLY, command)), situation)
                .get(0).answer();
    }

    @Override
    public Set<String> takeUnpredictable() {
        Set<String> taken = unpredictable;
        unpredictable = new HashSet<>();
        if (settings().operations().electric() != null) {
            // The limit that a battery sets moves on with the time.
            board.vehicles().stream().filter(vehicle -> vehicle.taxi().battery() != null)
                    .forEach(vehicle -> taken.add(vehicle.id()));
        }
        return taken;
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        post.forEach(count, task);
    }

    private void refreshSituation() {
        int now = settings().time().timeOf(cycle);
        Traffic traffic = new Traffic(router, settings().speedFactor().at(now));
        boolean changed = situation != null && !traffic.sameAs(situation.traffic());
        situation = new Situation(model, now, traffic, recentDemand);
        if (changed) {
            for (Vehicle vehicle : board.vehicles()) {
                board.put(vehicle.id(), Vehicle.of(vehicle.taxi(), traffic));
                unpredictable.add(vehicle.id());
            }
        }
    }
}
