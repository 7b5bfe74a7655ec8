package org.cotaxi.analysis.tables;

import static org.cotaxi.analysis.tables.IndicatorInfo.COUNT;
import static org.cotaxi.analysis.tables.IndicatorInfo.CURRENCY;
import static org.cotaxi.analysis.tables.IndicatorInfo.DISPATCH;
import static org.cotaxi.analysis.tables.IndicatorInfo.FAULTS;
import static org.cotaxi.analysis.tables.IndicatorInfo.FLEET;
import static org.cotaxi.analysis.tables.IndicatorInfo.MONEY;
import static org.cotaxi.analysis.tables.IndicatorInfo.REQUESTS;
import static org.cotaxi.analysis.tables.IndicatorInfo.SHARE;
import static org.cotaxi.analysis.tables.IndicatorInfo.WAITS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The label, unit and group of each built-in key of {@code summary.json}. A new indicator needs a line here. */
final class BuiltInIndicators {
    static final List<String> GROUPS = List.of(REQUESTS, WAITS, FLEET, MONEY, FAULTS, DISPATCH);
    /** Each reason for a rejection, a dispatcher's own too, has a count under this prefix. */
    static final String REJECTED = "rejected_";

    private static final Map<String, IndicatorInfo> BY_KEY = Stream.of(
            new IndicatorInfo("requests", "Requests", COUNT, REQUESTS),
            new IndicatorInfo("served", "Served", COUNT, REQUESTS),
            new IndicatorInfo("rejected", "Rejected", COUNT, REQUESTS),
            new IndicatorInfo("declined", "Declined", COUNT, REQUESTS),
            new IndicatorInfo("chose_other_mode", "Declined for another mode", COUNT, REQUESTS),
            new IndicatorInfo("left_service", "Declined, having given the service up", COUNT, REQUESTS),
            new IndicatorInfo("cancelled", "Cancelled", COUNT, REQUESTS),
            new IndicatorInfo("no_show", "No-shows", COUNT, REQUESTS),
            new IndicatorInfo("interrupted", "Interrupted", COUNT, REQUESTS),
            new IndicatorInfo("gave_up", "Gave up", COUNT, REQUESTS),
            new IndicatorInfo("bookings", "Requests booked ahead", COUNT, REQUESTS),
            new IndicatorInfo("refused_bookings", "Refused bookings", COUNT, REQUESTS),
            new IndicatorInfo("broken_bookings", "Accepted bookings that were broken", COUNT, REQUESTS),
            new IndicatorInfo("late_bookings", "Accepted bookings that were kept late", COUNT, REQUESTS),
            new IndicatorInfo("unfinished", "Unfinished", COUNT, REQUESTS),
            new IndicatorInfo("served_share", "Share of requests served", SHARE, REQUESTS),
            new IndicatorInfo("served_share_in_reach", "Share served of those in reach", SHARE, REQUESTS),
            new IndicatorInfo("people", "People", COUNT, REQUESTS),
            new IndicatorInfo("served_people", "Served people", COUNT, REQUESTS),
            new IndicatorInfo("refused_people", "Refused people", COUNT, REQUESTS),
            new IndicatorInfo("shared_share", "Share of trips shared", SHARE, REQUESTS),
            new IndicatorInfo("warm_up_requests", "Warm-up requests", COUNT, REQUESTS),
            new IndicatorInfo("postponed_requests", "Postponed by an earlier trip", COUNT, REQUESTS),
            new IndicatorInfo("lost_requests", "Requests lost for want of a taxi", COUNT, REQUESTS),
            new IndicatorInfo("lost_in_street", "Requests lost while hailing or at a rank", COUNT, REQUESTS),
            new IndicatorInfo("warnings", "Warnings", COUNT, REQUESTS),
            new IndicatorInfo("days", "Days measured", COUNT, REQUESTS),
            new IndicatorInfo(Settling.SETTLED, "Market has settled (1) or not (0)", COUNT, REQUESTS),
            new IndicatorInfo(Settling.DAYS_TO_LEAVE_OUT, "Measured days on which the market still settled", COUNT,
                    REQUESTS),
            new IndicatorInfo("zone_served_gini", "Inequality of the served share between zones", "Gini", REQUESTS),
            new IndicatorInfo("zone_wait_gini", "Inequality of waits between zones", "Gini", WAITS),
            new IndicatorInfo("mean_wait_s", "Mean wait", "s", WAITS),
            new IndicatorInfo("max_wait_s", "Max wait", "s", WAITS),
            new IndicatorInfo("mean_walk_s", "Mean walk", "s", WAITS),
            new IndicatorInfo("mean_detour_s", "Mean detour", "s", WAITS),
            new IndicatorInfo("mean_direct_s", "Mean direct time", "s", WAITS),
            new IndicatorInfo("level_of_service_index", "Level of service index", "ratio", WAITS),
            new IndicatorInfo("ride_time_index", "Ride time index", "ratio", WAITS),
            new IndicatorInfo("late", "Late arrivals", COUNT, WAITS),
            new IndicatorInfo("mean_lateness_s", "Mean lateness", "s", WAITS),
            new IndicatorInfo("max_lateness_s", "Max lateness", "s", WAITS),
            new IndicatorInfo("late_pickups", "Late pickups", COUNT, WAITS),
            new IndicatorInfo("p50_wait_s", "50th percentile of wait", "s", WAITS),
            new IndicatorInfo("p90_wait_s", "90th percentile of wait", "s", WAITS),
            new IndicatorInfo("p95_wait_s", "95th percentile of wait", "s", WAITS),
            new IndicatorInfo("p99_wait_s", "99th percentile of wait", "s", WAITS),
            new IndicatorInfo("p50_detour_s", "50th percentile of detour", "s", WAITS),
            new IndicatorInfo("p90_detour_s", "90th percentile of detour", "s", WAITS),
            new IndicatorInfo("p95_detour_s", "95th percentile of detour", "s", WAITS),
            new IndicatorInfo("p99_detour_s", "99th percentile of detour", "s", WAITS),
            new IndicatorInfo("direct_km", "Direct distance of served requests", "km", FLEET),
            new IndicatorInfo("drivers_working", "Drivers working on an average day", COUNT, FLEET),
            new IndicatorInfo("rides", "Rides", COUNT, FLEET),
            new IndicatorInfo("refused_rides", "Refused rides", COUNT, FLEET),
            new IndicatorInfo("active_taxi_hours", "Time on rides", "taxi-hours", FLEET),
            new IndicatorInfo("on_duty_taxi_hours", "Time on duty", "taxi-hours", FLEET),
            new IndicatorInfo("duty_hours_after_run", "Time on duty after the run", "taxi-hours", FLEET),
            new IndicatorInfo("idle_share_at_loss", "Share of taxis idle when a request was lost", SHARE, FLEET),
            new IndicatorInfo("people_per_taxi_hour", "People per taxi hour", "people per hour", FLEET),
            new IndicatorInfo("vehicle_km", "Distance driven", "km", FLEET),
            new IndicatorInfo("empty_km", "Distance driven empty", "km", FLEET),
            new IndicatorInfo("empty_share", "Share of driving with nobody on board", SHARE, FLEET),
            new IndicatorInfo("person_km", "Distance travelled by passengers", "km", FLEET),
            new IndicatorInfo("occupancy", "Occupancy", "people", FLEET),
            new IndicatorInfo("efficiency", "Efficiency", "direct km per km", FLEET),
            new IndicatorInfo("depot_return_km", "Distance driven back to depots", "km", FLEET),
            new IndicatorInfo("late_at_depot", "Shifts that got back to the depot late", COUNT, FLEET),
            new IndicatorInfo("breaks", "Breaks", COUNT, FLEET),
            new IndicatorInfo("break_hours", "Time on breaks", "taxi-hours", FLEET),
            new IndicatorInfo("rebalancing_moves", "Rebalancing moves", COUNT, FLEET),
            new IndicatorInfo("charges", "Charges", COUNT, FLEET),
            new IndicatorInfo("charging_hours", "Time spent charging", "taxi-hours", FLEET),
            new IndicatorInfo("charger_queue_hours", "Time in queues for chargers", "taxi-hours", FLEET),
            new IndicatorInfo("lowest_charge", "Lowest charge", SHARE, FLEET),
            new IndicatorInfo("flat_taxis", "Taxis with a flat battery", COUNT, FLEET),
            new IndicatorInfo("flat_km", "Distance driven on a flat battery", "km", FLEET),
            new IndicatorInfo("revenue", "Revenue", CURRENCY, MONEY),
            new IndicatorInfo("commission", "Platform's commission", CURRENCY, MONEY),
            new IndicatorInfo("driver_income_gini", "Inequality of drivers' income", "Gini", MONEY),
            new IndicatorInfo("hourly_income_gini", "Inequality of drivers' income per hour", "Gini", MONEY),
            new IndicatorInfo("mean_fare", "Mean fare", CURRENCY, MONEY),
            new IndicatorInfo("sharers_saving_share", "Saving of those who agreed to share", SHARE, MONEY),
            new IndicatorInfo("revenue_per_km", "Revenue for the distance driven", "currency per km", MONEY),
            new IndicatorInfo("walk_cost", "Walk cost", CURRENCY, MONEY),
            new IndicatorInfo("wait_cost", "Wait cost", CURRENCY, MONEY),
            new IndicatorInfo("ride_cost", "Ride cost", CURRENCY, MONEY),
            new IndicatorInfo("unserved_cost", "Unserved cost", CURRENCY, MONEY),
            new IndicatorInfo("customer_cost", "Customer cost", CURRENCY, MONEY),
            new IndicatorInfo("driver_cost", "Driver cost", CURRENCY, MONEY),
            new IndicatorInfo("driver_profit", "Driver profit", CURRENCY, MONEY),
            new IndicatorInfo("external_cost", "External cost", CURRENCY, MONEY),
            new IndicatorInfo("infrastructure_cost", "Infrastructure cost", CURRENCY, MONEY),
            new IndicatorInfo("operating_cost", "Operating cost", CURRENCY, MONEY),
            new IndicatorInfo("subsidy", "Subsidy", CURRENCY, MONEY),
            new IndicatorInfo("cost_per_trip", "Operating cost per served trip", "currency per request", MONEY),
            new IndicatorInfo("subsidy_per_trip", "Subsidy per served trip", "currency per request", MONEY),
            new IndicatorInfo("lost_trip_cost", "Cost of lost trips", CURRENCY, MONEY),
            new IndicatorInfo("social_cost", "Social cost", CURRENCY, MONEY),
            new IndicatorInfo("social_cost_per_request", "Social cost per request", "currency per request", MONEY),
            new IndicatorInfo("system_cost", "System cost", CURRENCY, MONEY),
            new IndicatorInfo("driver_profit_per_hour", "Driver profit per hour", "currency per hour", MONEY),
            new IndicatorInfo("system_cost_per_request", "System cost per request", "currency per request", MONEY),
            new IndicatorInfo("faults", "Faults", COUNT, FAULTS),
            new IndicatorInfo("fault_promises_broken", "Promises broken by faults", COUNT, FAULTS),
            new IndicatorInfo("fault_lateness_s", "Lateness charged to faults", "s", FAULTS),
            new IndicatorInfo("fault_wasted_km", "Driving wasted by faults", "km", FAULTS),
            new IndicatorInfo("fault_revenue_lost", "Revenue lost to faults", CURRENCY, FAULTS),
            new IndicatorInfo("cycles", "Cycles", COUNT, DISPATCH),
            new IndicatorInfo("mean_cycle_requests", "Mean requests per cycle", COUNT, DISPATCH),
            new IndicatorInfo("mean_cycle_groups", "Mean groups per cycle", COUNT, DISPATCH),
            new IndicatorInfo("mean_cycle_requests_to_end", "Mean requests per cycle, until requests stop",
                    COUNT, DISPATCH),
            new IndicatorInfo("mean_cycle_groups_to_end", "Mean groups per cycle, until requests stop",
                    COUNT, DISPATCH),
            new IndicatorInfo("partitions", "Partitions", COUNT, DISPATCH),
            new IndicatorInfo("mean_gap", "Mean gap", SHARE, DISPATCH),
            new IndicatorInfo("max_gap", "Max gap", SHARE, DISPATCH),
            new IndicatorInfo("searched_partitions", "Partitions in which Choco searched", COUNT, DISPATCH),
            new IndicatorInfo("searched_partition_share", "Share of partitions in which Choco searched", SHARE,
                    DISPATCH),
            new IndicatorInfo("search_nodes", "Nodes of Choco's searches", COUNT, DISPATCH),
            new IndicatorInfo("capped_rejections", "Rejections in cycles cut short by a cap", COUNT, DISPATCH),
            new IndicatorInfo("overload_rejections", "Rejections while refusals were cheapened", COUNT, DISPATCH),
            new IndicatorInfo("capped_cycles", "Cycles cut short by a cap", COUNT, DISPATCH),
            new IndicatorInfo("capped_cycle_share", "Share of cycles cut short by a cap", SHARE, DISPATCH),
            new IndicatorInfo("capped_taxi_cycles", "Searches for groups cut short by a cap", COUNT, DISPATCH),
            new IndicatorInfo("capped_taxi_cycle_share", "Share of searches for groups cut short by a cap",
                    SHARE, DISPATCH))
            .collect(Collectors.toUnmodifiableMap(IndicatorInfo::key, info -> info));

    private BuiltInIndicators() {
    }

    static boolean has(String key) {
        return BY_KEY.containsKey(key) || key.startsWith(REJECTED);
    }

    static Optional<IndicatorInfo> find(String key) {
        return key.startsWith(REJECTED) ? Optional.of(new IndicatorInfo(key,
                "Rejected: " + key.substring(REJECTED.length()).replace('_', ' '), COUNT, REQUESTS))
                : Optional.ofNullable(BY_KEY.get(key));
    }
}
