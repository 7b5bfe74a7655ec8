package org.cotaxi.actors;

import akka.actor.typed.ActorSystem;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.Map;
import org.cotaxi.domain.Entity;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts and stops an actor on a journal in memory, which loads the classes that a run will need. */
final class Rehearsal {
    private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);

    private Rehearsal() {
    }

    /** Returns whether the actor answered. */
    static boolean perform() {
        Watch watch = new Watch(Duration.ofMinutes(1));
        Workers workers = new Workers(1, watch::broke);
        try {
            ActorSystem<Message> system = ActorSystems.start(EntityActor.create(Entity.COORDINATOR, Entity.ONLY, watch),
                    ConfigFactory.parseMap(Map.of("akka.persistence.journal.plugin", "akka.persistence.journal.inmem",
                            "akka.persistence.snapshot-store.plugin", "akka.persistence.no-snapshot-store")), workers);
            try {
                new Order(system, Entity.ONLY, null, (draft, situation) -> {
                    watch.done();
                    return null;
                }, null).send();
                watch.await();
                return true;
            } finally {
                watch.end(new IllegalStateException("the rehearsal is over"));
                system.terminate();
            }
        } catch (RuntimeException failure) {
            workers.stop();
            LOG.debug("The warm-up failed; a run will report the cause if it meets it too", failure);
            return false;
        }
    }
}
