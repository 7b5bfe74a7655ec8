package org.cotaxi.station;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.Round;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Trip;

/** Gives each company's calls and taxis to the dispatcher apart. A taxi of no company gets no call. */
final class Companies implements Dispatcher {
    private final Dispatcher dispatcher;
    private final Desk desk;

    private Companies(Dispatcher dispatcher, Desk desk) {
        this.dispatcher = dispatcher;
        this.desk = desk;
    }

    static Dispatcher around(Dispatcher dispatcher, Desk desk) {
        return desk.settings().market().companies().isEmpty() ? dispatcher : new Companies(dispatcher, desk);
    }

    /** The company that has a request's call, or null if there are no companies. */
    static String called(Trip trip, Desk desk) {
        return desk.board().customer(trip.id()).company(desk.situation());
    }

    static boolean employs(String company, Vehicle vehicle) {
        return company == null || company.equals(vehicle.taxi().shift().profile());
    }

    @Override
    public Plans dispatch(Round round) {
        return each(round, dispatcher::dispatch);
    }

    @Override
    public Plans activate(Round round) {
        return each(round, dispatcher::activate);
    }

    /** A company keeps the order of its own taxis in a queue, but no order holds among all of them. */
    private Plans each(Round round, Function<Round, Plans> decide) {
        Map<String, List<Stop>> byTaxi = new HashMap<>();
        for (String company : desk.settings().market().companies()) {
            List<Vehicle> vehicles = round.vehicles().stream().filter(vehicle -> employs(company, vehicle)).toList();
            Set<String> ids = vehicles.stream().map(Vehicle::id).collect(Collectors.toSet());
            Round own = new Round(round.situation(),
                    round.waiting().stream().filter(trip -> company.equals(called(trip, desk))).toList(), vehicles,
                    round.queues().stream().map(queue -> queue.stream().filter(ids::contains).toList())
                            .filter(queue -> !queue.isEmpty()).toList(),
                    round.crew());
            Plans plans = decide.apply(own);
            PlanCheck.check(own, plans);
            byTaxi.putAll(plans.byTaxi());
        }
        return Plans.of(byTaxi);
    }
}
