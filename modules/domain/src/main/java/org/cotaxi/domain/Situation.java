package org.cotaxi.domain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.cotaxi.domain.fare.Pricing;
import org.cotaxi.domain.fare.ZonePricing;
import org.cotaxi.domain.memory.MemoryState;
import org.cotaxi.domain.memory.Recollection;
import org.cotaxi.domain.settings.Settings;
import org.cotaxi.domain.settings.TimeSettings;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.domain.taxi.TaxiStatus;

/**
 * Everything outside an entity that its decisions may depend on.
 *
 * @param now the cycle's time
 * @param traffic the travel times that plans are made with
 * @param recentDemand requests lately made in each zone, by zone index, with older ones counting less
 * @param freeTaxis by zone index, as the cycle's customers ask; they are counted only for a pricing rule
 * @param zonePrices by zone index, what the list fare is multiplied by; empty if by 1 everywhere
 * @param recollection the memory, while a customer or a driver decides; otherwise null
 */
public record Situation(Model model, int now, Traffic traffic, List<Double> recentDemand, List<Integer> freeTaxis,
        List<Double> zonePrices, Recollection recollection) {
    public Situation(Model model, int now, Traffic traffic, List<Double> recentDemand, List<Integer> freeTaxis,
            List<Double> zonePrices) {
        this(model, now, traffic, recentDemand, freeTaxis, zonePrices, null);
    }

    public Situation(Model model, int now, Traffic traffic, List<Double> recentDemand, List<Integer> freeTaxis) {
        this(model, now, traffic, recentDemand, freeTaxis, List.of(), null);
    }

    public Situation(Model model, int now, Traffic traffic, List<Double> recentDemand) {
        this(model, now, traffic, recentDemand, List.of());
    }

    /** The free ones among the taxis, by zone index. Empty, without a look at the taxis, if no price depends on it. */
    public List<Integer> countFree(Supplier<List<TaxiState>> taxis) {
        if (model.extensions().get(Pricing.class, null) == null
                && model.extensions().get(ZonePricing.class, null) == null) {
            return List.of();
        }
        int[] free = new int[model.zones().count()];
        taxis.get().stream().filter(taxi -> taxi.status() == TaxiStatus.AVAILABLE && taxi.contactAt() <= now)
                .mapToInt(taxi -> model.zones().zoneOf(taxi.positionAt(now, traffic).link()))
                .filter(zone -> zone >= 0).forEach(zone -> free[zone]++);
        return Arrays.stream(free).boxed().toList();
    }

    public Situation withFreeTaxis(List<Integer> byZone) {
        return byZone.isEmpty() && freeTaxis.isEmpty() ? this
                : new Situation(model, now, traffic, recentDemand, byZone, zonePrices, recollection);
    }

    public Situation withZonePrices(List<Double> byZone) {
        return byZone.isEmpty() && zonePrices.isEmpty() ? this
                : new Situation(model, now, traffic, recentDemand, freeTaxis, byZone, recollection);
    }

    public Situation with(Recollection memory) {
        return new Situation(model, now, traffic, recentDemand, freeTaxis, zonePrices, memory);
    }

    /** Outside a run's decisions, as in a test of a behaviour, nothing is remembered and nothing stored is kept. */
    public Recollection recall() {
        return recollection == null ? new Recollection(MemoryState.BLANK) : recollection;
    }

    /** What the list fare is multiplied by in the zone with this index; 1 outside all zones. */
    public double priceIn(int zone) {
        return zone >= 0 && zone < zonePrices.size() ? zonePrices.get(zone) : 1;
    }

    public Settings settings() {
        return model.settings();
    }

    /** The travel times for something that starts at another time, whose hour may have another speed factor. */
    public Traffic trafficAt(int time) {
        return time / Ticks.HOUR == now / Ticks.HOUR
                ? traffic : new Traffic(traffic.router(), settings().speedFactor().at(time));
    }

    /**
     * The travel times to quote for a trip at some time. Quotes are made before a cycle changes the roads, so those
     * in force are still the last cycle's, and after a night the last evening's.
     */
    public Traffic expectedAt(int time) {
        TimeSettings run = settings().time();
        int lastCycle = now - run.cycleTicks();
        boolean inForce = model.linkTimes() == null
                || lastCycle >= run.openingAt(now) && time / Ticks.HOUR == lastCycle / Ticks.HOUR;
        return inForce ? trafficAt(time)
                : new Traffic(model.linkTimes().router(Ticks.hourOfDay(time)), settings().speedFactor().at(time));
    }

    public Dice dice(String entity, String purpose, long counter) {
        return Dice.of(settings().seed(), entity, purpose, counter);
    }
}
