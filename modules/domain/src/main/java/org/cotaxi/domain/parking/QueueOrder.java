package org.cotaxi.domain.parking;

/** The rule by which taxis were called from a queue. */
public enum QueueOrder {
    /** Only with all those ahead. */
    STRICT,
    /** Only with all those ahead that could have served some request. */
    SKIP_UNFIT,
    /** By a dispatcher that does not look at queues. */
    NONE
}
