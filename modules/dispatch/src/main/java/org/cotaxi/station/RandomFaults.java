package org.cotaxi.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Dice;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.input.Incident;
import org.cotaxi.domain.settings.FaultSettings;
import org.cotaxi.domain.settings.Rate;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.network.Ids;
import org.cotaxi.network.Place;

/** Draws one cycle's faults of taxis, roads, the dispatcher and actors. Customers draw their own on confirming. */
final class RandomFaults {
    private final Desk desk;
    private final FaultSettings faults;
    private final double hoursPerCycle;
    private final List<Incident> drawn = new ArrayList<>();

    private RandomFaults(Desk desk) {
        this.desk = desk;
        faults = desk.settings().faults();
        hoursPerCycle = desk.settings().time().cycleTicks() / (double) Ticks.HOUR;
    }

    /** None after the end of demand, so that the last rides can finish. */
    static List<Incident> draw(Desk desk) {
        RandomFaults random = new RandomFaults(desk);
        if (desk.now() < desk.settings().time().end()) {
            random.ofTaxis(FaultKind.BREAKDOWN);
            random.ofTaxis(FaultKind.LOST_CONTACT);
            random.ofRoads(FaultKind.SLOW_ROAD);
            random.ofRoads(FaultKind.CLOSED_ROAD);
            random.ofCity(FaultKind.OUTAGE, null, dice -> "");
            random.ofCity(FaultKind.ACTOR_CRASH, null, random::anyActor);
        }
        return random.drawn;
    }

    private void ofTaxis(FaultKind kind) {
        Rate rate = faults.rate(kind);
        for (Vehicle vehicle : rate.isZero() ? List.<Vehicle>of() : desk.board().vehicles()) {
            TaxiState taxi = vehicle.taxi();
            if (vehicle.active() && desk.situation().dice(taxi.id(), kind.key(), desk.now()).chance(hoursPerCycle
                    * rate.at(desk.now(), desk.model().zoneOf(taxi.place()), taxi.shift().profile()))) {
                drawn.add(new Incident(desk.now(), kind, taxi.id()));
            }
        }
    }

    /** A zone with a rate of its own has that instead of its part of the city's. */
    private void ofRoads(FaultKind kind) {
        Model model = desk.model();
        Set<String> ownRate = new TreeSet<>(faults.rate(kind).byZone().keySet());
        ofCity(kind, null, dice -> {
            Place place = model.network().randomPlace(dice.uniform());
            String zone = model.zoneOf(place);
            return zone != null && ownRate.contains(zone) ? null : model.network().linkId(place.link());
        });
        for (String id : ownRate) {
            int zone = model.zones().indexOf(id);
            if (zone >= 0 && model.zones().hasRoads(zone)) {
                ofCity(kind, id,
                        dice -> model.network().linkId(model.zones().randomPlace(zone, dice.uniform()).link()));
            }
        }
    }

    /** A Poisson process; {@code target} may answer null to thin it. */
    private void ofCity(FaultKind kind, String zone, Function<Dice, String> target) {
        double expected = hoursPerCycle * faults.rate(kind).at(desk.now(), zone, null);
        if (expected > 0) {
            Dice dice = desk.situation().dice(zone == null ? "" : zone, kind.key(), desk.now());
            for (double used = dice.exponential(1); used < expected; used += dice.exponential(1)) {
                String struck = target.apply(dice);
                if (struck != null) {
                    drawn.add(new Incident(desk.now(), kind, struck));
                }
            }
        }
    }

    private String anyActor(Dice dice) {
        Board board = desk.board();
        List<String> actors = new ArrayList<>(List.of("answerer", "optimizer", "finder", "coordinator"));
        board.vehicles().forEach(vehicle -> actors.add("taxi:" + vehicle.id()));
        board.customers().stream().map(CustomerState::id).sorted(Ids.ORDER).forEach(id -> actors.add("request:" + id));
        board.parking().keySet().forEach(id -> actors.add("parking:" + id));
        return actors.get(dice.below(actors.size()));
    }
}
