package org.cotaxi.simulation.question;

import java.util.List;

/**
 * A parking area at one instant.
 *
 * @param capacity null for no limit
 * @param queue its taxis, first come first
 */
public record ParkingView(String id, Position position, Integer capacity, List<String> queue) {
    public String text() {
        return ViewText.of(this);
    }
}
