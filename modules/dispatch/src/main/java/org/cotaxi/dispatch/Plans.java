package org.cotaxi.dispatch;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.parking.QueueOrder;

/**
 * A dispatcher's decision. Each plan replaces a {@link Vehicle#plan()}: it keeps the owed stops and must be feasible.
 * An open request may move to another taxi, but may not be left out.
 *
 * @param byTaxi the new plans, by the taxi's id; other taxis keep theirs
 * @param queueOrder the rule by which free taxis were chosen
 * @param fit the free taxis that could have served some request, where that rule needs them
 */
public record Plans(Map<String, List<Stop>> byTaxi, QueueOrder queueOrder, Set<String> fit) {
    public static final Plans NONE = of(Map.of());

    public static Plans of(Map<String, List<Stop>> byTaxi) {
        return new Plans(byTaxi, QueueOrder.NONE, Set.of());
    }
}
