package org.cotaxi.formats.journal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.State;
import org.cotaxi.domain.World;

/** The layout of a cycle's block and of a snapshot's. */
final class BlockContent {
    private static final int NEW_STAMP = 1;
    private static final int NEW_ENTITY = 2;
    private static final int NEW_SEQUENCE = 4;
    private static final int FLAG_BITS = 3;

    private BlockContent() {
    }

    /** Each entry leaves out the stamp, the entity and the sequence number where they follow from the one before. */
    static void writeCycle(Encoder out, String fingerprint, List<Entry> entries) {
        out.text(fingerprint);
        out.count(entries.size());
        Entry last = null;
        for (Entry entry : entries) {
            boolean newStamp = last == null || last.stamp().step() != entry.stamp().step()
                    || last.stamp().phase() != entry.stamp().phase();
            boolean newEntity = last == null || last.entity() != entry.entity() || !last.id().equals(entry.id());
            boolean newSequence = last == null || last.sequence() + 1 != entry.sequence();
            int type = Catalogue.numberOf(entry.event());
            out.count(type << FLAG_BITS | (newStamp ? NEW_STAMP : 0) | (newEntity ? NEW_ENTITY : 0)
                    | (newSequence ? NEW_SEQUENCE : 0));
            if (newStamp) {
                out.value(Catalogue.PHASE, entry.stamp().phase());
                out.signed(entry.stamp().step());
            }
            if (newEntity) {
                out.value(Catalogue.ENTITY, entry.entity());
                out.text(entry.id());
            }
            if (newSequence) {
                out.count(entry.sequence());
            }
            out.fields(Catalogue.EVENTS.get(type), entry.event());
            last = entry;
        }
    }

    /** The fingerprint of the run up to the end of the block's cycle. */
    static String readFingerprint(Decoder in) {
        return in.text();
    }

    static List<Entry> readCycle(Decoder in, Schema schema, int cycle) {
        readFingerprint(in);
        int count = in.length();
        List<Entry> entries = new ArrayList<>(count);
        Stamp stamp = null;
        Entity entity = null;
        String id = null;
        long sequence = 0;
        for (int i = 0; i < count; i++) {
            int head = (int) in.count();
            if ((head & NEW_STAMP) != 0) {
                stamp = new Stamp(cycle, (Phase) in.value(schema.phase), (int) in.signed());
            }
            if ((head & NEW_ENTITY) != 0) {
                entity = (Entity) in.value(schema.entity);
                id = in.text();
            }
            sequence = (head & NEW_SEQUENCE) != 0 ? in.count() : sequence + 1;
            entries.add(new Entry(requireNonNull(stamp), requireNonNull(entity), requireNonNull(id), sequence,
                    (Event) in.fields(schema.events[head >> FLAG_BITS])));
        }
        return entries;
    }

    /** Returns the total {@linkplain State#weight weight} of the entities. */
    static int writeWorld(Encoder out, World world) {
        int entities = 0;
        for (Entity entity : Entity.values()) {
            Map<String, World.Known> all = world.all(entity);
            out.count(all.size());
            for (Map.Entry<String, World.Known> one : all.entrySet()) {
                out.text(one.getKey());
                out.count(one.getValue().sequence());
                out.fields(Catalogue.STATES.get(entity.ordinal()), one.getValue().state());
                entities += one.getValue().state().weight();
            }
        }
        return entities;
    }

    static World readWorld(Decoder in, Schema schema) {
        World world = new World();
        for (int kind = 0; kind < schema.states.length; kind++) {
            for (long left = in.count(); left > 0; left--) {
                String id = in.text();
                long sequence = in.count();
                State state = (State) in.fields(schema.states[kind]);
                world.put((Entity) schema.entity.constants()[kind], id, new World.Known(state, sequence));
            }
        }
        return world;
    }
}
