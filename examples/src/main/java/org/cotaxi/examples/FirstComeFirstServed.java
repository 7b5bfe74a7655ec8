package org.cotaxi.examples;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.Round;
import org.cotaxi.dispatch.Schedule;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Trip;

/** Gives each request, oldest first, the free taxi that would finish it soonest. Nobody shares. */
public final class FirstComeFirstServed implements Dispatcher {
    @Override
    public Plans dispatch(Round round) {
        Map<String, List<Stop>> plans = new TreeMap<>();
        for (Trip trip : round.waiting()) {
            List<Stop> stops = List.of(Stop.pickup(trip), Stop.dropoff(trip));
            Vehicle best = null;
            int soonest = Integer.MAX_VALUE;
            for (Vehicle vehicle : round.vehicles()) {
                if (vehicle.active() || plans.containsKey(vehicle.id())) {
                    continue;
                }
                Schedule schedule = Schedule.of(vehicle, stops, round.traffic());
                int finish = vehicle.readyAt() + schedule.durationTicks();
                if (schedule.feasible() && finish < soonest) {
                    best = vehicle;
                    soonest = finish;
                }
            }
            if (best != null) {
                plans.put(best.id(), stops);
            }
        }
        return Plans.of(plans);
    }
}
