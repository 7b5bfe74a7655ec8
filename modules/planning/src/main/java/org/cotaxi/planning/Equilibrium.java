package org.cotaxi.planning;

/**
 * A market in its steady state. Trips and taxis are per km², trips also per hour, and money is per trip.
 *
 * @param minimumTaxis those that carry a customer, which is the fleet that just meets the demand
 * @param freeTaxis those that neither carry a customer nor drive to one or to a stand
 * @param waitMinutes the wait, or the walk to a stand
 * @param customerCost the value of waiting and riding, and the fare
 * @param driverCost the cost of distance and time less the fare, so negative for a profit
 */
public record Equilibrium(double trips, double taxis, double minimumTaxis, double freeTaxis, double waitMinutes,
        double customerCost, double driverCost, double externalCost, double infrastructureCost) {
    public double systemCost() {
        return customerCost + driverCost + externalCost + infrastructureCost;
    }

    /** What drivers must be paid for each trip in order to lose nothing. */
    public double subsidy() {
        return Math.max(0, driverCost);
    }
}
