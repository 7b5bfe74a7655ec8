package org.cotaxi.analysis.tables;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.RequestStatus;
import org.cotaxi.domain.input.FaultKind;

/** What is put down to one kind of fault. */
final class FaultCost {
    private static final Set<FaultKind> ENDING_AN_APPROACH = EnumSet.of(FaultKind.NO_SHOW, FaultKind.WRONG_PARTY,
            FaultKind.CANCELLATION, FaultKind.LATE_CANCELLATION, FaultKind.BREAKDOWN);

    static final List<Column<FaultCost>> COLUMNS = List.of(
            Column.text("kind", it -> it.name),
            Column.whole("struck", it -> it.struck),
            Column.whole("requests", it -> it.requests),
            Column.whole("promises_broken", it -> it.late + it.letDown),
            Column.whole("late", it -> it.late),
            Column.tenths("total_lateness_s", it -> it.latenessTicks),
            Column.tenths("max_lateness_s", it -> it.late == 0 ? Row.ABSENT : it.maxLatenessTicks),
            Column.whole("let_down", it -> it.letDown),
            Column.number("wasted_km", it -> it.endsApproaches
                    ? Indicator.quotient(it.wastedDm, Indicator.DM_PER_KM) : null),
            Column.cents("revenue_lost", it -> it.lostCents));
    static final List<Indicator<Collection<FaultCost>>> TOTALS = List.of(
            Indicator.count("faults", sum(it -> it.struck)),
            Indicator.count("fault_promises_broken", sum(it -> it.late + it.letDown)),
            Indicator.scaled("fault_lateness_s", sum(it -> it.latenessTicks), Ticks.SECOND),
            Indicator.scaled("fault_wasted_km", sum(it -> it.wastedDm), Indicator.DM_PER_KM),
            Indicator.scaled("fault_revenue_lost", sum(it -> it.lostCents), 100));

    final String name;
    /** Whether it strikes roads. */
    boolean onRoads;
    long struck;
    long wastedDm;
    private final boolean endsApproaches;
    private long requests;
    private long late;
    private long latenessTicks;
    private long maxLatenessTicks;
    private long letDown;
    private long lostCents;

    FaultCost(FaultKind kind) {
        name = kind.key();
        endsApproaches = ENDING_AN_APPROACH.contains(kind);
    }

    /** For a plug-in's fault, which may have any effect. */
    FaultCost(String name) {
        this.name = name;
        endsApproaches = true;
    }

    /** Takes a request that has ended. {@code own} is whether this fault was the customer's own. */
    void charge(Journey journey, boolean own) {
        requests++;
        boolean undelivered = journey.status == RequestStatus.REJECTED || journey.status == RequestStatus.GAVE_UP
                || journey.status == RequestStatus.INTERRUPTED || journey.status == RequestStatus.BROKEN;
        if (journey.served() && journey.latenessTicks() > 0) {
            late++;
            latenessTicks += journey.latenessTicks();
            maxLatenessTicks = Math.max(maxLatenessTicks, journey.latenessTicks());
        } else if (own || undelivered) {
            letDown += own ? 0 : 1;
            // A meter can pass its estimate before the ride is cut short, which gains nothing.
            lostCents += Math.max(0, journey.quote.fareCents() - journey.paidCents);
        }
    }

    private static ToLongFunction<Collection<FaultCost>> sum(ToLongFunction<FaultCost> part) {
        return costs -> costs.stream().mapToLong(part).sum();
    }
}
