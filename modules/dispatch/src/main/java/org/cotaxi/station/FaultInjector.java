package org.cotaxi.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.cotaxi.dispatch.Call;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.State;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.control.ClockState;
import org.cotaxi.domain.control.ControlEvent.FaultInjected;
import org.cotaxi.domain.control.ControlEvent.OutageBegan;
import org.cotaxi.domain.control.ControlEvent.RoadDisrupted;
import org.cotaxi.domain.control.ControlEvent.RoadsCleared;
import org.cotaxi.domain.control.Disruption;
import org.cotaxi.domain.customer.CustomerCommand.SufferFault;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.customer.RequestStatus;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.input.Incident;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.domain.settings.FaultSettings;
import org.cotaxi.domain.taxi.TaxiCommand.HaltForTraffic;
import org.cotaxi.domain.taxi.TaxiCommand.MoveTo;
import org.cotaxi.domain.taxi.TaxiCommand.SufferIncident;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.network.Ids;
import org.cotaxi.network.Place;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets each scripted, live and random fault of a cycle strike its target. */
final class FaultInjector {
    private static final Logger LOG = LoggerFactory.getLogger(FaultInjector.class);
    private static final Comparator<Incident> ORDER = Comparator.comparingInt(Incident::time)
            .thenComparing(Incident::kind).thenComparing(Incident::target, Ids.ORDER)
            .thenComparingInt(Incident::durationTicks);

    private final Desk desk;
    private final HourlyRoads hourlyRoads;
    private final NavigableMap<Integer, List<Incident>> scriptByTime = new TreeMap<>();
    private final Map<String, List<Incident>> scriptByRequest = new HashMap<>();
    private final Queue<Incident> live = new ConcurrentLinkedQueue<>();

    FaultInjector(Desk desk) {
        this.desk = desk;
        hourlyRoads = new HourlyRoads(desk);
        desk.settings().faults().script().stream().sorted(ORDER).forEach(incident -> {
            scriptByTime.computeIfAbsent(incident.time(), time -> new ArrayList<>()).add(incident);
            if (incident.kind().target() == FaultKind.Target.REQUEST) {
                scriptByRequest.computeIfAbsent(incident.target(), id -> new ArrayList<>()).add(incident);
            }
        });
    }

    void submit(Incident incident) {
        live.add(incident);
    }

    /** A scripted fault whose time comes before its request is tried again when the request is {@code admitted}. */
    void strike(Draft<State> clock, List<RideRequest> admitted) {
        int now = desk.now();
        List<Disruption> roadsBefore = disruptions(clock);
        if (roadsBefore.stream().anyMatch(road -> road.until() <= now)) {
            clock.emit(new RoadsCleared(now));
        }
        List<Incident> given = new ArrayList<>();
        for (RideRequest request : scriptByRequest.isEmpty() ? List.<RideRequest>of() : admitted) {
            scriptByRequest.getOrDefault(request.id(), List.of()).stream()
                    .filter(incident -> incident.time() <= desk.lastCycleTime()).forEach(given::add);
        }
        scriptByTime.subMap(desk.lastCycleTime(), false, now, true).values().forEach(given::addAll);
        for (Incident incident = live.poll(); incident != null; incident = live.poll()) {
            given.add(incident);
        }
        for (Incident incident : given) {
            boolean applied = apply(incident, clock);
            if (incident.kind() != FaultKind.ACTOR_CRASH) {
                clock.emit(new FaultInjected(now, incident.kind(), incident.target(), applied));
            }
            if (!applied) {
                LOG.info("{}: '{}' is in no state to suffer {}", Ticks.clock(now), incident.target(),
                        incident.kind().key());
            }
        }
        RandomFaults.draw(desk).forEach(incident -> apply(incident, clock));
        if (hourlyRoads.update(clock) || !disruptions(clock).equals(roadsBefore)) {
            changeRoads(clock.state());
        }
    }

    private static List<Disruption> disruptions(Draft<State> clock) {
        return ((ClockState) clock.state()).disruptions();
    }

    private boolean apply(Incident incident, Draft<State> clock) {
        FaultSettings faults = desk.settings().faults();
        return switch (incident.kind().target()) {
            case REQUEST -> strikeCustomer(incident);
            case TAXI -> strikeTaxi(incident.target(), incident);
            case LINK -> strikeRoad(incident, faults, clock);
            case ACTOR -> crash(incident.target());
            case NONE -> {
                clock.emit(new OutageBegan(desk.now(), faults.endOf(incident, desk.now())));
                yield true;
            }
        };
    }

    private boolean strikeCustomer(Incident incident) {
        CustomerState customer = desk.board().customer(incident.target());
        if (customer != null && customer.status() == RequestStatus.ON_BOARD) {
            return strikeTaxi(customer.taxi(), incident);
        }
        return customer != null && !desk.tellCustomers(List.of(
                new Call<>(customer.id(), new SufferFault(incident.kind())))).get(0).events().isEmpty();
    }

    private boolean strikeTaxi(String taxi, Incident incident) {
        if (desk.board().vehicle(taxi) == null) {
            return false;
        }
        boolean applied = !desk.tellTaxis(List.of(new Call<>(taxi, new SufferIncident(incident)))).get(0).events()
                .isEmpty();
        desk.passOnNews();
        return applied;
    }

    private boolean strikeRoad(Incident incident, FaultSettings faults, Draft<State> clock) {
        int link = desk.model().network().linkIndex(incident.target());
        if (link >= 0) {
            int until = faults.endOf(incident, desk.now());
            boolean closed = incident.kind() == FaultKind.CLOSED_ROAD;
            clock.emit(new RoadDisrupted(desk.now(), incident.kind(), new Disruption(new Place(link, 0),
                    closed ? 1 : faults.slowRoadFactor(), closed ? until - desk.now() : 0, until)));
        }
        return link >= 0;
    }

    private boolean crash(String target) {
        int colon = target.indexOf(':');
        String id = colon < 0 ? Entity.ONLY : target.substring(colon + 1);
        Board board = desk.board();
        Entity entity = switch (colon < 0 ? target : target.substring(0, colon + 1)) {
            case "taxi:" -> board.vehicle(id) == null ? null : Entity.TAXI;
            case "request:" -> board.customer(id) == null ? null : Entity.CUSTOMER;
            case "parking:" -> board.parking().containsKey(id) ? Entity.PARKING : null;
            case "answerer", "optimizer", "finder", "coordinator" -> Entity.valueOf(target.toUpperCase(Locale.ROOT));
            default -> null;
        };
        if (entity != null) {
            desk.crash(entity, id);
        }
        return entity != null;
    }

    /** Every taxi stops where the old roads have brought it, so that none jumps, and goes on by the new ones. */
    private void changeRoads(State clock) {
        List<Call<TaxiState, Void>> moves = new ArrayList<>();
        for (Vehicle vehicle : desk.board().vehicles()) {
            if (!vehicle.active() && vehicle.taxi().leg() != null) {
                moves.add(new Call<>(vehicle.id(), new MoveTo(vehicle.taxi().leg().to())));
            }
        }
        desk.tellTaxis(vehicle -> vehicle.taxi().leg() != null, new HaltForTraffic());
        desk.remember(clock);
        desk.applyRoadConditions();
        desk.tellTaxis(moves);
    }
}
