package org.cotaxi.domain.taxi;

import org.cotaxi.domain.Situation;
import org.cotaxi.domain.behaviour.Driver;
import org.cotaxi.domain.behaviour.DriverProfile;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Place;
import org.cotaxi.network.RoadNetwork;

/** Puts a question to the driver of a taxi. */
final class Drivers {
    private Drivers() {
    }

    static DriverProfile profile(TaxiState taxi, Situation situation) {
        return situation.model().population().driver(taxi.shift().profile());
    }

    /** The time is the counter of the draws: a driver meets one kind of question at most once at a time. */
    static Driver deciding(TaxiState taxi, String purpose, int time, Situation situation) {
        return new Driver(taxi, situation, situation.dice(taxi.id(), purpose, time));
    }

    static Place usable(Place place, Situation situation) {
        RoadNetwork network = situation.model().network();
        boolean known = place.link() >= 0 && place.link() < network.linkCount();
        if (!known || !network.usable(place.link()) || place.offsetDm() < 0
                || place.offsetDm() > network.lengthDm(place.link())) {
            throw new BadInputException("a driver's behaviour chose " + place + ", which is not on a usable link");
        }
        return place;
    }
}
