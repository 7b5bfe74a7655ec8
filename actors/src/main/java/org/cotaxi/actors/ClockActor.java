package org.cotaxi.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.persistence.typed.javadsl.Effect;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.cotaxi.actors.journal.Stamped;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.State;
import org.cotaxi.domain.control.ClockState;

/** The root actor: gives each phase of a cycle to its leader, itself included, when the one before has ended. */
final class ClockActor extends LeaderActor {
    private static final List<Entity> SUPERVISORS = List.of(Entity.ANSWERER, Entity.OPTIMIZER, Entity.FINDER);

    private record Turn(Entity leader, Phase phase, Message message) {
    }

    private final Queue<Turn> turns = new ArrayDeque<>();
    private int cycle;
    private Phase phase;
    private long phaseStart;

    private ClockActor(Run run, ActorContext<Message> context) {
        super(Entity.CLOCK, run, context, context.getSelf());
    }

    static Behavior<Message> create(Run run) {
        return Behaviors.setup(context -> {
            ActorRef<Message> clock = context.getSelf();
            run.post().enrol(Entity.CLOCK, clock);
            for (Entity leader : SUPERVISORS) {
                run.post().enrol(leader, context.spawn(Behaviors.<Message>setup(
                        own -> new LeaderActor(leader, run, own, clock).supervised()), leader.name()));
            }
            run.post().enrol(Entity.COORDINATOR, context.spawn(
                    EntityActor.create(Entity.COORDINATOR, Entity.ONLY, run.watch()), "COORDINATOR"));
            return new ClockActor(run, context);
        });
    }

    @Override
    Effect<Stamped, State> handle(State state, Message message) {
        if (message instanceof Message.RunCycle next) {
            cycle = next.cycle();
            for (Phase each : Phase.values()) {
                turns.add(new Turn(each.leader(), each, new Message.Lead(cycle, each)));
            }
        } else if (!(message instanceof Message.Continue)) {
            if (message instanceof Message.Recover recover) {
                cycle = recover.cycle();
                watch.leads(entity, null, run.timeOf(cycle));
                SUPERVISORS.forEach(leader -> turns.add(new Turn(leader, null, recover)));
            }
            return super.handle(state, message);
        }
        passOn((ClockState) state);
        return Effect().none();
    }

    private void passOn(ClockState state) {
        long now = System.nanoTime();
        if (phase != null) {
            run.took(phase, now - phaseStart);
        }
        phaseStart = now;
        Turn turn = turns.poll();
        phase = turn == null ? null : turn.phase();
        if (turn == null) {
            run.rest(state.ended());
        } else {
            watch.leads(turn.leader(), phase, run.timeOf(cycle));
            run.post().only(turn.leader()).tell(turn.message());
        }
    }
}
