package org.cotaxi.domain.settings;

import org.cotaxi.domain.Hourly;

/**
 * The values of a scenario that the rules read.
 *
 * @param speedFactor multiplies each link's speed
 */
public record Settings(long seed, TimeSettings time, Hourly speedFactor, FleetSettings fleet, ServiceSettings service,
        DispatchSettings dispatch, FaultSettings faults) {
}
