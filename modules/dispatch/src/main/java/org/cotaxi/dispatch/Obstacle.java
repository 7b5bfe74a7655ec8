package org.cotaxi.dispatch;

/** Why a taxi cannot make some stops. */
public enum Obstacle {
    NONE,
    SEATS,
    /** A limit on arrival, wait or ride time, of this request or of one that the taxi owes. */
    DEADLINE,
    WORKING_TIME
}
