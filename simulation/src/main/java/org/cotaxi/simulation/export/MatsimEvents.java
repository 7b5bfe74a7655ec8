package org.cotaxi.simulation.export;

import static org.cotaxi.simulation.export.MatsimXml.limit;
import static org.cotaxi.simulation.export.MatsimXml.tenths;

import java.util.List;
import java.util.stream.IntStream;
import org.cotaxi.domain.customer.CustomerEvent.CustomerServed;
import org.cotaxi.domain.customer.CustomerEvent.RequestRejected;
import org.cotaxi.domain.customer.Quote;
import org.cotaxi.network.Place;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.simulation.export.Passage.Door;

/** Puts the MATSim events of legs and requests on an agenda. A driver has the id of their taxi, as in MATSim. */
final class MatsimEvents {
    private static final String MODE = "drt";

    private final RoadNetwork network;
    private final Agenda agenda;
    private final MatsimXml xml;

    MatsimEvents(RoadNetwork network, Agenda agenda, MatsimXml xml) {
        this.network = network;
        this.agenda = agenda;
        this.xml = xml;
    }

    /** One id for each member of the party. MATSim splits a list of persons at commas. */
    static List<String> persons(Passage passage) {
        String id = passage.id.replace("%", "%25").replace(",", "%2C");
        return IntStream.rangeClosed(1, passage.asked.party()).mapToObj(member -> id + "#" + member).toList();
    }

    void add(Drive drive) {
        agenda.at(drive.depart, drive.order, () -> {
            if (!drive.rollsIn) {
                leg("departure", drive.taxi, drive.from, "car");
                seat("PersonEntersVehicle", drive.taxi, drive.taxi);
                traffic("vehicle enters traffic", drive.taxi, drive.from);
            }
            goOn(drive, 1);
        });
    }

    void add(Passage passage) {
        List<String> persons = persons(passage);
        int wanted = passage.asked.wantedAt();
        int end = passage.ending.time();
        boolean rode = !passage.doors.isEmpty();
        // A booking may end before its party would have set out.
        if (rode || end >= wanted) {
            agenda.at(wanted, passage.askedOrder, () -> persons.forEach(
                    person -> leg("departure", person, passage.origin, MODE)));
        }
        agenda.at(passage.asked.time(), passage.askedOrder, () -> submitted(passage, String.join(",", persons)));
        for (Door door : passage.doors) {
            agenda.at(door.time(), door.order(), () -> persons.forEach(person -> {
                seat(door.in() ? "PersonEntersVehicle" : "PersonLeavesVehicle", person, door.taxi());
                request(door.in() ? "passenger picked up" : "passenger dropped off", passage, person)
                        .with("vehicle", door.taxi()).end();
            }));
        }
        Door last = rode ? passage.doors.get(passage.doors.size() - 1) : null;
        agenda.at(rode ? Math.max(end, last.time()) : end, passage.endOrder, () -> ended(passage, persons, last));
    }

    /** Only a leg's next event waits on the agenda. */
    private void goOn(Drive drive, int next) {
        if (next < drive.links.length) {
            agenda.at(drive.entered[next], drive.order, () -> {
                event("left link").with("link", network.linkId(drive.links[next - 1])).with("vehicle", drive.taxi)
                        .end();
                event("entered link").with("link", network.linkId(drive.links[next])).with("vehicle", drive.taxi).end();
                goOn(drive, next + 1);
            });
            return;
        }
        agenda.at(drive.arrive, drive.order, () -> {
            if (!drive.rollsOn) {
                traffic("vehicle leaves traffic", drive.taxi, drive.to);
                seat("PersonLeavesVehicle", drive.taxi, drive.taxi);
                leg("arrival", drive.taxi, drive.to, "car");
            }
        });
    }

    private void submitted(Passage passage, String persons) {
        Quote quote = passage.quote;
        request("DrtRequest submitted", passage, persons).with("fromLink", link(passage.origin))
                .with("toLink", link(passage.asked.destination()))
                .with("unsharedRideTime", quote == null ? "NaN" : tenths(quote.directTicks()))
                .with("unsharedRideDistance", quote == null ? "NaN" : tenths(quote.directDm()))
                .with("earliestDepartureTime", tenths(passage.asked.wantedAt()))
                .with("latestPickupTime", quote == null ? "NaN" : limit(quote.latestPickup()))
                .with("latestDropoffTime", quote == null ? "NaN" : limit(quote.latestArrival()))
                .with("maxRideDuration", quote == null ? "NaN" : limit(quote.longestRideTicks())).end();
    }

    private void ended(Passage passage, List<String> persons, Door last) {
        if (passage.ending instanceof RequestRejected rejected) {
            request("PassengerRequest rejected", passage, String.join(",", persons)).with("cause", rejected.reason())
                    .end();
        }
        for (String person : persons) {
            if (passage.paidCents != 0) {
                event("personMoney").with("person", person).with("amount", MatsimXml.decimal(-DrtTables.paid(passage)))
                        .with("purpose", "drtFare").with("transactionPartner", MODE).with("reference", passage.id)
                        .end();
            }
            if (last != null || agenda.now() >= passage.asked.wantedAt()) {
                leg(passage.ending instanceof CustomerServed ? "arrival" : "stuckAndAbort", person,
                        last == null ? passage.origin : last.place(), MODE);
            }
        }
    }

    private void leg(String type, String person, Place place, String mode) {
        event(type).with("person", person).with("link", link(place)).with("legMode", mode).end();
    }

    private void seat(String type, String person, String taxi) {
        event(type).with("person", person).with("vehicle", taxi).end();
    }

    private void traffic(String type, String taxi, Place place) {
        event(type).with("person", taxi).with("link", link(place)).with("vehicle", taxi).with("networkMode", "car")
                .with("relativePosition", MatsimXml.decimal((double) place.offsetDm() / network.lengthDm(place.link())))
                .end();
    }

    private MatsimXml request(String type, Passage passage, String person) {
        return event(type).with("mode", MODE).with("request", passage.id).with("person", person);
    }

    private MatsimXml event(String type) {
        return xml.markup("\t<event").with("time", tenths(agenda.now())).with("type", type);
    }

    private String link(Place place) {
        return network.linkId(place.link());
    }
}
