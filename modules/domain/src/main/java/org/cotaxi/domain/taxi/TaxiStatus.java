package org.cotaxi.domain.taxi;

/** The taxi's state machine. */
public enum TaxiStatus {
    /** Before the first event. */
    UNKNOWN,
    /** At work, but not to be offered a ride: just arrived, just refused one, broken down, resting or charging. */
    ENROLLED,
    AVAILABLE,
    /** Offered a ride, and yet to answer. */
    IN_ACTIVATION,
    /** On a ride. */
    ACTIVE,
    /** Gone home before the declared end. */
    OFF_DUTY,
    RETIRED;

    public boolean mayBecome(TaxiStatus next) {
        return switch (this) {
            case UNKNOWN, ACTIVE -> next == ENROLLED;
            case ENROLLED -> next == AVAILABLE || next == OFF_DUTY || next == RETIRED;
            case AVAILABLE -> next == IN_ACTIVATION || next == ENROLLED || next == OFF_DUTY || next == RETIRED;
            case IN_ACTIVATION -> next == ACTIVE || next == ENROLLED;
            case OFF_DUTY -> next == RETIRED;
            case RETIRED -> false;
        };
    }
}
