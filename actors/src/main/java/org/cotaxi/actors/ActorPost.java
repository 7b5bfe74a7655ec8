package org.cotaxi.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.ActorContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.cotaxi.actors.journal.RunJournal;
import org.cotaxi.dispatch.Call;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Outcome;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.State;
import org.cotaxi.domain.control.Note.ActorCrashed;
import org.cotaxi.station.Post;

/** Carries a leader's commands to actors, from inside the leader's handler, and waits for all their answers. */
final class ActorPost implements Post {
    static final Map<Entity, Entity> SUPERVISOR = Map.of(Entity.CUSTOMER, Entity.ANSWERER, Entity.TAXI,
            Entity.OPTIMIZER, Entity.PARKING, Entity.FINDER);
    /** Orders sent before a thread runs their mailboxes, so that the journal's actor takes their writes in one go. */
    private static final int MAX_BATCH = 32;
    private static final int MIN_BATCHES_PER_THREAD = 8;

    private final Workers workers;
    private final Watch watch;
    private final RunJournal journal;
    private final Map<Entity, Map<String, ActorRef<Message>>> actors = new EnumMap<>(Entity.class);
    private Entity leader;
    private ActorContext<Message> leaderContext;

    ActorPost(Workers workers, Watch watch, RunJournal journal) {
        this.workers = workers;
        this.watch = watch;
        this.journal = journal;
        for (Entity entity : Entity.values()) {
            actors.put(entity, new HashMap<>());
        }
    }

    void enrol(Entity onlyOfItsKind, ActorRef<Message> actor) {
        actors.get(onlyOfItsKind).put(Entity.ONLY, actor);
    }

    ActorRef<Message> only(Entity entity) {
        return actors.get(entity).get(Entity.ONLY);
    }

    void speakFor(Entity nextLeader, ActorContext<Message> context) {
        leader = nextLeader;
        leaderContext = context;
    }

    @Override
    public <S extends State, A> List<Outcome<S, A>> deliver(Stamp stamp, Entity entity, List<Call<S, A>> calls,
            Situation situation) {
        if (calls.isEmpty()) {
            return List.of();
        }
        Map<String, ActorRef<Message>> known = actors.get(entity);
        Order[] orders = new Order[calls.size()];
        int filled = 0;
        for (Call<S, A> call : calls) {
            ActorRef<Message> actor = known.computeIfAbsent(call.id(), id -> spawn(entity, id));
            orders[filled++] = new Order(actor, call.id(), stamp, call.command(), situation);
        }
        watch.awaits(entity, orders);
        // New actors recover first, which saves stashing their orders.
        workers.drainTogether();
        send(orders);
        List<Outcome<S, A>> outcomes = new ArrayList<>(orders.length);
        for (Order order : orders) {
            @SuppressWarnings("unchecked")
            Outcome<S, A> outcome = (Outcome<S, A>) await(entity, order);
            if (order.wasLast()) {
                known.remove(order.id());
            }
            outcomes.add(outcome);
        }
        watch.allAnswered();
        return outcomes;
    }

    @Override
    public void crash(Stamp stamp, Entity entity, String id, int time) {
        ActorRef<Message> actor = actors.get(entity).get(id);
        if (actor == null || entity == leader) {
            throw new IllegalArgumentException("no actor of " + entity + " '" + id + "' can crash now");
        }
        Order recovery = new Order(actor, id, stamp, null, null);
        watch.awaits(entity, new Order[] {recovery});
        actor.tell(new Message.Crash(recovery));
        workers.drain();
        await(entity, recovery);
        watch.allAnswered();
        journal.note(stamp, new ActorCrashed(time, entity, id));
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        workers.forEach(count, task);
    }

    private ActorRef<Message> spawn(Entity entity, String id) {
        if (SUPERVISOR.get(entity) != leader) {
            throw new IllegalArgumentException("there is no " + entity + " '" + id + "'");
        }
        // Anonymous, as an id may be any text.
        return leaderContext.spawnAnonymous(EntityActor.create(entity, id, watch));
    }

    private void send(Order[] orders) {
        int batch = Math.max(1, Math.min(MAX_BATCH, orders.length / (workers.threads() * MIN_BATCHES_PER_THREAD)));
        workers.forEach((orders.length + batch - 1) / batch, index -> {
            for (int i = index * batch; i < Math.min(orders.length, (index + 1) * batch); i++) {
                orders[i].send();
            }
            workers.drain();
        });
    }

    /** Orders are awaited in the order of the calls, so that of several failures the same one is always reported. */
    private Outcome<?, ?> await(Entity entity, Order order) {
        while (!order.answered()) {
            watch.throwIfOver();
            workers.serveOrPause();
        }
        if (order.failure() != null) {
            watch.threw(entity, order.id(), order.failure());
            watch.throwIfOver();
        }
        return order.outcome();
    }
}
