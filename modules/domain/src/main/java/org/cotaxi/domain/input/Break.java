package org.cotaxi.domain.input;

/** A time within a shift during which the driver rests. */
public record Break(int start, int end) {
}
