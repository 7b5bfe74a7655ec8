package org.cotaxi.analysis.tables;

import java.util.Map;
import java.util.Set;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.control.ControlEvent.CycleDispatched;
import org.cotaxi.domain.control.ControlEvent.PartitionSolved;
import org.cotaxi.domain.control.ControlEvent.RefusalsCheapened;
import org.cotaxi.domain.customer.Reasons;
import org.cotaxi.domain.customer.RequestStatus;
import org.cotaxi.domain.street.Channel;

/** The circumstances in which requests were lost for want of a taxi: idle taxis, overload, searches cut short. */
final class LostRequests {
    static final String FOR_WANT_OF_A_TAXI = "lost_requests";
    static final String IN_THE_STREET = "lost_in_street";
    static final String IDLE_SHARE = "idle_share_at_loss";
    static final String AT_SEARCH_LIMIT = "capped_rejections";
    static final String IN_OVERLOAD = "overload_rejections";

    private static final Set<String> WANT_OF_A_TAXI =
            Set.of(Reasons.NO_TAXI, Reasons.DEADLINE, Reasons.WORKING_TIME, Reasons.QUEUE_ORDER, Reasons.COST,
                    Reasons.FULLY_BOOKED);
    /** A solver that stops nearer than this to its bound has little left to find. */
    private static final double WIDE_GAP = 0.05;

    private final FoldState fold;
    private int dispatchableFree;
    private int cappedAt = -1;
    private int overloadedAt = -1;
    private int countedAt = -1;
    private double idleShareNow;
    private long lost;
    private long lostNow;
    private long inTheStreet;
    private double idleShares;
    private long atSearchLimit;
    private long inOverload;

    LostRequests(FoldState fold) {
        this.fold = fold;
    }

    void inCity(Event event) {
        if (event instanceof CycleDispatched dispatched) {
            dispatchableFree = dispatched.freeTaxis();
        } else if (event instanceof PartitionSolved solved
                && (solved.cappedTaxis() > 0 || solved.cappedSolver() && Cycles.gap(solved) > WIDE_GAP)) {
            cappedAt = fold.period.now();
        } else if (event instanceof RefusalsCheapened) {
            overloadedAt = fold.period.now();
        }
    }

    /** Call it as the request ends. */
    void add(Journey journey) {
        boolean rejected = journey.status == RequestStatus.REJECTED;
        if (journey.status == RequestStatus.GAVE_UP || rejected && WANT_OF_A_TAXI.contains(journey.reason)) {
            lost++;
            inTheStreet += journey.channel == Channel.PHONE ? 0 : 1;
            // Taxis that are idle now are of no use to a later booking, or are kept free for one.
            if (journey.end >= journey.asked.wantedAt() && !Reasons.FULLY_BOOKED.equals(journey.reason)) {
                lostNow++;
                idleShares += idleShare();
            }
            boolean forCost = rejected && journey.reason.equals(Reasons.COST);
            if (forCost && overloadedAt == fold.period.now()) {
                inOverload++;
            } else if (forCost && cappedAt == fold.period.now()) {
                atSearchLimit++;
            }
        }
    }

    void write(Map<String, Number> summary) {
        summary.put(FOR_WANT_OF_A_TAXI, lost);
        summary.put(IN_THE_STREET, inTheStreet);
        summary.put(IDLE_SHARE, Indicator.quotient(idleShares, lostNow));
        summary.put(AT_SEARCH_LIMIT, atSearchLimit);
        summary.put(IN_OVERLOAD, inOverload);
    }

    /** A taxi that rests, charges or is being repaired is not idle, and nor is one that has just been given a ride. */
    private double idleShare() {
        if (countedAt != fold.period.now()) {
            countedAt = fold.period.now();
            long withoutRide = fold.taxis.values().stream().filter(taxi -> !taxi.active()).count();
            idleShareNow = (double) Math.min(withoutRide, dispatchableFree) / Math.max(1, fold.taxis.size());
        }
        return idleShareNow;
    }
}
