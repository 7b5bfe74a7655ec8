package org.cotaxi.actors.journal;

import akka.actor.ActorRef;
import akka.actor.ActorSystem;
import akka.actor.UntypedAbstractActor;
import akka.persistence.AtomicWrite;
import akka.persistence.DeleteMessagesFailure;
import akka.persistence.DeleteMessagesSuccess;
import akka.persistence.JournalProtocol;
import akka.persistence.PersistentEnvelope;
import akka.persistence.PersistentRepr;
import com.typesafe.config.Config;
import org.cotaxi.domain.Entry;
import org.cotaxi.formats.journal.GuestEvent;
import scala.collection.Iterator;

/**
 * The journal as Akka Persistence sees it. A write is acknowledged once it is in the cycle's buffer. This speaks the
 * journal protocol itself: Akka's {@code AsyncWriteJournal} adds futures, a circuit breaker with a timer and a second
 * actor to every write, which a buffer in memory has no use for.
 */
final class JournalPlugin extends UntypedAbstractActor {
    private static final Object ALL_WRITTEN = JournalProtocol.WriteMessagesSuccessful$.MODULE$;

    private final CycleBuffer buffer;
    private final Payloads payloads;
    private final boolean publishes;

    JournalPlugin(Config config) {
        ActorSystem system = getContext().getSystem();
        buffer = PluginConfig.bufferOf(config);
        payloads = new Payloads(system, buffer);
        String publish = "akka.persistence.publish-plugin-commands";
        publishes = system.settings().config().hasPath(publish) && system.settings().config().getBoolean(publish);
    }

    @Override
    public void onReceive(Object message) {
        if (message instanceof JournalProtocol.WriteMessages request) {
            write(request);
        } else if (message instanceof JournalProtocol.ReplayMessages request) {
            replay(request);
        } else if (message instanceof JournalProtocol.DeleteMessagesTo request) {
            delete(request);
        } else {
            unhandled(message);
        }
    }

    private void write(JournalProtocol.WriteMessages request) {
        ActorRef actor = request.persistentActor();
        actor.tell(ALL_WRITTEN, getSelf());
        for (Iterator<PersistentEnvelope> all = request.messages().iterator(); all.hasNext();) {
            PersistentEnvelope envelope = all.next();
            if (envelope instanceof AtomicWrite write) {
                Exception refusal = store(write);
                for (Iterator<PersistentRepr> events = write.payload().iterator(); events.hasNext();) {
                    PersistentRepr event = events.next();
                    actor.tell(refusal == null
                            ? new JournalProtocol.WriteMessageSuccess(event, request.actorInstanceId())
                            : new JournalProtocol.WriteMessageRejected(event, refusal, request.actorInstanceId()),
                            event.sender());
                }
            } else {
                actor.tell(new JournalProtocol.LoopMessageSuccess(envelope.payload(), request.actorInstanceId()),
                        envelope.sender());
            }
        }
    }

    /** Returns why the write is refused, or null. */
    private Exception store(AtomicWrite write) {
        try {
            Stamped[] events = new Stamped[write.size()];
            Iterator<PersistentRepr> messages = write.payload().iterator();
            for (int i = 0; i < events.length; i++) {
                events[i] = payloads.stored(messages.next());
            }
            buffer.write(write.persistenceId(), write.lowestSequenceNr(), events);
            return null;
        } catch (Exception e) {
            // Scala throws checked exceptions, such as NotSerializableException, that it does not declare.
            return e;
        }
    }

    private void replay(JournalProtocol.ReplayMessages request) {
        ActorRef actor = request.persistentActor();
        try {
            CycleBuffer.History history = buffer.historyOf(request.persistenceId(), request.fromSequenceNr());
            long from = Math.max(1, request.fromSequenceNr());
            for (Entry entry : history.entries()) {
                if (entry.event() instanceof GuestEvent.GuestDeleted deleted) {
                    from = Math.max(from, deleted.toSequence() + 1);
                }
            }
            long left = request.max();
            for (Entry entry : history.entries()) {
                if (entry.sequence() >= from && entry.sequence() <= request.toSequenceNr()
                        && !(entry.event() instanceof GuestEvent.GuestDeleted) && left-- > 0) {
                    actor.tell(new JournalProtocol.ReplayedMessage(payloads.replayed(request.persistenceId(), entry)),
                            ActorRef.noSender());
                }
            }
            actor.tell(new JournalProtocol.RecoverySuccess(history.highest()), getSelf());
        } catch (Exception e) {
            actor.tell(new JournalProtocol.ReplayMessagesFailure(e), getSelf());
        }
    }

    private void delete(JournalProtocol.DeleteMessagesTo request) {
        try {
            buffer.delete(request.persistenceId(), request.toSequenceNr());
            request.persistentActor().tell(new DeleteMessagesSuccess(request.toSequenceNr()), getSelf());
        } catch (UnsupportedOperationException e) {
            request.persistentActor().tell(new DeleteMessagesFailure(e, request.toSequenceNr()), getSelf());
        }
        if (publishes) {
            getContext().getSystem().eventStream().publish(request);
        }
    }
}
