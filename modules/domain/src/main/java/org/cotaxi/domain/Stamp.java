package org.cotaxi.domain;

/**
 * Where in a run a command, and each event that it causes, belongs.
 *
 * @param cycle cycle {@code n} is at the run's start plus {@code n} cycle lengths
 * @param step counts the rounds of commands in the cycle; a round ends when every actor addressed has answered
 */
public record Stamp(int cycle, Phase phase, int step) {
}
