package org.cotaxi.domain;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cotaxi.network.Ids;

/** The state of every entity that has not finished, folded from entries. Not safe for many threads. */
public final class World {
    /** An entity's state after its event number {@code sequence}. */
    public record Known(State state, long sequence) {
    }

    private final Map<Entity, Map<String, Known>> entities = new EnumMap<>(Entity.class);

    public World() {
        for (Entity entity : Entity.values()) {
            entities.put(entity, new HashMap<>());
        }
    }

    /** Returns the entity's new state, even when that is its last. */
    public State apply(Entry entry) {
        State state = entry.event().applyTo(state(entry.entity(), entry.id()));
        put(entry.entity(), entry.id(), new Known(state, entry.sequence()));
        return state;
    }

    public void put(Entity entity, String id, Known known) {
        if (known.state().finished()) {
            entities.get(entity).remove(id);
        } else {
            entities.get(entity).put(id, known);
        }
    }

    /** The blank state for an entity that has not begun or has finished. */
    public State state(Entity entity, String id) {
        Known known = entities.get(entity).get(id);
        return known == null ? entity.blank(id) : known.state();
    }

    /** A copy, sorted by id. */
    public SortedMap<String, Known> all(Entity entity) {
        SortedMap<String, Known> sorted = new TreeMap<>(Ids.ORDER);
        sorted.putAll(entities.get(entity));
        return sorted;
    }

    public <S extends State> List<S> states(Entity entity, Class<S> type) {
        return all(entity).values().stream().map(known -> type.cast(known.state())).toList();
    }
}
