package org.cotaxi.domain;

/** Something that happened to one entity. Events are the only source of results. */
public interface Event {
    /**
     * When it happened. This lies in the cycle that recorded it or, for the end of a stop that has begun and the leg
     * that follows it, a little after.
     */
    int time();

    State applyTo(State state);
}
