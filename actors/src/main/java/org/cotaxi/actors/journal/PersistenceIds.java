package org.cotaxi.actors.journal;

import akka.persistence.typed.PersistenceId;
import java.util.HashMap;
import java.util.Map;
import org.cotaxi.domain.Entity;

/** Names entities to Akka Persistence: the kind, a bar, and the id, which may be any text. */
public final class PersistenceIds {
    private static final String BAR = "|";
    private static final Map<String, Entity> KINDS = new HashMap<>();

    static {
        for (Entity entity : Entity.values()) {
            KINDS.put(entity.name(), entity);
        }
    }

    private PersistenceIds() {
    }

    public static PersistenceId of(Entity entity, String id) {
        return PersistenceId.ofUniqueId(entity.name().concat(BAR).concat(id));
    }

    /** A guest, which is any persistent actor that is no entity, is filed under the run with its whole name. */
    static String text(Entity entity, String id) {
        return entity == Entity.RUN ? id : of(entity, id).id();
    }

    static Entity entity(String text) {
        return KINDS.getOrDefault(text.substring(0, Math.max(0, text.indexOf(BAR))), Entity.RUN);
    }

    static String id(Entity entity, String text) {
        return entity == Entity.RUN ? text : text.substring(entity.name().length() + 1);
    }
}
