package org.cotaxi.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cotaxi.benchmarks.Job.Ride;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.Quote;
import org.cotaxi.network.BadInputException;
import org.cotaxi.simulation.Simulation;
import org.cotaxi.simulation.scenario.Inputs;
import org.cotaxi.simulation.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeersTest {
    @TempDir
    Path folder;

    private Scenario run(String partyShares) {
        Scenario scenario = Scenario.load(Path.of(Console.SMALL)).with(List.of("time.end=3m", "service.max-wait=10m",
                "network.town.junctions=12", "demand.party-shares=" + partyShares));
        Simulation.of(scenario).out(folder.resolve("run")).run();
        return scenario;
    }

    @Test
    void aRideKeepsItsPromiseUpToTheLastTick() {
        run("[1]");
        Job job = new Job(folder.resolve("run"));
        assertThat(job.rides()).isNotEmpty().allMatch(job::keepsPromise);
        String id = job.rides().get(0).request();
        Quote quote = job.quotes().get(id);
        assertThat(job.keepsPromise(new Ride(id, quote.latestPickup(), quote.latestArrival()))).isTrue();
        assertThat(job.keepsPromise(new Ride(id, quote.latestPickup() + 1, quote.latestArrival()))).isFalse();
        assertThat(job.keepsPromise(new Ride(id, quote.latestPickup(), quote.latestArrival() + 1))).isFalse();
    }

    @Test
    void refusesParties() {
        Scenario scenario = run("[0, 1]");
        SumoFiles files = new SumoFiles(Inputs.storedNetwork(folder.resolve("run")), scenario.settings(),
                new Job(folder.resolve("run")), folder);
        assertThatThrownBy(files::write).isInstanceOf(BadInputException.class).hasMessageContaining("party of 2");
    }

    @Test
    void countsOnlyFinishedRidesButAllDriving() throws IOException {
        Path file = Files.writeString(folder.resolve("trips.xml"), """
                <tripinfos>
                  <personinfo id="a"><ride depart="63.00" arrival="245.00"/></personinfo>
                  <personinfo id="b"><ride depart="90.00" arrival="-1"/></personinfo>
                  <personinfo id="c"><ride depart="-1" arrival="-1"/></personinfo>
                  <tripinfo id="t1" arrival="300.00" routeLength="1500.00"/>
                  <tripinfo id="t2" arrival="-1.00" routeLength="500.00"/>
                </tripinfos>
                """);
        assertThat(SumoTrips.read(file, 300, person -> "r" + person))
                .isEqualTo(new SumoTrips(List.of(new Ride("ra", 330, 2450)), 2, List.of(3000)));
    }

    @Test
    void sumoDrivesSingleRidesInAboutTheDirectTime() throws IOException, InterruptedException {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "sumo"))), "SUMO is not installed");
        Scenario scenario = run("[1]");
        Job job = new Job(folder.resolve("run"));
        SumoTrips trips = new Sumo(Inputs.storedNetwork(folder.resolve("run")), scenario.settings(), job, folder)
                .run("greedy", List.of("--mesosim=false")).trips();
        assertThat(trips.rides()).hasSameSizeAs(job.quotes().keySet());
        assertThat(trips.taxiExits()).allMatch(exit -> exit > 3 * Ticks.MINUTE);
        assertThat(trips.rides().stream().mapToInt(ride -> ride.dropoff() - ride.pickup()).sum()).isCloseTo(
                job.quotes().values().stream().mapToInt(quote -> quote.directTicks() + 2 * quote.stopTicks()).sum(),
                withinPercentage(10));
    }
}
