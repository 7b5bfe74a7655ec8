package org.cotaxi.domain.behaviour;

import java.util.Optional;
import org.cotaxi.domain.Stop;
import org.cotaxi.network.Place;

/** Whether a driver leaves the suggested route on driving off from a pickup or a drop-off. */
public interface RouteChoice {
    /** A place on a usable link to go by, or empty to keep to the route. */
    Optional<Place> via(Driver driver, Stop next);
}
