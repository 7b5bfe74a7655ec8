package org.cotaxi.actors;

import akka.actor.typed.ActorRef;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.Outcome;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.State;

/** A command for one entity, with room for the reply. An actor that replies in place wakes nobody. */
final class Order implements Message {
    private final ActorRef<Message> actor;
    private final String id;
    private final Stamp stamp;
    private final Command<?, ?> command;
    private final Situation situation;
    private volatile boolean deciding;
    private volatile boolean answered;
    private Outcome<?, ?> outcome;
    private Throwable failure;
    private boolean last;

    Order(ActorRef<Message> actor, String id, Stamp stamp, Command<?, ?> command, Situation situation) {
        this.actor = actor;
        this.id = id;
        this.stamp = stamp;
        this.command = command;
        this.situation = situation;
    }

    void send() {
        actor.tell(this);
    }

    /** Returns whether that has answered the order. If not, the outcome has events, to persist before answering. */
    boolean decide(State state) {
        deciding = true;
        try {
            outcome = command.run(state, situation);
            last = !outcome.events().isEmpty() && outcome.state().finished();
        } catch (Throwable thrown) {
            failure = thrown;
        }
        if (failure != null || outcome.events().isEmpty()) {
            answer();
            return true;
        }
        deciding = false;
        return false;
    }

    void answer() {
        answered = true;
    }

    String id() {
        return id;
    }

    Stamp stamp() {
        return stamp;
    }

    boolean deciding() {
        return deciding && !answered;
    }

    boolean answered() {
        return answered;
    }

    /** Whether the entity has finished by this order. */
    boolean wasLast() {
        return last;
    }

    Outcome<?, ?> outcome() {
        return outcome;
    }

    Throwable failure() {
        return failure;
    }
}
