package org.cotaxi.actors;

import akka.persistence.typed.javadsl.Effect;
import akka.persistence.typed.javadsl.EffectBuilder;
import org.cotaxi.actors.journal.Stamped;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Outcome;
import org.cotaxi.domain.State;

/** A taxi, customer, parking area or the coordinator: decides an {@link Order}, persists its events, and answers. */
final class EntityActor extends JournaledActor {
    EntityActor(Entity entity, String id, Watch watch) {
        super(entity, id, watch);
    }

    @Override
    Effect<Stamped, State> handle(State state, Message message) {
        Order order = (Order) message;
        Outcome<?, ?> outcome;
        try {
            outcome = order.decide(state);
        } catch (Throwable failure) {
            order.fail(failure);
            return Effect().none();
        }
        if (outcome.events().isEmpty()) {
            order.answer(outcome);
            return Effect().none();
        }
        EffectBuilder<Stamped, State> effect = persist(order.stamp(), outcome.events(), outcome.state())
                .thenRun(() -> order.answer(outcome));
        return outcome.state().finished() ? effect.thenStop() : effect;
    }
}
