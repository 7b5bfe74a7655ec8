package org.cotaxi.domain.input;

/**
 * One fault, which takes effect at the first cycle at or after its time.
 *
 * @param durationTicks how long it lasts, or 0 for the scenario's value
 */
public record Incident(int time, FaultKind kind, String target, int durationTicks) {
    public Incident(int time, FaultKind kind, String target) {
        this(time, kind, target, 0);
    }
}
