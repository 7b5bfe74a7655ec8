package org.cotaxi.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.BehaviorInterceptor;
import akka.actor.typed.TypedActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.persistence.typed.javadsl.Effect;
import akka.persistence.typed.javadsl.EffectBuilder;
import org.cotaxi.actors.journal.Stamped;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Outcome;
import org.cotaxi.domain.State;

/** A taxi, customer, parking area or the coordinator: decides an {@link Order}, persists its events, and answers. */
final class EntityActor extends JournaledActor {
    private final Front front = new Front();

    private EntityActor(Entity entity, String id, Watch watch) {
        super(entity, id, watch);
    }

    static Behavior<Message> create(Entity entity, String id, Watch watch) {
        EntityActor actor = new EntityActor(entity, id, watch);
        return Behaviors.intercept(() -> actor.front, actor.supervised());
    }

    @Override
    void recovered(State state) {
        front.settled = unfinished(state);
    }

    @Override
    Effect<Stamped, State> handle(State state, Message message) {
        Order order = (Order) message;
        if (order.outcome() == null && order.decide(unfinished(state))) {
            recovered(state);
            return Effect().none();
        }
        Outcome<?, ?> outcome = order.outcome();
        EffectBuilder<Stamped, State> effect = persist(order.stamp(), outcome.events(), outcome.state())
                .thenRun(persisted -> {
                    front.settled = persisted;
                    order.answer();
                });
        return outcome.state().finished() ? effect.thenStop() : effect;
    }

    /**
     * Decides orders as they leave the mailbox, and passes on only those with events. Most have none, and the way
     * through Akka's supervision and persistence costs more than deciding them.
     */
    private static final class Front extends BehaviorInterceptor<Message, Message> {
        /** The actor's state, or null while it recovers or persists. */
        private State settled;

        Front() {
            super(Message.class);
        }

        @Override
        public Behavior<Message> aroundReceive(TypedActorContext<Message> context, Message message,
                ReceiveTarget<Message> target) {
            if (settled != null && message instanceof Order order && order.decide(settled)) {
                return Behaviors.same();
            }
            settled = null;
            return target.apply(context, message);
        }
    }
}
