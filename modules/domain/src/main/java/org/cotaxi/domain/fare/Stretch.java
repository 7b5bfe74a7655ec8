package org.cotaxi.domain.fare;

/** A part of a party's ride at one speed, which may be standing, with this many parties on board in all. */
public record Stretch(int drivenDm, int spanTicks, int parties) {
}
