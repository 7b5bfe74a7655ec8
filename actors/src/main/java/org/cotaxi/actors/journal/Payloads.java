package org.cotaxi.actors.journal;

import akka.actor.ActorRef;
import akka.actor.ActorSystem;
import akka.persistence.PersistentRepr;
import akka.persistence.PersistentRepr$;
import akka.serialization.Serialization;
import akka.serialization.SerializationExtension;
import akka.serialization.Serializer;
import akka.serialization.Serializers;
import java.util.Base64;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.formats.journal.GuestEvent;

/** Turns what Akka Persistence hands over into entries of the journal, and back. */
final class Payloads {
    private final ActorSystem system;
    private final CycleBuffer buffer;

    Payloads(ActorSystem system, CycleBuffer buffer) {
        this.system = system;
        this.buffer = buffer;
    }

    /** A guest's event goes through Akka's serialisation, and is refused if that has no serialiser for it. */
    Stamped stored(PersistentRepr message) {
        if (message.payload() instanceof Stamped stamped) {
            return stamped;
        } else if (PersistenceIds.entity(message.persistenceId()) != Entity.RUN) {
            throw new IllegalArgumentException(message.persistenceId() + " may persist only Stamped events");
        }
        Serialization serialization = SerializationExtension.get(system);
        Serializer serializer = serialization.findSerializerFor(message.payload());
        byte[] bytes = serialization.serialize(message.payload()).get();
        return new Stamped(buffer.guestStamp(), new GuestEvent.GuestWrote(message.writerUuid(), message.manifest(),
                serializer.identifier(), Serializers.manifestFor(serializer, message.payload()),
                Base64.getEncoder().encodeToString(bytes)));
    }

    PersistentRepr replayed(String persistenceId, Entry entry) {
        if (entry.event() instanceof GuestEvent.GuestWrote guest) {
            Object payload = SerializationExtension.get(system).deserialize(Base64.getDecoder().decode(guest.base64()),
                    guest.serializer(), guest.serializerManifest()).get();
            return PersistentRepr$.MODULE$.apply(payload, entry.sequence(), persistenceId, guest.manifest(), false,
                    ActorRef.noSender(), guest.writer());
        }
        return PersistentRepr$.MODULE$.apply(new Stamped(entry.stamp(), entry.event()), entry.sequence(),
                persistenceId, "", false, ActorRef.noSender(), "");
    }
}
