package org.cotaxi.analysis.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a run's indicators should make its reader ask before using them. docs/warnings.md gives the thresholds. */
public final class ResultWarnings {
    /** Fewer lost requests than this are as likely chance as a pattern. */
    private static final int FEWEST_LOST = 5;
    private static final double MANY_LOST = 0.1;
    private static final double FAR_TOO_MANY_LOST = 1.0 / 3;
    private static final double MANY_IDLE = 0.25;
    private static final double LONG_LATENESS_S = 900;
    private static final double MANY_CAPPED_REJECTIONS = 0.01;
    private static final double MANY_CAPPED_SEARCHES = 0.25;

    private final Map<String, Number> indicators;
    private final List<String> texts = new ArrayList<>();

    private ResultWarnings(Map<String, Number> indicators) {
        this.indicators = indicators;
    }

    /** One line for each finding, with what to change. An indicator that is missing counts as 0. */
    public static List<String> of(Map<String, Number> indicators) {
        ResultWarnings warnings = new ResultWarnings(indicators);
        warnings.checkSettling();
        warnings.checkFleet();
        warnings.checkOverload();
        warnings.checkSearchLimits();
        return List.copyOf(warnings.texts);
    }

    private void checkSettling() {
        if (indicators.get(Settling.SETTLED) != null && get(Settling.SETTLED) == 0) {
            add("the market has not settled: the drivers working, the requests served or the mean wait are still"
                    + " changing at the end of the %,.0f measured days, so the figures are not those of the long run."
                    + " See days.csv, and raise days and time.settling-days", get("days"));
        } else if (get(Settling.DAYS_TO_LEAVE_OUT) > 0) {
            add("the market was still settling on the first %,.0f of the %,.0f measured days, which biases the"
                    + " figures. Raise time.settling-days by that many", get(Settling.DAYS_TO_LEAVE_OUT), get("days"));
        }
    }

    private void checkFleet() {
        double requests = wantingATaxi();
        double lost = get(LostRequests.FOR_WANT_OF_A_TAXI);
        double idle = get(LostRequests.IDLE_SHARE);
        if (lost >= FEWEST_LOST && lost >= MANY_LOST * requests && idle >= MANY_IDLE) {
            add("%,.0f of %,.0f requests were rejected or gave up while on average %.0f%% of the taxis stood idle%s"
                    + " `cotaxi why` explains each", lost, requests, 100 * idle, adviceOnIdleTaxis());
        } else if (lost >= FEWEST_LOST && lost >= FAR_TOO_MANY_LOST * requests) {
            add("the fleet is far too small: %,.0f of %,.0f requests were rejected or gave up while on average %.0f%%"
                    + " of the taxis were free, so waits and detours describe only those who were served. Raise"
                    + " fleet.size or fleet.extra, or lower demand.scale", lost, requests, 100 * idle);
        } else if (get("late") >= Math.max(FEWEST_LOST, requests / 2) && get("mean_lateness_s") >= LONG_LATENESS_S) {
            add("%,.0f of %,.0f requests arrived late, by %,.0f min on average. Unless faults held them up, the fleet"
                    + " is far too small: raise fleet.size or fleet.extra, or lower demand.scale", get("late"),
                    requests, get("mean_lateness_s") / 60);
        }
    }

    /** Nobody sends a taxi to those in the street, so neither rebalancing nor a looser promise would help them. */
    private String adviceOnIdleTaxis() {
        if (get(LostRequests.IN_THE_STREET) > get(LostRequests.FOR_WANT_OF_A_TAXI) / 2) {
            return " or cruised elsewhere. Most were hailing or at a rank, and no free taxi came by in time. Let them"
                    + " phone with market.then-phone, walk to busier streets with market.walk.to-corner or wait longer"
                    + " with market.max-wait, or change where free taxis go under market.free-taxis.";
        }
        return ", too far away or not worth sending. " + (get("rebalancing_moves") > 0
                ? "Rebalancing did not bring them near enough, so"
                : "Without fleet.placement = demand and a rebalancing.policy, set those first. Otherwise")
                + " the area is too wide for the promise: raise fleet.size, service.alpha or service.max-wait, or"
                + " gather generated trips with demand.decay-m.";
    }

    private void checkOverload() {
        double rejected = get(LostRequests.IN_OVERLOAD);
        if (rejected >= FEWEST_LOST && rejected >= MANY_CAPPED_REJECTIONS * wantingATaxi()) {
            add("the fleet was overloaded, and %,.0f requests that fitted a taxi were rejected while the dispatcher"
                    + " was refusing costly trips to serve more people. That favours short trips: see the served share"
                    + " by trip length, and raise fleet.size or dispatch.joint.overload-refusal", rejected);
        }
    }

    private void checkSearchLimits() {
        double rejected = get(LostRequests.AT_SEARCH_LIMIT);
        double searches = get("capped_taxi_cycle_share");
        if (rejected > 0 && rejected >= MANY_CAPPED_REJECTIONS * wantingATaxi() || searches >= MANY_CAPPED_SEARCHES) {
            add("a search limit may have decided this result: %.0f%% of the taxis' searches were cut short, and %,.0f"
                    + " requests that fitted a taxi were rejected in a cycle in which a limit bound. Raise %s and see"
                    + " whether the figures move", 100 * searches, rejected, searches > 0
                    ? "dispatch.max-groups and dispatch.max-orders (for joint-partition,"
                            + " dispatch.joint.groups-per-taxi)"
                    : "dispatch.solver-nodes and dispatch.price-steps");
        }
    }

    private double wantingATaxi() {
        return get("requests") - get("chose_other_mode") - get("left_service");
    }

    private double get(String key) {
        Number value = indicators.get(key);
        return value == null ? 0 : value.doubleValue();
    }

    private void add(String format, Object... values) {
        texts.add(String.format(Locale.ROOT, format, values));
    }
}
