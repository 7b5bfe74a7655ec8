package org.cotaxi.formats.inputs;

import java.util.SortedMap;

/**
 * What became of the rows of a request file. Each row is in exactly one count.
 *
 * @param outsideRun those before a stated date or after the run's end
 * @param dirty the trip records left out, by cause
 */
public record RequestCount(long passedOn, long outsideRun, SortedMap<String, Long> dirty) {
}
