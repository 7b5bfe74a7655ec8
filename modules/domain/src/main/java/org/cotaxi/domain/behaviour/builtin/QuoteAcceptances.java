package org.cotaxi.domain.behaviour.builtin;

import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.Customer;
import org.cotaxi.domain.behaviour.CustomerProfile;
import org.cotaxi.domain.behaviour.QuoteAcceptance;
import org.cotaxi.domain.customer.Quote;

/**
 * Ways to weigh a quote. A fare is per person, and the time is the promised one: from the time asked for to the latest
 * arrival. A customer draws once for all attempts, so one who asks again and hears the same quote takes it again.
 */
public final class QuoteAcceptances {
    private record BlindToFares(QuoteAcceptance rule) implements QuoteAcceptance {
        @Override
        public boolean accepts(Customer customer, Quote quote) {
            return rule.accepts(customer, quote);
        }
    }

    private QuoteAcceptances() {
    }

    /** Whether the answer is known to be the same at any fare. Of a user's class that is never known. */
    public static boolean ignoresFares(QuoteAcceptance acceptance) {
        return acceptance == CustomerProfile.DEFAULT.acceptance() || acceptance instanceof BlindToFares;
    }

    public static QuoteAcceptance byChance(double probability) {
        return new BlindToFares((customer, quote) -> taste(customer) < probability);
    }

    /** @param maxDelayTicks the limit on the promised time beyond the direct one */
    public static QuoteAcceptance thresholds(double maxFare, double maxFarePerKm, int maxTicks, int maxDelayTicks) {
        QuoteAcceptance rule = (customer, quote) -> {
            double fare = farePerPerson(customer, quote);
            int promised = promisedTicks(quote);
            return fare <= maxFare && fare / Math.max(1, quote.directDm()) * 10_000 <= maxFarePerKm
                    && promised <= maxTicks && promised - quote.directTicks() <= maxDelayTicks;
        };
        return Math.min(maxFare, maxFarePerKm) == Double.POSITIVE_INFINITY ? new BlindToFares(rule) : rule;
    }

    /** A binary logit against an alternative of utility 0. A term per kilometre stands for that alternative's cost. */
    public static QuoteAcceptance logit(double constant, double perFare, double perMinute, double perKm) {
        QuoteAcceptance rule = (customer, quote) -> {
            double utility = constant + perFare * farePerPerson(customer, quote)
                    + perMinute * promisedTicks(quote) / Ticks.MINUTE + perKm * quote.directDm() / 10_000;
            return taste(customer) < 1 / (1 + StrictMath.exp(-utility));
        };
        return perFare == 0 ? new BlindToFares(rule) : rule;
    }

    private static double taste(Customer customer) {
        return customer.situation().dice(customer.request().traveller(), "taste", 0).uniform();
    }

    private static double farePerPerson(Customer customer, Quote quote) {
        return quote.fareCents() / (100.0 * customer.request().party());
    }

    private static int promisedTicks(Quote quote) {
        return quote.latestArrival() - quote.pickupFrom() + (quote.walks() == null ? 0 : quote.walks().ticks());
    }
}
