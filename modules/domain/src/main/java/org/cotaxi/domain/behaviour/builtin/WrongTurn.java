package org.cotaxi.domain.behaviour.builtin;

import java.util.Arrays;
import java.util.Optional;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.behaviour.Driver;
import org.cotaxi.domain.behaviour.RouteChoice;
import org.cotaxi.network.Place;
import org.cotaxi.network.RoadNetwork;

/** With some probability, leaves the route half-way and turns at random for a distance before heading for the stop. */
public record WrongTurn(double probability, int distanceDm) implements RouteChoice {
    @Override
    public Optional<Place> via(Driver driver, Stop next) {
        if (!driver.dice().chance(probability)) {
            return Optional.empty();
        }
        RoadNetwork network = driver.situation().model().network();
        Place halfWay = driver.situation().traffic().along(driver.taxi().place(), next.place(), 1, 2);
        int link = halfWay.link();
        int leftDm = distanceDm;
        do {
            // Usable links are strongly connected, so one always leads on.
            int[] onward = Arrays.stream(network.onward(link)).filter(network::usable).toArray();
            link = onward[driver.dice().below(onward.length)];
            leftDm -= Math.max(1, network.lengthDm(link));
        } while (leftDm > 0);
        return Optional.of(new Place(link, Math.max(0, network.lengthDm(link) + leftDm)));
    }
}
