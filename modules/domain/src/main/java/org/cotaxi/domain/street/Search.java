package org.cotaxi.domain.street;

/**
 * How a free taxi looks for customers.
 *
 * @param rank the parking area that it drives to or waits at, or null
 * @param until when the driver thinks again
 */
public record Search(Mode mode, String rank, int until) {

    public enum Mode { STAY, CRUISE, RANK }
}
