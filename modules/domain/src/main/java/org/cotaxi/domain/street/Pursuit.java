package org.cotaxi.domain.street;

import java.util.List;
import java.util.stream.Stream;
import org.cotaxi.domain.Ticks;
import org.cotaxi.network.Place;

/**
 * Where and how a customer seeks a taxi, in a market that offers a choice.
 *
 * @param place where they stand, after any walk
 * @param rank the parking area at which they queue, or null
 * @param company the company that they call, or null
 * @param readyAt when they reach that place
 * @param phonesAt when they will leave the street and phone, or {@link Ticks#NEVER}
 * @param refusedBy the taxis that have turned them down, which they do not ask again on the street
 */
public record Pursuit(Channel channel, Place place, String rank, String company, int readyAt, int phonesAt,
        List<String> refusedBy) {

    public Pursuit afterRefusalBy(String taxi) {
        return new Pursuit(channel, place, rank, company, readyAt, phonesAt,
                Stream.concat(refusedBy.stream(), Stream.of(taxi)).toList());
    }
}
