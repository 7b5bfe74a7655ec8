package org.cotaxi.domain.taxi;

import org.cotaxi.network.Place;

/** A drive on the fastest path from the taxi's last place, timed when it was begun. */
public record Leg(int depart, Place to, int arrive) {
}
