package org.cotaxi.formats.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.control.Note;
import org.cotaxi.domain.parking.ParkingEvent;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Place;
import org.junit.jupiter.api.Test;

class CodecTest {
    private static final Path FILE = Path.of("journal.db");
    private static final List<String> LINKS = List.of("a", "b \"é\"", "c");
    private static final List<String> TEXTS = List.of("", "r17", "a|b\n\\\"", "Zürich 東京 🚕", "x".repeat(5000));
    private static final int[] INTS = {0, 1, -1, -15, 864_001, Ticks.NEVER, Integer.MAX_VALUE, Integer.MIN_VALUE};
    private static final double[] DOUBLES = {0, -0.0, 0.1, 1e-300, Double.NaN, Double.NEGATIVE_INFINITY};
    private static final Stamp STAMP = new Stamp(2, Phase.REPLAN, 5);
    private static final List<Entry> PINNED = List.of(
            new Entry(STAMP, Entity.PARKING, "p", 1, new ParkingEvent.ParkingOpened(605, new Place(2, 123), 0)),
            new Entry(STAMP, Entity.PARKING, "p", 2, new ParkingEvent.TaxiQueued(610, "t1")));

    private final Random random = new Random(3);

    @Test
    void everyTypeOfEventSurvivesBothEncodings() {
        List<Entry> entries = new ArrayList<>();
        for (int round = 0; round < 40; round++) {
            for (Shape shape : Catalogue.EVENTS) {
                entries.add(new Entry(new Stamp(9, pick(List.of(Phase.values())), random.nextInt(3) - 1),
                        pick(List.of(Entity.values())), pick(TEXTS), random.nextInt(3), (Event) record(shape)));
            }
        }
        Encoder out = new Encoder();
        BlockContent.writeCycle(out, "", entries);
        Schema schema = new Schema(Schema.current());
        assertThat(Block.of(4, out).<List<Entry>>read(FILE, in -> BlockContent.readCycle(in, schema, 9)))
                .isEqualTo(entries);
        EventJson json = new EventJson(LINKS::get);
        JsonLineParser parser = new JsonLineParser(LINKS::indexOf);
        for (Entry entry : entries) {
            assertThat(json.line(entry)).doesNotContain("\n");
            assertThat(parser.parse(json.line(entry))).isEqualTo(entry);
        }
    }

