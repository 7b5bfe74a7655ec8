package org.cotaxi.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cotaxi.benchmarks.Job.Ride;
import org.cotaxi.domain.Ticks;

/**
 * SUMO's tripinfo output in cotaxi's terms.
 *
 * @param taxiExits when taxis left the simulation before its end, in ticks
 */
record SumoTrips(List<Ride> rides, double vehicleKm, List<Integer> taxiExits) {
    /** SUMO's ride begins at the end of the pickup stop, and cotaxi's at its start. */
    static SumoTrips read(Path file, int stopTicks, UnaryOperator<String> requestOfPerson) throws IOException {
        List<Ride> rides = new ArrayList<>();
        List<Integer> exits = new ArrayList<>();
        double metres = 0;
        String person = null;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = Files.newInputStream(file)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("tripinfo")) {
                    metres += number(xml, "routeLength");
                    if (number(xml, "arrival") >= 0) {
                        exits.add(Ticks.ofSeconds(number(xml, "arrival")));
                    }
                } else if (element.equals("personinfo")) {
                    person = xml.getAttributeValue(null, "id");
                } else if (element.equals("ride") && number(xml, "depart") >= 0 && number(xml, "arrival") >= 0) {
                    rides.add(new Ride(requestOfPerson.apply(person),
                            Ticks.ofSeconds(number(xml, "depart")) - stopTicks,
                            Ticks.ofSeconds(number(xml, "arrival"))));
                }
            }
        } catch (XMLStreamException broken) {
            throw new IOException(file + " is not whole", broken);
        }
        return new SumoTrips(rides, metres / 1000, exits);
    }

    private static double number(XMLStreamReader xml, String attribute) {
        return Double.parseDouble(xml.getAttributeValue(null, attribute));
    }
}
