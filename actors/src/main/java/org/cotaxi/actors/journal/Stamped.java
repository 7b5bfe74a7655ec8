package org.cotaxi.actors.journal;

import org.cotaxi.domain.Event;
import org.cotaxi.domain.Stamp;

/** What an entity's actor persists. Its snapshots are plain {@link org.cotaxi.domain.State}s. */
public record Stamped(Stamp stamp, Event event) {
}
