package org.cotaxi.domain.behaviour;

import java.util.List;
import java.util.function.Function;
import org.cotaxi.network.BadInputException;

/** The profiles that customers and drivers are drawn from, each list sorted by name. */
public record Population(List<CustomerProfile> customers, List<DriverProfile> drivers) {
    public static final Population DEFAULT =
            new Population(List.of(CustomerProfile.DEFAULT), List.of(DriverProfile.DEFAULT));

    public CustomerProfile customer(String name) {
        return named(customers, CustomerProfile::name, name);
    }

    public DriverProfile driver(String name) {
        return named(drivers, DriverProfile::name, name);
    }

    private static <P> P named(List<P> profiles, Function<P, String> nameOf, String name) {
        for (P profile : profiles) {
            if (nameOf.apply(profile).equals(name)) {
                return profile;
            }
        }
        throw new BadInputException("the scenario has no profile named '" + name + "'");
    }
}
