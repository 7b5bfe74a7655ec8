package org.cotaxi.planning;

/** An input of the fleet model. The usual values are Salanova's for Barcelona, in euros, where he gives them. */
public enum Quantity {
    AREA_KM2("city.area-km2", 100, true),
    SPEED_KMH("city.speed-kmh", 30, true),
    /** r: the distance by road over that as the crow flies. */
    DETOUR_FACTOR("city.detour-factor", 1.27, true),
    /** Each direction of a street counts. */
    STREET_KM_PER_KM2("city.street-km-per-km2", 16, true),
    WALK_KMH("city.walk-kmh", 4.8, true),
    /** With elastic demand, the trips that would be made if they cost neither money nor waiting. */
    TRIPS_PER_KM2_HOUR("demand.trips-per-km2-hour", 140, true),
    /** Demand is multiplied by exp(-this × (fare + value of the wait or walk)); 0 keeps it fixed. */
    DECAY_PER_COST("demand.decay-per-cost", 0, false),
    FLAG_FARE("fares.flag", 2.05, false),
    FARE_PER_KM("fares.per-km", 0.93, false),
    /** Applies instead of the fare by distance where it comes to more. */
    FARE_PER_MINUTE("fares.per-minute", 0.30, false),
    PERSON_HOUR("costs.person-hour", 20, true),
    WALK_WEIGHT("costs.walk-weight", 3, true),
    WAIT_WEIGHT("costs.wait-weight", 3, true),
    TAXI_KM("costs.taxi-km", 0.35, false),
    TAXI_HOUR("costs.taxi-hour", 19.8, true),
    /** Congestion and emissions, for each kilometre that a taxi drives. */
    EXTERNAL_KM("costs.external-km", 0, false),
    STAND_HOUR("costs.stand-hour", 0, false),
    DISPATCH_CENTRE_HOUR("costs.dispatch-centre-hour", 0, false);

    private final String key;
    private final double usual;
    private final boolean positive;

    Quantity(String key, double usual, boolean positive) {
        this.key = key;
        this.usual = usual;
        this.positive = positive;
    }

    /** Its name in a plan's file. */
    public String key() {
        return key;
    }

    public double usual() {
        return usual;
    }

    /** Whether 0 is refused. No quantity may be negative. */
    public boolean mustBePositive() {
        return positive;
    }
}
