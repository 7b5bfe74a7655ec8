package org.cotaxi.formats.journal;

import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.State;

/**
 * What the journal keeps for a persistent actor that is none of a run's entities. Such entries belong to
 * {@link Entity#RUN}, with the actor's persistence id for their id.
 */
public sealed interface GuestEvent extends Event {
    @Override
    default int time() {
        return 0;
    }

    @Override
    default State applyTo(State state) {
        return state;
    }

    /** An event, as the bytes that its own serialiser gave. */
    record GuestWrote(String writer, String manifest, int serializer, String serializerManifest, String base64)
            implements GuestEvent {
    }

    /** The actor's events up to that number are no longer replayed to it. */
    record GuestDeleted(long toSequence) implements GuestEvent {
    }
}
