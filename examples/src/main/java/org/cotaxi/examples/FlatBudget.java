package org.cotaxi.examples;

import java.util.Map;
import org.cotaxi.domain.behaviour.Customer;
import org.cotaxi.domain.behaviour.QuoteAcceptance;
import org.cotaxi.domain.customer.Quote;

/** Takes a quote if the party's whole fare is within {@code budget}. Shows how a plug-in gets parameters. */
public final class FlatBudget implements QuoteAcceptance {
    private final long budgetCents;

    public FlatBudget(Map<String, Object> parameters) {
        if (parameters.size() != 1 || !(parameters.get("budget") instanceof Number budget)) {
            throw new IllegalArgumentException("give one parameter, the number 'budget'");
        }
        budgetCents = Math.round(100 * budget.doubleValue());
    }

    @Override
    public boolean accepts(Customer customer, Quote quote) {
        return quote.fareCents() <= budgetCents;
    }
}
