package org.cotaxi.actors.journal;

import akka.persistence.typed.PersistenceId;
import org.cotaxi.domain.Entity;

/** Names entities to Akka Persistence: the kind, a bar, and the id, which may be any text. */
public final class PersistenceIds {
    private static final char BAR = '|';

    private PersistenceIds() {
    }

    public static PersistenceId of(Entity entity, String id) {
        return PersistenceId.ofUniqueId(text(entity, id));
    }

    static String text(Entity entity, String id) {
        return entity.name() + BAR + id;
    }
}
