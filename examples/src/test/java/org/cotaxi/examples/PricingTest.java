package org.cotaxi.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.CustomerEvent.RideQuoted;
import org.cotaxi.domain.fare.Pricing;
import org.cotaxi.simulation.Simulation;
import org.cotaxi.simulation.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PricingTest {
    @TempDir
    private Path folder;

    /** Shows in the fare what it was told: the free taxis in the hundreds, and the recent demand in the cents. */
    public static final class Telling implements Pricing {
        @Override
        public long fareCents(Enquiry enquiry) {
            return 100L * enquiry.freeTaxis() + Math.round(10 * enquiry.recentDemand());
        }
    }

    public static final class Doubled implements Pricing {
        @Override
        public long fareCents(Enquiry enquiry) {
            return 2 * enquiry.listFareCents();
        }
    }

    @Test
    void theRuleSeesFreeTaxisAndRecentDemand() throws IOException {
        Scenario scenario = AuditedRun.ring(folder, "").with("pricing.policy", Telling.class.getName());
        Files.writeString(folder.resolve("requests.csv"), Files.readString(folder.resolve("requests.csv"))
                + "second,120,b,600,d,500\n");
        AuditedRun run = AuditedRun.of(scenario, folder.resolve("run"));
        assertThat(run.events(RideQuoted.class)).extracting(quoted -> quoted.quote().fareCents())
                .containsExactly(100L, 10L);
    }

    @Test
    void aMeterIsScaledLikeItsQuote() throws IOException {
        Scenario metered = AuditedRun.ring(folder, "fares { metered = all, flag = 2, step = 0.1, step-m = 100 }\n"
                + "traffic.travel-time = \"" + TravelTimeTest.Scaled.class.getName() + "\"\n"
                + "traffic.parameters.factor = 6");
        AuditedRun run = AuditedRun.of(metered.with("pricing.policy", Doubled.class.getName()), folder.resolve("run"));
        // Quoted are 20 steps of 100 m. The crawl of 1,200 s makes 40 steps of 30 s.
        assertThat(run.cell("requests.csv", "r", "fare")).isEqualTo(2 * (2 + 2));
        assertThat(run.cell("requests.csv", "r", "paid")).isEqualTo(2 * (2 + 4));
        assertThat(run.why("r")).contains("fare 8.00 (the list fare is 4.00)", "pay 12.00");
    }

    @Test
    void aMeterThatPassesItsQuoteBeforeAnInterruptionLosesNoRevenueAndGainsNone() throws IOException {
        Path parent = AuditedRun.of(AuditedRun.ring(folder, "faults.interruption = 1"), folder.resolve("run")).folder();
        AuditedRun fork = AuditedRun.of(Simulation.fork(parent, 2 * Ticks.MINUTE,
                List.of("fares.metered=all", "fares.flag=50")), folder.resolve("fork"));
        assertThat(fork.cell("requests.csv", "r", "paid")).isGreaterThan(fork.cell("requests.csv", "r", "fare"));
        assertThat(fork.get("fault_revenue_lost")).isZero();
    }

    @Test
    void aSurgeAppliesToEveryChannelAndToRescues() {
        AuditedRun run = AuditedRun.of(AuditedRun.town(folder, """
                pricing { policy = org.cotaxi.examples.SurgePrice, parameters.most = 2 }
                market { hail = 0.3, rank = 0.2, then-phone = 0.5 }
                fares { metered = street, sharing-discounts = [0.1, 0.3] }
                faults { no-show = 0.1, interruption = 0.1, breakdown = 2, rescue = true, duration.breakdown = 2m }
                """), folder.resolve("run"));
        assertThat(run.events(RideQuoted.class)).extracting(RideQuoted::quote)
                .allMatch(quote -> quote.surchargeCents() >= 0 && 2 * quote.surchargeCents() <= quote.fareCents())
                .anyMatch(quote -> quote.surchargeCents() == 0)
                .anyMatch(quote -> quote.surchargeCents() > 0 && quote.latestArrival() == Ticks.NEVER)
                .anyMatch(quote -> quote.surchargeCents() > 0 && quote.latestArrival() < Ticks.NEVER);
    }
}
