package org.cotaxi.domain.behaviour;

import org.cotaxi.domain.customer.Quote;

/** Whether a customer takes a quote. */
public interface QuoteAcceptance {
    boolean accepts(Customer customer, Quote quote);
}
