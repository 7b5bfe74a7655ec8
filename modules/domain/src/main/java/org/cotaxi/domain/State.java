package org.cotaxi.domain;

/** What an entity knows: immutable, and the fold of its events. */
public interface State {
    /** Whether the entity will never have another event, so that it can be forgotten. */
    default boolean finished() {
        return false;
    }
}
