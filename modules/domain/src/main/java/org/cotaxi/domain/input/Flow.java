package org.cotaxi.domain.input;

/** The mean number of requests from one zone to another in one hour of the day. */
public record Flow(String originZone, String destinationZone, int hour, double trips) {
}
