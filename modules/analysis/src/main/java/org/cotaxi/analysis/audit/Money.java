package org.cotaxi.analysis.audit;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.customer.CustomerEvent.CustomerMissed;
import org.cotaxi.domain.customer.CustomerEvent.CustomerServed;
import org.cotaxi.domain.customer.CustomerEvent.RideInterrupted;
import org.cotaxi.domain.customer.CustomerEvent.RideQuoted;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.customer.Quote;
import org.cotaxi.domain.customer.Reasons;
import org.cotaxi.domain.taxi.Rider;
import org.cotaxi.domain.taxi.TaxiEvent.PartyDroppedOff;
import org.cotaxi.domain.taxi.TaxiEvent.PartyLetOut;
import org.cotaxi.domain.taxi.TaxiEvent.PartyMissed;
import org.cotaxi.domain.taxi.TaxiState;

/** Each taxi takes what the quote makes due, and each customer pays what the taxi took. */
final class Money implements Check {
    private final Scene scene;
    private final Map<String, Long> takenCents = new LinkedHashMap<>();

    Money(Scene scene) {
        this.scene = scene;
    }

    @Override
    public void taxi(Event event, TaxiState before, TaxiState after) {
        if (event instanceof PartyDroppedOff dropoff) {
            take(dropoff.request(), dropoff.paidCents(), 1);
        } else if (event instanceof PartyMissed miss) {
            take(miss.request(), miss.paidCents(), scene.terms.noShowFeeShare());
        } else if (event instanceof PartyLetOut out) {
            Rider rider = before.rider(out.request());
            double ridden = rider == null || out.reason().equals(Reasons.BREAKDOWN) ? 0
                    : (out.time() - rider.seatedAt()) / (double) Math.max(1, rider.trip().directTicks());
            take(out.request(), out.paidCents(), Math.min(1, ridden));
        }
    }

    @Override
    public void customer(Event event, CustomerState before, CustomerState after) {
        if (event instanceof CustomerServed served) {
            pay(before.id(), served.paidCents());
        } else if (event instanceof CustomerMissed missed) {
            pay(before.id(), missed.paidCents());
        } else if (event instanceof RideInterrupted interrupted) {
            pay(before.id(), interrupted.paidCents());
        } else if (event instanceof RideQuoted quoted && quoted.quote().fareCents() < 0) {
            scene.report(Rule.MONEY, "is quoted a fare of " + amount(quoted.quote().fareCents()));
        }
    }

    @Override
    public void endCycle() {
        takenCents.forEach((request, cents) -> {
            if (cents != 0) {
                scene.report(Rule.MONEY, Entity.CUSTOMER, request, "never paid the " + amount(cents) + " taken for it");
            }
        });
        takenCents.clear();
    }

    private void take(String request, long cents, double shareOfFare) {
        takenCents.merge(request, cents, Long::sum);
        Quote quote = scene.customer(request).quote();
        long due = quote == null ? 0 : Math.round(shareOfFare * quote.fareCents());
        if (cents != due) {
            scene.report(Rule.MONEY,
                    "takes " + amount(cents) + " from request '" + request + "', which owes " + amount(due));
        }
    }

    private void pay(String request, long cents) {
        long taken = Objects.requireNonNullElse(takenCents.remove(request), 0L);
        if (cents != taken) {
            scene.report(Rule.MONEY, "pays " + amount(cents) + ", but its taxi took " + amount(taken));
        }
    }

    private static String amount(long cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }
}
