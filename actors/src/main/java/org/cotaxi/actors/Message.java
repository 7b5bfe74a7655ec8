package org.cotaxi.actors;

import org.cotaxi.domain.Phase;

/** All that actors are told. The commands of the rules travel inside an {@link Order}. */
sealed interface Message permits Order, Message.Crash, Message.Recover, Message.Lead, Message.RunCycle,
        Message.Continue {
    /** Throw. The order, which has no command, is answered when the actor has recovered from the journal. */
    record Crash(Order recovery) implements Message {
    }

    /** To a leader, before the first cycle: start your children and hand the station your state. */
    record Recover(int cycle) implements Message {
    }

    /** From the clock to the leader of a phase. */
    record Lead(int cycle, Phase phase) implements Message {
    }

    /** To the clock. */
    record RunCycle(int cycle) implements Message {
    }

    /** To the clock: a leader has done what it was told, and its events are in the journal. */
    record Continue() implements Message {
    }
}
