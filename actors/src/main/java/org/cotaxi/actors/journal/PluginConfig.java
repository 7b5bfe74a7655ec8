package org.cotaxi.actors.journal;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Ties an actor system's plugins to one of the journals open in this JVM. Akka hands a plugin only configuration. */
final class PluginConfig implements AutoCloseable {
    private static final String JOURNAL = "cotaxi-journal";
    private static final String SNAPSHOTS = "cotaxi-snapshots";
    private static final AtomicLong LAST_NUMBER = new AtomicLong();
    private static final Map<Long, CycleBuffer> OPEN = new ConcurrentHashMap<>();

    private final long number = LAST_NUMBER.incrementAndGet();

    PluginConfig(CycleBuffer buffer) {
        OPEN.put(number, buffer);
    }

    static CycleBuffer bufferOf(Config plugin) {
        return Objects.requireNonNull(OPEN.get(plugin.getLong("number")), "the run's journal is closed");
    }

    Config config() {
        return ConfigFactory.parseMap(Map.of("akka.persistence.journal.plugin", JOURNAL,
                        "akka.persistence.snapshot-store.plugin", SNAPSHOTS))
                .withValue(JOURNAL, plugin(JournalPlugin.class)).withValue(SNAPSHOTS, plugin(SnapshotPlugin.class));
    }

    @Override
    public void close() {
        OPEN.remove(number);
    }

    private ConfigValue plugin(Class<?> actor) {
        // Akka merges a plugin's settings with its defaults whenever a persistent actor starts. An object that has
        // fallen back on a plain value takes no more fallbacks, which makes that free; so every setting is given here.
        return ConfigValueFactory.fromMap(Map.of("class", actor.getName(), "number", number,
                        "plugin-dispatcher", "akka.actor.default-dispatcher", "recovery-event-timeout", "24 h",
                        "snapshot-is-optional", false, "event-adapters", Map.of(), "event-adapter-bindings", Map.of()))
                .withFallback(ConfigValueFactory.fromAnyRef(0));
    }
}
