package org.cotaxi.domain.parking;

import java.util.List;
import java.util.Set;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.parking.ParkingEvent.PlugsInstalled;
import org.cotaxi.domain.parking.ParkingEvent.TaxiLeftCharger;
import org.cotaxi.domain.parking.ParkingEvent.TaxiPluggedIn;
import org.cotaxi.domain.parking.ParkingEvent.TaxiReachedCharger;

/**
 * Brings a charger in line with the taxis that stand at it now, and gives each free plug to the first that waits.
 *
 * @param present in the order of their arrival
 */
public record UpdateCharger(int plugs, List<String> present) implements Command<ParkingState, Void> {
    @Override
    public Void decide(Draft<ParkingState> area, Situation situation) {
        int now = situation.now();
        if (area.state().charger() == null) {
            area.emit(new PlugsInstalled(now, plugs));
        }
        List<String> before = area.state().charger().taxis();
        Set<String> known = Set.copyOf(before);
        Set<String> staying = Set.copyOf(present);
        before.stream().filter(taxi -> !staying.contains(taxi))
                .forEach(taxi -> area.emit(new TaxiLeftCharger(now, taxi)));
        present.stream().filter(taxi -> !known.contains(taxi))
                .forEach(taxi -> area.emit(new TaxiReachedCharger(now, taxi)));
        Charger charger = area.state().charger();
        charger.waiting().stream().limit(charger.plugs() - charger.plugged().size())
                .forEach(taxi -> area.emit(new TaxiPluggedIn(now, taxi)));
        return null;
    }
}
