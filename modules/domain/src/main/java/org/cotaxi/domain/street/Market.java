package org.cotaxi.domain.street;

import java.util.List;
import java.util.Map;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.settings.Rate;

/**
 * The channels through which customers and taxis meet. A customer who neither hails nor goes to a rank phones.
 *
 * @param longestWaitTicks nobody who tries the street waits longer, however patient
 * @param phoneChance the chance of leaving the street and phoning, after each {@code reconsiderTicks} of waiting
 * @param companies the driver profiles that take calls, each for itself; empty for one dispatcher of all taxis
 */
public record Market(Rate hail, Rate rank, int longestWaitTicks, int reconsiderTicks, double phoneChance,
        Walking walking, FreeTaxis freeTaxis, List<String> companies, int callsPerCompany) {

    /** Everybody phones one dispatcher. */
    public static final Market PHONE_ONLY = new Market(Rate.ZERO, Rate.ZERO, Ticks.HOUR, Ticks.HOUR, 0,
            new Walking(5, 1, 0, 0, 0, false), new FreeTaxis(null, null, Ticks.HOUR, false, 1, Map.of()), List.of(), 1);

    /** Whether any customer or taxi looks for the other on the street. */
    public boolean usesStreet() {
        return !hail.isZero() || any(freeTaxis.cruiseShare()) || usesRanks();
    }

    public boolean usesRanks() {
        return !rank.isZero() || any(freeTaxis.rankShare());
    }

    /** Whether customers have a channel or a company to choose. */
    public boolean offersChoice() {
        return !hail.isZero() || !rank.isZero() || !companies.isEmpty();
    }

    /**
     * The company that gets a customer's call, or null if there are none. The first is drawn evenly, and the others
     * follow in turn.
     *
     * @param call counted from 0
     */
    public String company(String request, int call, Situation situation) {
        return companies.isEmpty() ? null : companies.get(
                (situation.dice(request, "company", 0).below(companies.size()) + call / callsPerCompany)
                        % companies.size());
    }

    private static boolean any(Hourly share) {
        return share != null && share.max() > 0;
    }
}
