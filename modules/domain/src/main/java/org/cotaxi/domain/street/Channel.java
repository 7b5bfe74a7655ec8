package org.cotaxi.domain.street;

/** How a customer looks for a taxi. */
public enum Channel {
    /** Through the dispatcher. */
    PHONE,
    /** By stopping a free taxi that passes. */
    HAIL,
    /** By queueing at a parking area. */
    RANK
}
