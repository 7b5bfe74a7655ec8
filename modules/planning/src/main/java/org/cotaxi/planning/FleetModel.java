package org.cotaxi.planning;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;

/**
 * The aggregate taxi model of Salanova's thesis (2013, chapter 3), with Daganzo's count of the taxis that drive
 * empty. Every figure follows from the density of free taxis, since that alone decides the wait.
 */
public record FleetModel(City city, Market market) {
    /** The mean straight distance from a point of a unit square to its centre. */
    private static final double TO_CENTRE = (Math.sqrt(2) + StrictMath.log(1 + Math.sqrt(2))) / 6;
    private static final double NEGLIGIBLE = 1e-12;
    private static final double SCAN_RATIO = 0.995;
    private static final int MOST_ROUNDS = 100_000;
    private static final double NUDGE = 1e-4;

    /** The state with so many free taxis per km². */
    public Equilibrium withFree(double free) {
        double trips = trips(free);
        double speed = city.get(Quantity.SPEED_KMH);
        double emptyKm = market == Market.HAILING ? 0 : nearestKm(free);
        double taxis = trips * (city.tripKm() + emptyKm) / speed + free;
        double km = market == Market.HAILING ? taxis * speed / trips : city.tripKm() + emptyKm;
        double infrastructure = switch (market) {
            case HAILING -> 0;
            case STANDS -> free * city.get(Quantity.STAND_HOUR);
            case DISPATCH -> city.get(Quantity.DISPATCH_CENTRE_HOUR) / city.get(Quantity.AREA_KM2);
        };
        return new Equilibrium(trips, taxis, trips * city.tripHours(), free, 60 * waitHours(free),
                waitCost(free) + city.get(Quantity.PERSON_HOUR) * city.tripHours() + city.fare(),
                km * city.get(Quantity.TAXI_KM) + taxis * city.get(Quantity.TAXI_HOUR) / trips - city.fare(),
                km * city.get(Quantity.EXTERNAL_KM), infrastructure / trips);
    }

    /** The state of a fleet per km², the better if it has two; empty if the fleet cannot keep up. */
    public Optional<Equilibrium> withFleet(double taxis) {
        return mostFree(taxis, free -> withFree(free).taxis() <= taxis);
    }

    /**
     * The fleet with the least system cost for its demand. Elastic demand and that fleet are solved in turn, from the
     * highest demand down; empty if the demand then dies away.
     */
    public Optional<Equilibrium> firstBest() {
        double most = city.get(Quantity.TRIPS_PER_KM2_HOUR);
        double trips = most;
        for (int round = 0; round < MOST_ROUNDS && trips > NEGLIGIBLE * most; round++) {
            double free = bestFree(trips);
            double next = trips(free);
            if (trips - next <= NEGLIGIBLE * trips) {
                return Optional.of(withFree(free));
            }
            trips = next;
        }
        return Optional.empty();
    }

    /** The largest fleet at which drivers break even; empty if they lose with any. */
    public Optional<Equilibrium> secondBest() {
        double paidFor = city.get(Quantity.TRIPS_PER_KM2_HOUR) * city.fare() / city.get(Quantity.TAXI_HOUR);
        return mostFree(paidFor, free -> withFree(free).driverCost() <= 0);
    }

    /** The per cent by which a figure of the first best changes when a quantity rises by one; NaN with none. */
    public double elasticity(ToDoubleFunction<Equilibrium> figure, Quantity quantity) {
        return (logOf(figure, quantity, NUDGE) - logOf(figure, quantity, -NUDGE)) / (2 * NUDGE);
    }

    private double logOf(ToDoubleFunction<Equilibrium> figure, Quantity quantity, double logChange) {
        return new FleetModel(city.with(quantity, city.get(quantity) * StrictMath.exp(logChange)), market).firstBest()
                .map(best -> StrictMath.log(figure.applyAsDouble(best))).orElse(Double.NaN);
    }

    /** Where the derivative of the system cost is zero, for a fixed demand. */
    private double bestFree(double trips) {
        double hour = city.get(Quantity.TAXI_HOUR);
        double speed = city.get(Quantity.SPEED_KMH);
        double movingHour = hour + speed * (city.get(Quantity.TAXI_KM) + city.get(Quantity.EXTERNAL_KM));
        if (market == Market.HAILING) {
            return Math.sqrt(trips * waitCost(1) / movingHour);
        }
        double freeHour = hour + (market == Market.STANDS ? city.get(Quantity.STAND_HOUR) : 0);
        return StrictMath.pow(trips * (waitCost(1) + movingHour * nearestKm(1) / speed) / (2 * freeHour), 2.0 / 3);
    }

    private double trips(double free) {
        return city.get(Quantity.TRIPS_PER_KM2_HOUR)
                * StrictMath.exp(-city.get(Quantity.DECAY_PER_COST) * (city.fare() + waitCost(free)));
    }

    private double nearestKm(double free) {
        return TO_CENTRE * city.get(Quantity.DETOUR_FACTOR) / Math.sqrt(free);
    }

    private double waitHours(double free) {
        return switch (market) {
            case HAILING -> city.get(Quantity.STREET_KM_PER_KM2) / (city.get(Quantity.SPEED_KMH) * free);
            case STANDS -> nearestKm(free) / city.get(Quantity.WALK_KMH);
            case DISPATCH -> nearestKm(free) / city.get(Quantity.SPEED_KMH);
        };
    }

    private double waitCost(double free) {
        return city.get(Quantity.PERSON_HOUR) * waitHours(free)
                * city.get(market == Market.STANDS ? Quantity.WALK_WEIGHT : Quantity.WAIT_WEIGHT);
    }

    /** Scans down before it bisects, since what holds for some free taxis need not hold for fewer. */
    private Optional<Equilibrium> mostFree(double ceiling, DoublePredicate holds) {
        for (double low = ceiling * SCAN_RATIO; low > NEGLIGIBLE * ceiling; low *= SCAN_RATIO) {
            if (holds.test(low)) {
                return Optional.of(withFree(lastThat(holds, low, low / SCAN_RATIO)))
                        .filter(state -> state.trips() > NEGLIGIBLE * city.get(Quantity.TRIPS_PER_KM2_HOUR));
            }
        }
        return Optional.empty();
    }

    private static double lastThat(DoublePredicate holds, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > NEGLIGIBLE * low) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
