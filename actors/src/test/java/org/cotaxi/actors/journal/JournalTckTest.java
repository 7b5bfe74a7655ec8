package org.cotaxi.actors.journal;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.ActorRef;
import akka.persistence.japi.journal.JavaJournalSpec;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cotaxi.formats.journal.EventLog;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scalatest.Args;
import org.scalatest.Reporter;
import org.scalatest.events.TestSucceeded;
import scala.Option;

/** Akka's test kit for journals, with its five events in the buffer, on the disk, and split between the two. */
class JournalTckTest {
    private static final int CASES = 16;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 5})
    void passes(int onDisk) {
        List<String> outcomes = Collections.synchronizedList(new ArrayList<>());
        Reporter reporter = event -> {
            if (event instanceof TestSucceeded) {
                outcomes.add("passed");
            } else if (event.getClass().getSimpleName().matches("Test(Failed|Canceled|Ignored|Pending)|.*Aborted")) {
                outcomes.add(event.toString());
            }
        };
        Path file = folder.resolve("journal.db");
        try (RunJournal journal = RunJournal.create(file, List.of())) {
            Args args = new Args(reporter, Args.apply$default$2(), Args.apply$default$3(), Args.apply$default$4(),
                    Option.empty(), Args.apply$default$6(), Args.apply$default$7(), false, Option.empty(),
                    Option.empty());
            new Spec(journal, onDisk).run(Option.empty(), args).waitUntilCompleted();
        }
        assertThat(outcomes).containsOnly("passed").hasSize(CASES);
        try (EventLog log = EventLog.open(file)) {
            assertThat(log.cycles()).isEqualTo(onDisk == 0 ? 0 : CASES);
        }
    }

    private static final class Spec extends JavaJournalSpec {
        private final RunJournal run;
        private final int onDisk;

        Spec(RunJournal run, int onDisk) {
            super(run.akkaConfig().withFallback(ConfigFactory.parseString("""
                    akka.loggers = [akka.testkit.TestEventListener]
                    akka.loglevel = WARNING
                    akka.test.single-expect-default = 30s
                    """)));
            this.run = run;
            this.onDisk = onDisk;
        }

        @Override
        public void writeMessages(int from, int to, String id, ActorRef sender, String writer) {
            if (onDisk > 0) {
                super.writeMessages(from, onDisk, id, sender, writer);
                run.commit(run.nextCycle());
                run.flush();
            }
            if (onDisk < to) {
                super.writeMessages(onDisk + 1, to, id, sender, writer);
            }
        }
    }
}
