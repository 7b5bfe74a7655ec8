package org.cotaxi.domain.behaviour;

import org.cotaxi.domain.Dice;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.input.RideRequest;

/**
 * What a customer's decision may depend on. A behaviour is shared by many customers and threads: it must keep no
 * state, and take all its randomness from {@code dice}.
 *
 * @param attempt 1 when first asking, then 2 and so on
 */
public record Customer(RideRequest request, int attempt, Situation situation, Dice dice) {
}
