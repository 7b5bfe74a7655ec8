package org.cotaxi.simulation.scenario;

import java.util.function.Consumer;

/** Warns of keys that are set to no effect. They are no error, since a sweep may vary the source they belong to. */
final class IdleKeys {
    private IdleKeys() {
    }

    static void report(Values values, Consumer<String> warnings) {
        for (String key : Keys.all()) {
            String reason = switch (key) {
                case "network.crs", "network.modes", "network.length-unit-m", "network.time-unit-s" ->
                        without(values, "network.file");
                case "demand.columns", "demand.modes" -> without(values, "demand.file");
                case "demand.zone-property" -> without(values, "demand.zones");
                case "demand.party-shares" -> beside(values, "demand.file");
                case "demand.trip-length.min-m", "demand.trip-length.mean-m", "demand.trip-length.deviation-m",
                        TripLengths.LONGEST_MEAN -> TripLengths.idle(values, key);
                case DemandKeys.DECAY -> without(values, "demand.per-hour");
                case "demand.zone-size-m" -> beside(values, "demand.zones");
                case "fleet.max-working-time", "fleet.replace-after-ride", FreeTaxiKeys.PLACEMENT ->
                        values.isDefault("fleet.extra") ? beside(values, "fleet.file") : null;
                case "fares.flag", "fares.step", "fares.step-m", "fares.step-time" ->
                        values.isDefault("fares.metered") ? "while fares.metered is none" : null;
                case "dispatch.checkpoint-interval" -> values.flag("dispatch.divert") ? "beside dispatch.divert" : null;
                case "dispatch.eta", "dispatch.theta", "dispatch.finder-theta", "dispatch.queue-order",
                        "dispatch.max-groups" -> "joint-partition".equals(values.text("dispatch.policy"))
                        ? "while dispatch.policy is joint-partition, whose keys are under dispatch.joint" : null;
                case CoverageKeys.MAX_WALK, CoverageKeys.CHOICES -> CoverageKeys.hasStops(values) ? null
                        : "without " + CoverageKeys.STOPS + " or " + CoverageKeys.SPACING;
                case FleetKinds.VEHICLES, FleetKinds.KINDS -> without(values, "fleet.file");
                case "market.calls-per-company" -> without(values, MarketKeys.COMPANIES);
                case FaultKeys.REFERENCE_FEE -> without(values, FaultKeys.HALVING_FEE);
                case "pricing.parameters" -> withoutClass(values, "pricing.policy");
                case "traffic.parameters" -> withoutClass(values, "traffic.travel-time");
                case "rebalancing.parameters" -> withoutClass(values, "rebalancing.policy");
                default -> key.startsWith("traffic.") ? TrafficKeys.idle(values, key)
                        : key.startsWith("pricing.") ? PricingKeys.idle(values, key) : OperationKeys.idle(values, key);
            };
            if (reason != null && !values.isDefault(key)) {
                warnings.accept(values.error(key, "has no effect " + reason).getMessage());
            }
        }
    }

    private static String without(Values values, String key) {
        return values.has(key) ? null : "without " + key;
    }

    private static String withoutClass(Values values, String key) {
        return values.has(key) && ExtensionKeys.isClassName(values.text(key))
                || OutsideKeys.is(values, key, OutsideKeys.PROCESS) ? null : "unless " + key + " is a class";
    }

    private static String beside(Values values, String key) {
        return values.has(key) ? "beside " + key : null;
    }
}
