package org.cotaxi.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.cotaxi.dispatch.partition.Parallel;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.control.CoordinatorState;
import org.cotaxi.domain.taxi.TaxiState;

/** The actors and threads that a dispatcher may put to work. */
public interface Crew extends Parallel {
    /** Maps on all threads and drops the nulls. A pass over the fleet is mostly waiting for memory. */
    default <T, R> List<R> collect(List<T> items, Function<T, R> mapper) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        int perTask = 256;
        forEach((items.size() + perTask - 1) / perTask, task -> {
            for (int i = task * perTask; i < Math.min(items.size(), (task + 1) * perTask); i++) {
                results.set(i, mapper.apply(items.get(i)));
            }
        });
        results.removeIf(Objects::isNull);
        return results;
    }

    /** Puts a question to each taxi's actor, all at once. The answers come in the order of the calls. */
    <A> List<A> askTaxis(List<Call<TaxiState, A>> calls);

    <A> A askCoordinator(Command<CoordinatorState, A> command);

    /**
     * The taxis that have done anything but follow a feasible plan since this was last called, and so might now fit a
     * request that they could not before.
     */
    Set<String> takeUnpredictable();
}
