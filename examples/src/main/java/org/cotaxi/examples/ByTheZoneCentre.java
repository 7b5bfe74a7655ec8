package org.cotaxi.examples;

import java.util.Optional;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.behaviour.Driver;
import org.cotaxi.domain.behaviour.RouteChoice;
import org.cotaxi.network.Place;
import org.cotaxi.network.Zones;

/** One time in five, goes by the centre of the next stop's zone. */
public final class ByTheZoneCentre implements RouteChoice {
    @Override
    public Optional<Place> via(Driver driver, Stop next) {
        Zones zones = driver.situation().model().zones();
        int zone = zones.zoneOf(next.place().link());
        return zone >= 0 && driver.dice().chance(0.2) ? Optional.of(zones.centre(zone)) : Optional.empty();
    }
}
