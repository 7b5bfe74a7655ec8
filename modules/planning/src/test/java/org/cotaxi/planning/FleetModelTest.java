package org.cotaxi.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FleetModelTest {
    private static City randomCity(Random random) {
        City city = City.usual();
        for (Quantity quantity : Quantity.values()) {
            if (quantity != Quantity.DECAY_PER_COST) {
                city = city.with(quantity, (quantity.usual() == 0 ? 1 : quantity.usual()) * random.nextDouble(0.3, 3));
            }
        }
        return city;
    }

    @ParameterizedTest
    @EnumSource
    void theClosedFormIsTheNumericalMinimum(Market market) {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            FleetModel model = new FleetModel(randomCity(random), market);
            double low = 1e-3;
            double high = 1e4;
            while (high - low > 1e-7) {
                double third = (high - low) / 3;
                if (model.withFree(low + third).systemCost() < model.withFree(high - third).systemCost()) {
                    high -= third;
                } else {
                    low += third;
                }
            }
            assertThat(model.firstBest().orElseThrow().freeTaxis()).isCloseTo(low, withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theFleetAboveTheMinimumGrowsWithThePublishedPowerOfDemand(Market market) {
        assertThat(new FleetModel(randomCity(new Random(2)), market)
                .elasticity(best -> best.taxis() - best.minimumTaxis(), Quantity.TRIPS_PER_KM2_HOUR))
                .isCloseTo(market == Market.HAILING ? 0.5 : 2.0 / 3, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void driversBreakEvenAtTheSecondBestAndLoseBeyond(Market market) {
        for (double decay : new double[] {0, 0.03}) {
            FleetModel model = new FleetModel(City.usual().with(Quantity.DECAY_PER_COST, decay), market);
            Equilibrium second = model.secondBest().orElseThrow();
            assertThat(second.driverCost()).isCloseTo(0, within(1e-8));
            assertThat(model.withFleet(second.taxis()).orElseThrow().freeTaxis())
                    .isCloseTo(second.freeTaxis(), within(1e-6));
            assertThat(model.withFleet(second.taxis() * 1.01).orElseThrow().subsidy()).isPositive();
        }
    }

    @ParameterizedTest
    @EnumSource
    void elasticDemandAndItsFleetAgree(Market market) {
        City city = City.usual().with(Quantity.DECAY_PER_COST, 0.05);
        Equilibrium best = new FleetModel(city, market).firstBest().orElseThrow();
        assertThat(best.trips()).isCloseTo(140 * Math.exp(-0.05 * (city.fare() + best.waitMinutes())), within(1e-6));
        assertThat(new FleetModel(City.usual().with(Quantity.TRIPS_PER_KM2_HOUR, best.trips()), market).firstBest()
                .orElseThrow().taxis()).isCloseTo(best.taxis(), within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void whatCannotBeIsEmpty(Market market) {
        assertThat(new FleetModel(City.usual(), market).withFleet(29)).isEmpty();
        assertThat(new FleetModel(City.usual().with(Quantity.TAXI_KM, 2), market).secondBest()).isEmpty();
        assertThat(new FleetModel(City.usual().with(Quantity.DECAY_PER_COST, 2), market).firstBest()).isEmpty();
    }

    @Test
    void hailingMatchesAWorkedExample() {
        // 16 free taxis on 16 km of street at 30 km/h pass every 2 minutes; 45.63 taxis cost 30.30 an hour each.
        Equilibrium state = new FleetModel(City.usual(), Market.HAILING).withFree(16);
        assertThat(state.waitMinutes()).isCloseTo(2, within(1e-9));
        assertThat(state.systemCost()).isCloseTo(2 + 12.7 / 3 + 45.633 * 30.3 / 140, within(1e-3));
    }
}
