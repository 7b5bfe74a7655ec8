package org.cotaxi.planning;

import java.util.Arrays;

/** An evenly used square city, with a value for each {@link Quantity}. Immutable. */
public final class City {
    private final double[] values;

    private City(double[] values) {
        this.values = values;
    }

    public static City usual() {
        return new City(Arrays.stream(Quantity.values()).mapToDouble(Quantity::usual).toArray());
    }

    public City with(Quantity quantity, double value) {
        if (!Double.isFinite(value) || value < 0 || value == 0 && quantity.mustBePositive()) {
            throw new IllegalArgumentException(quantity.key() + " cannot be " + value);
        }
        double[] changed = values.clone();
        changed[quantity.ordinal()] = value;
        return new City(changed);
    }

    public double get(Quantity quantity) {
        return values[quantity.ordinal()];
    }

    public double tripKm() {
        return get(Quantity.DETOUR_FACTOR) * Math.sqrt(get(Quantity.AREA_KM2)) / 2;
    }

    public double tripHours() {
        return tripKm() / get(Quantity.SPEED_KMH);
    }

    public double fare() {
        return get(Quantity.FLAG_FARE)
                + Math.max(get(Quantity.FARE_PER_KM) * tripKm(), get(Quantity.FARE_PER_MINUTE) * 60 * tripHours());
    }
}
