package org.cotaxi.simulation.scenario;

import com.typesafe.config.Config;
import java.util.Set;
import java.util.function.Consumer;
import org.cotaxi.domain.Extensions;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.ModeChoice;
import org.cotaxi.domain.behaviour.Population;
import org.cotaxi.domain.behaviour.builtin.QuoteAcceptances;
import org.cotaxi.domain.fare.Pricing;
import org.cotaxi.domain.fare.Surge;
import org.cotaxi.domain.fare.ZonePricing;

/** Reads {@code pricing.policy}, whose class may price each quote, each zone, or both. */
final class PricingKeys {
    static final String POLICY = "pricing.policy";
    static final String SHARING_DISCOUNT = "pricing.sharing-discount";
    private static final String SURGE = "surge";
    private static final Set<String> VARYING = Set.of(SURGE, OutsideKeys.PROCESS, OutsideKeys.ACTIONS);

    private final Values values;
    private final String name;
    private final Config parameters;
    private final Surge surge;

    PricingKeys(Values values) {
        this.values = values;
        name = values.has(POLICY) ? values.text(POLICY) : "fixed";
        parameters = values.block("pricing.parameters");
        if (!name.equals("fixed") && !VARYING.contains(name) && !ExtensionKeys.isClassName(name)) {
            throw Values.wrong(POLICY, values.value(POLICY), "fixed, surge, process, actions or a class name");
        }
        surge = new Surge(values.ticks("pricing.surge.interval", 0, Ticks.DAY),
                values.ticks("pricing.surge.window", Ticks.SECOND, Ticks.DAY),
                values.number("pricing.surge.radius-m", 0, 100_000),
                values.number("pricing.surge.elasticity", 0.05, 20),
                values.number("pricing.surge.most", 1, ZonePricing.MOST_MULTIPLIER));
    }

    Extensions addTo(Extensions all, ClassLoader loader) {
        if (!ExtensionKeys.isClassName(name)) {
            return name.equals(SURGE) ? all.with(ZonePricing.class, surge) : all;
        }
        if (!pricesZones(loader)) {
            return all.with(Pricing.class, ExtensionKeys.instance(values, POLICY, Pricing.class, parameters, loader));
        }
        ZonePricing rule = ExtensionKeys.instance(values, POLICY, ZonePricing.class, parameters, loader);
        Extensions zoned = all.with(ZonePricing.class, rule);
        return rule instanceof Pricing both ? zoned.with(Pricing.class, both) : zoned;
    }

    /** Why a key of this section has no effect, or null. */
    static String idle(Values values, String key) {
        if (key.startsWith("pricing.surge.") && !SURGE.equals(values.text(POLICY))) {
            return "unless " + POLICY + " is surge";
        }
        return key.equals(SHARING_DISCOUNT) && !values.flag("service.sharing") ? "while service.sharing is off" : null;
    }

    static void warnIfNobodyWeighsTheFare(Values values, Population population, Consumer<String> warnings) {
        boolean ignored = population.customers().stream().allMatch(profile ->
                QuoteAcceptances.ignoresFares(profile.acceptance()) && profile.choice() == ModeChoice.TAXI_ONLY);
        if (values.has(POLICY) && VARYING.contains(values.text(POLICY)) && ignored) {
            warnings.accept(values.error(POLICY, "is " + values.text(POLICY) + ", but no customer weighs the fare, so"
                    + " revenue rises with no loss of demand; under behaviour.customers, set choice, or give accept a"
                    + " max-fare or per-fare").getMessage());
        }
    }

    private boolean pricesZones(ClassLoader loader) {
        try {
            return ZonePricing.class.isAssignableFrom(Class.forName(name, false, loader));
        } catch (ClassNotFoundException | LinkageError e) {
            // Making the instance explains what is wrong with the class.
            return false;
        }
    }
}
