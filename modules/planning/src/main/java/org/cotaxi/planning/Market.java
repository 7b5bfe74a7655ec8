package org.cotaxi.planning;

/** How customers and free taxis meet. */
public enum Market {
    /** Free taxis cruise, and customers wait at the kerb. */
    HAILING,
    /** Each free taxi drives to a stand of its own, and customers walk there. */
    STANDS,
    /** Free taxis stand, and the nearest drives to the customer. */
    DISPATCH
}
