package org.cotaxi.simulation.web;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import org.cotaxi.simulation.web.Track.Mark;

/**
 * All that the page needs to draw any instant of a few minutes. Links are given by index.
 *
 * @param knownS the time of the run's last cycle when this was made
 * @param outage marks of when the dispatcher works again
 */
record Window(double fromS, double toS, double knownS, List<Taxi> taxis, List<Customer> customers,
        List<Parking> parking, List<Mark<List<Road>>> roads, List<Mark<Double>> outage) {
    /** {@code repair} and {@code silence} mark when a breakdown, or a loss of contact, will be over. */
    record Taxi(String id, List<Mark<String>> status, List<Mark<Integer>> people, List<Mark<Leg>> legs,
            List<Mark<Double>> repair, List<Mark<Double>> silence) {
    }

    /**
     * A drive that begins at its mark's time, from an offset on the first link to one on the last; or a stand.
     *
     * @param linkTimesS each link's time then, or null if all had the network's own
     */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"arriveS", "fromM", "toM", "links", "linkTimesS"})
    record Leg(double arriveS, double fromM, double toM, int[] links, double[] linkTimesS) {
    }

    /** {@code kerb} is null while they are not to be seen. */
    record Customer(String id, List<Mark<Kerb>> kerb) {
    }

    /** {@code state} is {@code waiting}, or the status with which they went unserved. */
    record Kerb(String state, int link, double offsetM) {
    }

    record Parking(String id, int link, double offsetM, List<Mark<Integer>> queue) {
    }

    record Road(int link, boolean closed) {
    }
}
