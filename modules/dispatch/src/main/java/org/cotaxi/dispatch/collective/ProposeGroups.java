package org.cotaxi.dispatch.collective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.dispatch.group.Fits;
import org.cotaxi.dispatch.group.GroupGenerator;
import org.cotaxi.dispatch.group.Proposal;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.taxi.TaxiState;

/**
 * Asks a taxi for its feasible groups. It changes nothing, and has no events.
 *
 * @param untried the rows of the requests that might fit and have not been tried on this taxi
 * @param known what fitted it of the others
 */
record ProposeGroups(Vehicle vehicle, Market market, int[] untried, Fits known) implements Command<TaxiState, Bid> {
    @Override
    public Bid decide(Draft<TaxiState> taxi, Situation situation) {
        Proposal proposal = new GroupGenerator(vehicle, situation.traffic(), situation.settings().dispatch())
                .propose(candidates(), known);
        int[][] rows = new int[proposal.groups().size()][];
        for (int group = 0; group < rows.length; group++) {
            List<Trip> members = proposal.groups().get(group).trips();
            rows[group] = new int[members.size()];
            for (int i = 0; i < members.size(); i++) {
                rows[group][i] = market.row(members.get(i));
            }
        }
        return new Bid(vehicle, proposal, rows);
    }

    private List<Trip> candidates() {
        int[] rows = Arrays.copyOf(untried, untried.length + known.size());
        for (int i = 0; i < known.size(); i++) {
            rows[untried.length + i] = market.row(known.trip(i));
        }
        Arrays.sort(rows);
        List<Trip> candidates = new ArrayList<>(rows.length);
        for (int row : rows) {
            if (row >= 0) {
                candidates.add(market.trips().get(row));
            }
        }
        return candidates;
    }
}
