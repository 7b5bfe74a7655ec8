package org.cotaxi.domain.settings;

import java.util.List;
import java.util.Map;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.input.Incident;

/**
 * Which faults strike, and what follows from them.
 *
 * @param rates a kind that is missing never strikes by chance
 * @param graceTicks how long a taxi waits for a customer who is not there
 * @param noShowFeeShare the share of the fare that a no-show pays
 * @param cancellationWindowTicks a cancellation comes at a uniform time within this of the request
 * @param durationTicks how long each lasting kind of fault lasts
 * @param slowRoadFactor multiplies the time of a slowed road
 * @param rescue whether people in a taxi that breaks down are dispatched again from there
 */
public record FaultSettings(Map<FaultKind, Rate> rates, List<Incident> script, int graceTicks, double noShowFeeShare,
        int cancellationWindowTicks, Map<FaultKind, Integer> durationTicks, double slowRoadFactor, boolean rescue) {

    public Rate rate(FaultKind kind) {
        return rates.getOrDefault(kind, Rate.ZERO);
    }

    /** When a lasting incident that takes effect now is over. */
    public int endOf(Incident incident, int now) {
        return Ticks.plus(now,
                incident.durationTicks() > 0 ? incident.durationTicks() : durationTicks.get(incident.kind()));
    }
}
