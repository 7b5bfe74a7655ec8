package org.cotaxi.domain;

import java.util.List;
import org.cotaxi.domain.settings.Settings;
import org.cotaxi.domain.settings.TimeSettings;

/**
 * Everything outside an entity that its decisions may depend on.
 *
 * @param now the cycle's time
 * @param traffic the travel times that plans are made with
 * @param recentDemand requests lately made in each zone, by zone index, with older ones counting less
 */
public record Situation(Model model, int now, Traffic traffic, List<Double> recentDemand) {
    public Settings settings() {
        return model.settings();
    }

    /** The travel times for something that starts at another time, whose hour may have another speed factor. */
    public Traffic trafficAt(int time) {
        return time / Ticks.HOUR == now / Ticks.HOUR
                ? traffic : new Traffic(traffic.router(), settings().speedFactor().at(time));
    }

    /**
     * The travel times to quote for a trip at some time. Quotes are made before a cycle changes the roads, so those
     * in force are still the last cycle's.
     */
    public Traffic expectedAt(int time) {
        TimeSettings run = settings().time();
        boolean inForce = model.linkTimes() == null
                || now > run.start() && time / Ticks.HOUR == (now - run.cycleTicks()) / Ticks.HOUR;
        return inForce ? trafficAt(time)
                : new Traffic(model.linkTimes().router(Ticks.hourOfDay(time)), settings().speedFactor().at(time));
    }

    public Dice dice(String entity, String purpose, long counter) {
        return Dice.of(settings().seed(), entity, purpose, counter);
    }
}
