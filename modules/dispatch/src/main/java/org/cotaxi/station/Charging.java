package org.cotaxi.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cotaxi.dispatch.Call;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.input.ParkingSpot;
import org.cotaxi.domain.parking.Charger;
import org.cotaxi.domain.parking.ParkingState;
import org.cotaxi.domain.parking.UpdateCharger;
import org.cotaxi.domain.settings.Electric;
import org.cotaxi.domain.taxi.Battery;
import org.cotaxi.domain.taxi.ChargingCommand.Charge;
import org.cotaxi.domain.taxi.ChargingCommand.GoCharging;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.domain.taxi.TaxiStatus;
import org.cotaxi.network.RoadNetwork;

/** Sends free taxis that are low on charge to a charger, and shares out its plugs. */
final class Charging {
    private final Desk desk;
    private final Queues queues;
    private final Electric electric;
    private final List<ParkingSpot> chargers;

    Charging(Desk desk, Queues queues) {
        this.desk = desk;
        this.queues = queues;
        electric = desk.settings().operations().electric();
        chargers = electric == null ? List.of()
                : desk.model().parking().stream().filter(spot -> electric.plugsAt(spot.id()) > 0).toList();
    }

    /** Over all usable links and all hours. */
    static double topSpeedKmh(Model model) {
        RoadNetwork network = model.network();
        int[] ticks = model.linkTimes() == null ? network.linkTicks() : model.linkTimes().least();
        return model.settings().speedFactor().max() * IntStream.range(0, ticks.length).filter(network::usable)
                .mapToDouble(link -> 3.6 * network.lengthDm(link) / ticks[link]).max().orElseThrow();
    }

    void update() {
        if (chargers.isEmpty()) {
            return;
        }
        queues.update();
        int lowDm = electric.dm(electric.chargeBelow());
        desk.tellTaxis(vehicle -> vehicle.taxi().battery() != null && vehicle.taxi().status() == TaxiStatus.AVAILABLE
                && Battery.leftDm(vehicle.taxi(), desk.now(), desk.situation().traffic()) < lowDm,
                new GoCharging(chargers));
        sharePlugs();
    }

    void sharePlugs() {
        if (chargers.isEmpty()) {
            return;
        }
        Board board = desk.board();
        Map<String, List<String>> present = new HashMap<>();
        board.vehicles().stream().map(Vehicle::taxi).filter(Charging::atCharger)
                .sorted(Comparator.comparingInt(TaxiState::readyAt))
                .forEach(taxi -> present.computeIfAbsent(taxi.battery().charger(), id -> new ArrayList<>())
                        .add(taxi.id()));
        List<Call<ParkingState, Void>> calls = new ArrayList<>();
        for (ParkingSpot spot : chargers) {
            Charger charger = board.parking().get(spot.id()).charger();
            List<String> there = present.getOrDefault(spot.id(), List.of());
            if (charger == null || !charger.taxis().equals(there)) {
                calls.add(new Call<>(spot.id(), new UpdateCharger(electric.plugsAt(spot.id()), there)));
            }
        }
        desk.tellParking(calls);
        desk.tellTaxis(Desk.toAll(calls.stream()
                .flatMap(call -> board.parking().get(call.id()).charger().plugged().stream())
                .filter(id -> !board.vehicle(id).taxi().battery().plugged()).toList(), new Charge()));
    }

    private static boolean atCharger(TaxiState taxi) {
        return taxi.status() == TaxiStatus.ENROLLED && taxi.battery() != null && taxi.battery().charger() != null
                && taxi.leg() == null;
    }
}
