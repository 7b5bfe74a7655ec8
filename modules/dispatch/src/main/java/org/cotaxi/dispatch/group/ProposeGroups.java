package org.cotaxi.dispatch.group;

import java.util.List;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.taxi.TaxiState;

/** Asks a taxi for its feasible groups among these requests. It changes nothing, and has no events. */
public record ProposeGroups(Vehicle vehicle, List<Trip> candidates) implements Command<TaxiState, Proposal> {
    @Override
    public Proposal decide(Draft<TaxiState> taxi, Situation situation) {
        return new GroupGenerator(vehicle, situation.traffic(), situation.settings().dispatch()).propose(candidates);
    }
}
