package org.cotaxi.simulation.scenario;

import com.typesafe.config.Config;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.collective.SetPartitionDispatcher;
import org.cotaxi.simulation.behaviour.Plugins;

/** The dispatchers that {@code dispatch.policy} can name. */
final class Dispatchers {
    /** Reads and checks a policy's own keys, which stand under {@code dispatch.NAME} in defaults.conf. */
    private interface Policy {
        Supplier<Dispatcher> read(Values values);
    }

    private static final SortedMap<String, Policy> BUILT_IN = new TreeMap<>();

    static {
        BUILT_IN.put("set-partition", values -> SetPartitionDispatcher::new);
    }

    private Dispatchers() {
    }

    /** Checks the keys of every policy, chosen or not, and gives a new dispatcher at each call. */
    static Function<ClassLoader, Dispatcher> read(Values values) {
        Map<String, Supplier<Dispatcher>> builtIn = new HashMap<>();
        BUILT_IN.forEach((name, policy) -> builtIn.put(name, policy.read(values)));
        String name = values.text("dispatch.policy");
        Config parameters = values.block("dispatch.parameters");
        if (builtIn.containsKey(name)) {
            return loader -> builtIn.get(name).get();
        }
        if (!name.contains(".") && !Character.isUpperCase(name.charAt(0))) {
            throw Values.wrong("dispatch.policy", values.value("dispatch.policy"),
                    String.join(", ", BUILT_IN.keySet()) + " or a class name");
        }
        return loader -> Plugins.create(name, Dispatcher.class, parameters, loader);
    }
}
