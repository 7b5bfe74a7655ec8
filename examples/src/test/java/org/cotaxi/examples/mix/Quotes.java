package org.cotaxi.examples.mix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.control.ControlEvent.RoadDisrupted;
import org.cotaxi.domain.customer.CustomerEvent.ChannelChosen;
import org.cotaxi.domain.customer.CustomerEvent.RideQuoted;
import org.cotaxi.domain.customer.CustomerEvent.RideRequested;
import org.cotaxi.domain.customer.Quote;
import org.cotaxi.domain.street.Channel;
import org.cotaxi.network.Place;
import org.cotaxi.network.Router;

/** Until a fault strikes a road, each caller is quoted the time of the route in the hour of the pickup. */
final class Quotes {
    private Quotes() {
    }

    static Optional<String> firstWrong(List<Entry> entries, Model model) {
        Map<String, RideRequested> calls = new HashMap<>();
        for (Entry entry : entries) {
            if (entry.event() instanceof RoadDisrupted) {
                break;
            } else if (entry.event() instanceof RideRequested asked) {
                calls.put(entry.id(), asked);
            } else if (entry.event() instanceof ChannelChosen chosen && chosen.channel() != Channel.PHONE) {
                calls.remove(entry.id());
            } else if (entry.event() instanceof RideQuoted quoted && calls.containsKey(entry.id())) {
                int routed = routeTicks(calls.get(entry.id()), quoted.quote(), model);
                if (routed != quoted.quote().directTicks()) {
                    return Optional.of(entry.id() + " is quoted " + quoted.quote().directTicks() + " ticks at "
                            + Ticks.clock(quoted.time()) + ", and its route takes " + routed);
                }
            }
        }
        return Optional.empty();
    }

    private static int routeTicks(RideRequested asked, Quote quote, Model model) {
        Place origin = quote.walks() == null ? asked.origin() : quote.walks().first().stop().place();
        Place destination = quote.walks() == null ? asked.destination() : quote.walks().last().stop().place();
        Router router = model.linkTimes() == null ? model.roads().fastest()
                : model.linkTimes().router(Ticks.hourOfDay(quote.pickupFrom()));
        return new Traffic(router, model.settings().speedFactor().at(quote.pickupFrom())).ticks(origin, destination);
    }
}
