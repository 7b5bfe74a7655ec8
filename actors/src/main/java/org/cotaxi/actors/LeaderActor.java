package org.cotaxi.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.ActorContext;
import akka.persistence.typed.javadsl.Effect;
import org.cotaxi.actors.journal.Stamped;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.State;
import org.cotaxi.station.Station;

/** The answerer, optimizer or finder: leads the phases that the clock gives it, and supervises its children. */
class LeaderActor extends JournaledActor {
    final Run run;
    final ActorContext<Message> context;
    private final ActorRef<Message> clock;

    LeaderActor(Entity entity, Run run, ActorContext<Message> context, ActorRef<Message> clock) {
        super(entity, Entity.ONLY, run.watch());
        this.run = run;
        this.context = context;
        this.clock = clock;
    }

    @Override
    Effect<Stamped, State> handle(State state, Message message) {
        run.post().speakFor(entity, context);
        try {
            if (message instanceof Message.Lead lead) {
                Station.Led led = run.station().lead(lead.cycle(), lead.phase(), state);
                return persist(led.stamp(), led.events(), null).thenRun(this::report);
            }
            run.station().recover(((Message.Recover) message).cycle(), entity, state, run.takeRecovered(entity));
            report();
        } catch (Throwable failure) {
            watch.threw(entity, id, failure);
        }
        return Effect().none();
    }

    private void report() {
        clock.tell(new Message.Continue());
    }
}
