package org.cotaxi.domain;

/** The parts of a cycle, in order, each with the actor that leads it. */
public enum Phase {
    /** Taxis drive up to the cycle's time and drop the stops that they have made. */
    DRIVE(Entity.OPTIMIZER),
    /** Customers hear what happened at the kerb; new ones ask, and are quoted. */
    ANSWER(Entity.ANSWERER),
    /** Free taxis pass hailers and serve ranks, up to the cycle's time. */
    STREET(Entity.FINDER),
    /** Faults strike and road conditions change. */
    FAULTS(Entity.CLOCK),
    /** Shifts start and end; exceptions and cancellations are re-planned. */
    REPLAN(Entity.OPTIMIZER),
    /** Requests are covered, finished rides end, and stops are fixed. */
    COVER(Entity.OPTIMIZER),
    /** Parked taxis are offered what is left; the rest is rejected. */
    ACTIVATE(Entity.FINDER),
    /** The run ends if nothing is left to do. */
    CLOSE(Entity.CLOCK);

    private final Entity leader;

    Phase(Entity leader) {
        this.leader = leader;
    }

    public Entity leader() {
        return leader;
    }
}
