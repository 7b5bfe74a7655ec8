package org.cotaxi.domain.stops;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.input.Shift;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Geometries;
import org.cotaxi.network.Place;
import org.cotaxi.network.Point;
import org.cotaxi.network.RoadNetwork;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * Where a service takes requests: both doors must lie in some of its parts. A taxi may be kept to the parts that its
 * {@code area} attribute names. Safe for many threads.
 */
public final class ServiceArea {
    /** The attribute of a shift that names its parts: one id, or several between spaces. */
    public static final String ATTRIBUTE = "area";
    /** Borders are often drawn along streets, which must not fall outside by a rounding. */
    private static final double MARGIN_M = 1;

    private final RoadNetwork network;
    private final List<AreaOutline> outlines;
    private final Map<String, PointOnGeometryLocator> parts = new LinkedHashMap<>();
    private final Set<Collection<String>> partsOfTaxis;

    /** @param fleet all the taxis that ever work; empty if some may be hired, which serve every part */
    public ServiceArea(RoadNetwork network, List<AreaOutline> outlines, List<Shift> fleet) {
        this.network = network;
        this.outlines = outlines;
        for (AreaOutline outline : outlines) {
            parts.put(outline.id(), new IndexedPointInAreaLocator(inMetres(outline).buffer(MARGIN_M, 2)));
        }
        partsOfTaxis = fleet.isEmpty() ? Set.of(parts.keySet())
                : fleet.stream().map(this::partsOf).collect(Collectors.toSet());
    }

    /** Null if the service goes everywhere. */
    public static ServiceArea of(Model model) {
        return model.extensions().get(ServiceArea.class, null);
    }

    /** Whether the run's areas let this taxi serve this trip. */
    public static boolean allows(Model model, Shift taxi, Trip trip) {
        ServiceArea area = of(model);
        return area == null || area.mayServe(taxi, trip);
    }

    public List<AreaOutline> outlines() {
        return outlines;
    }

    public boolean contains(Place place) {
        return within(parts.keySet(), place);
    }

    /** Whether a place lies in the taxi's own parts. A taxi that names none has them all. */
    public boolean contains(Shift taxi, Place place) {
        return within(partsOf(taxi), place);
    }

    /** Whether some taxi of the fleet has both places in its parts. */
    public boolean serves(Place origin, Place destination) {
        return partsOfTaxis.stream().anyMatch(own -> within(own, origin) && within(own, destination));
    }

    /** A taxi that names no part may serve any trip that the service has taken. */
    public boolean mayServe(Shift taxi, Trip trip) {
        if (taxi.attribute(ATTRIBUTE) == null) {
            return true;
        }
        Walks walks = trip.walks();
        Collection<String> own = partsOf(taxi);
        return within(own, walks == null ? trip.origin() : walks.first().door())
                && within(own, walks == null ? trip.destination() : walks.last().door());
    }

    /** The ids that a shift names, known or not; all parts if it names none. */
    public Collection<String> partsOf(Shift taxi) {
        String named = taxi.attribute(ATTRIBUTE);
        if (named == null) {
            return parts.keySet();
        }
        return parts.containsKey(named) ? List.of(named) : List.of(named.split("\\s+"));
    }

    private boolean within(Collection<String> ids, Place place) {
        Point point = network.metres(place);
        Coordinate at = new Coordinate(point.x(), point.y());
        for (String id : ids) {
            PointOnGeometryLocator part = parts.get(id);
            if (part != null && part.locate(at) != Location.EXTERIOR) {
                return true;
            }
        }
        return false;
    }

    private Geometry inMetres(AreaOutline outline) {
        try {
            return Geometries.moved(new WKTReader().read(outline.polygon()), network::metres);
        } catch (ParseException e) {
            throw new BadInputException("the outline of the area '" + outline.id() + "' cannot be read", e);
        }
    }
}
