package org.cotaxi.planning;

/**
 * A line's mean speed from end to end (Giovannini, equation 5.3.1).
 *
 * @param redS the wait at a red light
 * @param stopS the mean time at a stop
 * @param brakingS the time lost in braking and accelerating, at a light or a stop
 * @param savedS the time gained for each stop removed; less than a stop takes, since its users board elsewhere
 */
public record CommercialSpeed(double lengthM, int stops, int lights, double redS, double stopS, double brakingS,
        double savedS) {
    public double kmh(double cruiseMPerS, double greenShare, int removedStops) {
        return 3.6 * lengthM / (lengthM / cruiseMPerS + (redS + brakingS) * lights * (1 - greenShare)
                + (stopS + brakingS) * stops - savedS * removedStops);
    }
}