    @Test
    void everyEventOfTheDomainIsKnown() throws Exception {
        Path sources = Path.of(System.getProperty("cotaxi.root"), "modules/domain/src/main/java");
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path source : files.filter(path -> path.toString().endsWith(".java")).toList()) {
                String name = sources.relativize(source).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
                Class<?>[] types = name.endsWith("-info") ? new Class<?>[0] : Class.forName(name).getDeclaredClasses();
                for (Class<?> type : types) {
                    if (type.isRecord() && Event.class.isAssignableFrom(type)) {
                        assertThat(EventJson.types()).contains(type.getSimpleName());
                    }
                }
            }
        }
    }

    @Test
    void readsFormatOneByNameWhateverTheOrderAndWithFieldsMissing() {
        assertThat(stored("ParkingOpened place:place time:int")).isEqualTo(PINNED);
        assertThat(schema("ParkingOpened time:int").statesFit).isFalse();
        assertThat(new Schema(Schema.current()).statesFit).isTrue();
    }

    @Test
    void refusesByNameWhatALaterReleaseAdded() {
        assertThatThrownBy(() -> stored("ParkingOpened place:place roof:int")).isInstanceOf(BadInputException.class)
                .hasMessageContaining("the field roof:int of ParkingOpened");
        assertThatThrownBy(() -> stored("ParkingOpened place:place time:text")).hasMessageContaining("time:text");
        assertThatThrownBy(() -> stored("ParkingOpened place:place time:int\nPhase DRIVE FLY"))
                .hasMessageContaining("the Phase FLY");
        assertThatThrownBy(() -> stored("@events TaxiQueued TaxiFlew")).hasMessageContaining("the event TaxiFlew");
    }

    @Test
    void linesAndFingerprintsAreAsPublished() {
        assertThat(new EventJson(LINKS::get).line(PINNED.get(0))).startsWith("""
                {"cycle":2,"phase":"replan","step":5,"entity":"parking","id":"p","seq":1,"type":"ParkingOpened",\
                "time":60.5,"place":{"link":"c","offset_m":12.3},"capacity":0""");
        assertThat(fingerprint(PINNED, LINKS))
                .isEqualTo("070b60f9199acff8ac3abed3e5753c07eb85b70de895fd779fefdd4d48d18663");
    }

    @Test
    void theFingerprintCoversWhatHappenedAndNotHowItIsFiled() {
        Event opened = PINNED.get(0).event();
        Entry queued = PINNED.get(1);
        String pinned = fingerprint(PINNED, LINKS);
        assertThat(fingerprint(List.of(new Entry(new Stamp(1, Phase.DRIVE, 0), Entity.RUN, "", 0,
                        new Note.RunResumed(1)),
                new Entry(new Stamp(2, Phase.DRIVE, 1), Entity.PARKING, "p", 7,
                        new ParkingEvent.ParkingOpened(605, new Place(0, 123), 0)), queued), List.of("c")))
                .isEqualTo(pinned);
        for (Entry other : List.of(new Entry(new Stamp(1, Phase.REPLAN, 5), Entity.PARKING, "p", 1, opened),
                new Entry(STAMP, Entity.TAXI, "p", 1, opened), new Entry(STAMP, Entity.PARKING, "q", 1, opened),
                new Entry(STAMP, Entity.PARKING, "p", 1, new ParkingEvent.ParkingOpened(0, new Place(2, 123), 605)),
                new Entry(STAMP, Entity.PARKING, "p", 1, new ParkingEvent.ParkingOpened(605, new Place(1, 123), 0)))) {
            assertThat(fingerprint(List.of(other, queued), LINKS)).isNotEqualTo(pinned);
        }
    }

    private static String fingerprint(List<Entry> entries, List<String> links) {
        Fingerprint fingerprint = new Fingerprint(links::get);
        entries.forEach(fingerprint::add);
        return fingerprint.hex();
    }

    private static Schema schema(String moreLines) {
        return new Schema("""
                @events TaxiQueued ParkingOpened
                @states ParkingState
                ParkingState id:text
                Entity PARKING
                Phase DRIVE REPLAN
                TaxiQueued taxi:text time:int
                """ + moreLines);
    }

    private static List<Entry> stored(String moreLines) {
        byte[] content = HexFormat.of().parseHex("0102" + "0f020a01027001" + "03f601ba09" + "00" + "037431c409");
        return BlockContent.readCycle(new Decoder(FILE, content), schema(moreLines), 2);
    }

    private Object record(Shape shape) {
        if (shape.name().equals("Hourly")) {
            return Hourly.of(random.nextDouble());
        }
        return shape.build(Arrays.stream(shape.slots()).map(slot -> value(slot.shape())).toArray());
    }

    private Object value(Shape shape) {
        if (shape.absent() == null && random.nextInt(6) == 0) {
            return null;
        }
        return switch (shape.kind()) {
            case INT -> (Object) INTS[random.nextInt(INTS.length)];
            case LONG -> (Object) (random.nextLong() >> random.nextInt(64));
            case BOOLEAN -> (Object) random.nextBoolean();
            case DOUBLE -> (Object) DOUBLES[random.nextInt(DOUBLES.length)];
            case TEXT -> pick(TEXTS);
            case PLACE -> new Place(random.nextInt(LINKS.size()), random.nextInt(5000));
            case ENUM -> pick(List.of(shape.constants()));
            case BOX -> value(shape.element());
            case LIST -> Stream.generate(() -> value(shape.element())).limit(random.nextInt(4)).toList();
            case RECORD -> record(shape);
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
