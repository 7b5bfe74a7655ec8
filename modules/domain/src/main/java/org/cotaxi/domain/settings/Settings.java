package org.cotaxi.domain.settings;

import java.util.List;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.fare.Tariff;
import org.cotaxi.domain.street.Market;

/**
 * The values of a scenario that the rules read.
 *
 * @param speedFactor multiplies each link's speed
 */
public record Settings(long seed, TimeSettings time, Hourly speedFactor, FleetSettings fleet, ServiceSettings service,
        DispatchSettings dispatch, FaultSettings faults, Market market, Tariff tariff,
        Congestion congestion, Operations operations) {

    /** No congestion, breaks, rebalancing or batteries. */
    public Settings(long seed, TimeSettings time, Hourly speedFactor, FleetSettings fleet, ServiceSettings service,
            DispatchSettings dispatch, FaultSettings faults, Market market, Tariff tariff) {
        this(seed, time, speedFactor, fleet, service, dispatch, faults, market, tariff, Congestion.NONE,
                Operations.PLAIN);
    }

    /** Everybody phones, and pays as quoted. */
    public Settings(long seed, TimeSettings time, Hourly speedFactor, FleetSettings fleet, ServiceSettings service,
            DispatchSettings dispatch, FaultSettings faults) {
        this(seed, time, speedFactor, fleet, service, dispatch, faults, Market.PHONE_ONLY, Tariff.AS_QUOTED);
    }

    /** The sizes that hired taxis come in, ascending. */
    public List<Integer> hiredSeats() {
        return operations.sizes().isEmpty() ? List.of(fleet.seats())
                : operations.sizes().stream().map(Operations.Size::seats).sorted().toList();
    }
}
