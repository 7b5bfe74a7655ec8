package org.cotaxi.domain.control;

import java.util.List;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.settings.TimeSettings;

/**
 * The settings that tables and audits need, so that they can be made from the events alone.
 *
 * @param policy the dispatcher's name
 * @param zones every zone's id, by index
 */
public record RunTerms(long seed, TimeSettings time, String policy, List<String> zones, Hourly speedFactor,
        double noShowFeeShare) {
}
