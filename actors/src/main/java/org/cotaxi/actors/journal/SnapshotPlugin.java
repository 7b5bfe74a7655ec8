package org.cotaxi.actors.journal;

import akka.actor.UntypedAbstractActor;
import akka.persistence.DeleteSnapshotFailure;
import akka.persistence.DeleteSnapshotsFailure;
import akka.persistence.SaveSnapshotFailure;
import akka.persistence.SelectedSnapshot;
import akka.persistence.SnapshotMetadata;
import akka.persistence.SnapshotProtocol;
import com.typesafe.config.Config;
import scala.Option;

/**
 * Serves each entity its state from the journal's latest snapshot. The journal takes snapshots of all entities at once,
 * in the transaction of a cycle, so actors neither save nor delete their own.
 */
final class SnapshotPlugin extends UntypedAbstractActor {
    private final CycleBuffer buffer;

    SnapshotPlugin(Config config) {
        buffer = PluginConfig.bufferOf(config);
    }

    @Override
    public void onReceive(Object message) {
        if (message instanceof SnapshotProtocol.LoadSnapshot request) {
            getSender().tell(load(request), getSelf());
        } else if (message instanceof SnapshotProtocol.SaveSnapshot request) {
            getSender().tell(new SaveSnapshotFailure(request.metadata(), refusal()), getSelf());
        } else if (message instanceof SnapshotProtocol.DeleteSnapshot request) {
            getSender().tell(new DeleteSnapshotFailure(request.metadata(), refusal()), getSelf());
        } else if (message instanceof SnapshotProtocol.DeleteSnapshots request) {
            getSender().tell(new DeleteSnapshotsFailure(request.criteria(), refusal()), getSelf());
        } else {
            unhandled(message);
        }
    }

    private Object load(SnapshotProtocol.LoadSnapshot request) {
        try {
            SelectedSnapshot selected = buffer.snapshotOf(request.persistenceId())
                    .map(known -> new SelectedSnapshot(
                            new SnapshotMetadata(request.persistenceId(), known.sequence(), 0L), known.state()))
                    .filter(found -> request.criteria().limit(request.toSequenceNr()).matches(found.metadata()))
                    .orElse(null);
            return new SnapshotProtocol.LoadSnapshotResult(Option.apply(selected), request.toSequenceNr());
        } catch (RuntimeException e) {
            return new SnapshotProtocol.LoadSnapshotFailed(e);
        }
    }

    private static Exception refusal() {
        return new UnsupportedOperationException("the journal takes and keeps the snapshots itself");
    }
}
