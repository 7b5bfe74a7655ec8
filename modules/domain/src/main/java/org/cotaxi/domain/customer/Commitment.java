package org.cotaxi.domain.customer;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cotaxi.domain.Attribute;
import org.cotaxi.domain.HasAttributes;

/**
 * The mark of a booking that the service has accepted. Its request and its trip both carry it as an attribute. The
 * request also has one for each taxi that has turned it down.
 */
public final class Commitment {
    /** No column gives a name with a space. The value is the delay that the customer has been told of, in ticks. */
    private static final String NAME = "accepted booking";

    private Commitment() {
    }

    public static boolean isGiven(HasAttributes request) {
        return find(request.attributes()) != null;
    }

    /** How far the deadlines of an accepted booking have been put back. */
    public static int delayTicks(HasAttributes request) {
        return Integer.parseInt(find(request.attributes()).value());
    }

    /** Whether a request that seeks a taxi was booked ahead, whether or not it has had its answer. */
    public static boolean isBooking(CustomerState customer) {
        return customer.request().bookedAt() < customer.request().time() && !customer.fromStreet();
    }

    /** Whether this taxi's driver has turned an accepted booking down. */
    public static boolean wasRefusedBy(CustomerState booking, String taxi) {
        return booking.request().attributes().contains(refusal(taxi));
    }

    static List<Attribute> marked(List<Attribute> attributes, int delayTicks) {
        return with(attributes, new Attribute(NAME, Integer.toString(delayTicks)));
    }

    static List<Attribute> refusedBy(List<Attribute> attributes, String taxi) {
        return with(attributes, refusal(taxi));
    }

    private static Attribute refusal(String taxi) {
        return new Attribute("refused by " + taxi, "yes");
    }

    private static List<Attribute> with(List<Attribute> attributes, Attribute mark) {
        return Stream.concat(attributes.stream().filter(other -> !other.name().equals(mark.name())), Stream.of(mark))
                .sorted(Comparator.comparing(Attribute::name)).toList();
    }

    private static Attribute find(List<Attribute> attributes) {
        for (int i = 0; i < attributes.size(); i++) {
            if (attributes.get(i).name().equals(NAME)) {
                return attributes.get(i);
            }
        }
        return null;
    }
}
