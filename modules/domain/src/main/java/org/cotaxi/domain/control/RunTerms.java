package org.cotaxi.domain.control;

import java.util.List;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.fare.CostRates;
import org.cotaxi.domain.fare.Tariff;
import org.cotaxi.domain.settings.TimeSettings;

/**
 * The settings that tables and audits need, so that they can be made from the events alone.
 *
 * @param policy the dispatcher's name
 * @param zones every zone's id, by index
 * @param tariff null if everybody pays as quoted
 * @param costs null if no costs are worked out
 */
public record RunTerms(long seed, TimeSettings time, String policy, List<String> zones, Hourly speedFactor,
        double noShowFeeShare, Tariff tariff, CostRates costs) {

    public RunTerms(long seed, TimeSettings time, String policy, List<String> zones, Hourly speedFactor,
            double noShowFeeShare) {
        this(seed, time, policy, zones, speedFactor, noShowFeeShare, null, null);
    }
}
