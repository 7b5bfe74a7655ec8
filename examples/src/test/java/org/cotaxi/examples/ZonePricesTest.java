package org.cotaxi.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.control.ControlEvent.ZonePricesSet;
import org.cotaxi.domain.customer.CustomerEvent.QuoteAccepted;
import org.cotaxi.domain.fare.ZonePricing;
import org.cotaxi.simulation.Simulation;
import org.cotaxi.simulation.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZonePricesTest {
    /** The ring's request rides 2 km in 200 s, so its list fare is 5. */
    private static final String FARES = "service { base-fare = 1, fare-per-km = 2 }\n";

    @TempDir
    private Path folder;

    public static final class HalfAsMuchAgain implements ZonePricing {
        @Override
        public List<Double> multipliers(Market market) {
            return Collections.nCopies(market.freeTaxis().size(), 1.5);
        }
    }

    public static final class Negative implements ZonePricing {
        @Override
        public List<Double> multipliers(Market market) {
            return Collections.nCopies(market.recentDemand().size(), -1.0);
        }
    }

    @Test
    void thePriceTheDiscountAndTheCommissionApplyInTurn() throws IOException {
        Scenario scenario = AuditedRun.ring(folder, FARES + """
                pricing { sharing-discount = 0.2, commission = 0.25 }
                costs { taxi-km = 0, taxi-hour = 0 }
                """).with("pricing.policy", HalfAsMuchAgain.class.getName());
        AuditedRun run = AuditedRun.of(scenario, folder.resolve("run"));
        assertThat(run.cell("requests.csv", "r", "paid")).isEqualTo(6);
        assertThat(run.get("sharers_saving_share")).isEqualTo(0.2);
        assertThat(run.get("commission")).isEqualTo(1.5);
        assertThat(run.get("driver_profit")).isEqualTo(4.5);
        assertThat(run.why("r")).contains("fare 6.00 (the list fare is 5.00)", "1.50 off for sharing");
        assertThat(run.events(ZonePricesSet.class)).hasSize(1);
    }

    @Test
    void aBookingForMuchLaterPaysTheListFare() throws IOException {
        Scenario scenario = AuditedRun.ring(folder, FARES + "time.end = 1h, service.booking-horizon = 10m")
                .with("pricing.policy", HalfAsMuchAgain.class.getName());
        Files.writeString(folder.resolve("requests.csv"), """
                id,time,booked_at,origin_link,origin_offset_m,destination_link,destination_offset_m
                soon,300,0,b,500,d,500
                later,3000,0,b,500,d,500
                """);
        AuditedRun run = AuditedRun.of(scenario, folder.resolve("run"));
        assertThat(run.cell("requests.csv", "soon", "fare")).isEqualTo(7.5);
        assertThat(run.cell("requests.csv", "later", "fare")).isEqualTo(5);
    }

    @Test
    void aCustomerSharesOnlyForEnoughDiscount() throws IOException {
        // At 18 an hour, a ride of 200 s that feels half as long again costs 0.50, a tenth of the fare.
        Scenario scenario = AuditedRun.ring(folder,
                FARES + "behaviour.customers.all.sharing { per-hour = 18, reluctance = 1.5 }");
        AuditedRun little = AuditedRun.of(scenario.with("pricing.sharing-discount", 0.08), folder.resolve("little"));
        AuditedRun enough = AuditedRun.of(scenario.with("pricing.sharing-discount", 0.12), folder.resolve("enough"));
        assertThat(little.events(QuoteAccepted.class)).extracting(QuoteAccepted::shares).containsExactly(false);
        assertThat(little.get("revenue")).isEqualTo(5);
        assertThat(enough.events(QuoteAccepted.class)).extracting(QuoteAccepted::shares).containsExactly(true);
        assertThat(enough.get("revenue")).isEqualTo(4.4);
    }

    @Test
    void aSurgeSurvivesAForkAndEndsWhenTheForkDropsIt() {
        List<String> warnings = new ArrayList<>();
        Path parent = folder.resolve("run");
        AuditedRun run = AuditedRun.of(Simulation.of(AuditedRun.town(folder, "pricing.policy = surge"))
                .onWarning(warnings::add), parent);
        assertThat(warnings).anyMatch(warning -> warning.contains("no customer weighs the fare"));
        assertThat(run.events(ZonePricesSet.class)).isNotEmpty().allMatch(set -> set.time() % (2 * Ticks.MINUTE) == 0);
        int at = 8 * Ticks.HOUR + 15 * Ticks.MINUTE;
        assertThat(AuditedRun.of(Simulation.fork(parent, at, List.of()), folder.resolve("same")).summary())
                .isEqualTo(run.summary());
        AuditedRun fixed =
                AuditedRun.of(Simulation.fork(parent, at, List.of("pricing.policy=fixed")), folder.resolve("fixed"));
        assertThat(fixed.events(ZonePricesSet.class)).last()
                .isEqualTo(new ZonePricesSet(at + 30 * Ticks.SECOND, List.of()));
        assertThat(fixed.get("mean_fare")).isLessThan(run.get("mean_fare"));
    }

    @Test
    void aSenselessPriceNamesItsZone() throws IOException {
        Scenario scenario = AuditedRun.ring(folder, "").with("pricing.policy", Negative.class.getName());
        assertThatThrownBy(() -> AuditedRun.of(scenario, folder.resolve("run")))
                .hasMessageContaining("gave zone 'x0y0' a multiplier of -1.0");
    }
}
