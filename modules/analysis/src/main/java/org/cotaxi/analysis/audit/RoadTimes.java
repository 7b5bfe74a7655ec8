package org.cotaxi.analysis.audit;

import java.util.List;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.control.Disruption;
import org.cotaxi.network.Place;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.network.Roads;
import org.cotaxi.network.Router;

/** The roads as the events have left them. */
final class RoadTimes {
    private final Scene scene;
    private final Roads roads;
    private List<Disruption> disruptions = List.of();
    private Router router;

    RoadTimes(Scene scene, Roads roads) {
        this.scene = scene;
        this.roads = roads;
        router = roads.fastest();
    }

    boolean has(Place place) {
        RoadNetwork network = roads.network();
        return place.link() >= 0 && place.link() < network.linkCount() && network.usable(place.link())
                && place.offsetDm() >= 0 && place.offsetDm() <= network.lengthDm(place.link());
    }

    Traffic traffic(double speedFactor) {
        if (!disruptions.equals(scene.disruptions())) {
            disruptions = scene.disruptions();
            router = disruptions.isEmpty() ? roads.fastest() : roads.reweighted(linkTicks());
        }
        return new Traffic(router, speedFactor);
    }

    private int[] linkTicks() {
        int[] ticks = roads.network().linkTicks();
        for (Disruption road : disruptions) {
            int link = road.at().link();
            ticks[link] = (int) Math.min(Ticks.DAY, Math.round(ticks[link] * road.factor()) + road.addedTicks());
        }
        return ticks;
    }
}
