package org.cotaxi.domain.parking;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The plugs of a parking area.
 *
 * @param waiting the taxis that wait for a plug, first come first
 * @param plugged the taxis that have one
 */
public record Charger(int plugs, List<String> waiting, List<String> plugged) {
    public List<String> taxis() {
        return Stream.concat(plugged.stream(), waiting.stream()).toList();
    }

    Charger queue(String taxi) {
        return new Charger(plugs, Stream.concat(waiting.stream(), Stream.of(taxi)).toList(), plugged);
    }

    Charger plug(String taxi) {
        return new Charger(plugs, without(taxi).waiting, Stream.concat(plugged.stream(), Stream.of(taxi)).toList());
    }

    Charger without(String taxi) {
        Predicate<String> other = id -> !id.equals(taxi);
        return new Charger(plugs, waiting.stream().filter(other).toList(), plugged.stream().filter(other).toList());
    }
}
