package org.cotaxi.dispatch;

import java.util.List;
import java.util.Set;
import org.cotaxi.dispatch.partition.Parallel;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.control.CoordinatorState;
import org.cotaxi.domain.taxi.TaxiState;

/** The actors and threads that a dispatcher may put to work. */
public interface Crew extends Parallel {
    /** Puts a question to each taxi's actor, all at once. The answers come in the order of the calls. */
    <A> List<A> askTaxis(List<Call<TaxiState, A>> calls);

    <A> A askCoordinator(Command<CoordinatorState, A> command);

    /**
     * The taxis that have done anything but follow a feasible plan since this was last called, and so might now fit a
     * request that they could not before.
     */
    Set<String> takeUnpredictable();
}
