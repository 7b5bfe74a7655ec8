package org.cotaxi.formats.source;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Point;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/** A coordinate reference system, from which points become WGS 84 longitudes and latitudes. For one thread. */
public final class Crs {
    public static final Crs WGS84 = new Crs("EPSG:4326", point -> point);

    private static final Pattern CODE = Pattern.compile("(?:.{0,40}EPSG\\W{1,3}(?:[\\d.]+:)?)?(\\d{4,6})\\W{0,2}");
    private static final Pattern UTM = Pattern.compile("WGS84_UTM(\\d\\d)([NS])");
    private static final Map<String, String> MATSIM_NAMES = Map.of("WGS84", "4326", "GK4", "31468",
            "DHDN_GK4", "31468", "CH1903_LV03", "21781", "CH1903_LV03_PLUS", "2056");
    /** About a centimetre. Rounding hides the last bits, in which machines' trigonometry may differ. */
    private static final double STEPS_PER_DEGREE = 1e7;

    private final String name;
    private final UnaryOperator<Point> toDegrees;

    private Crs(String name, UnaryOperator<Point> toDegrees) {
        this.name = name;
        this.toDegrees = toDegrees;
    }

    /** The system that a user names, such as EPSG:32632. */
    public static Crs of(String name) {
        return find(name).orElseThrow(() -> new BadInputException("unknown coordinate system " + InputFile.quote(name)
                + "; give an EPSG code such as EPSG:32632"));
    }

    /** The system with this EPSG code, PROJ string or MATSim name, if there is one. */
    public static Optional<Crs> find(String name) {
        String upper = name.strip().toUpperCase(Locale.ROOT);
        Matcher utm = UTM.matcher(upper);
        if (utm.matches()) {
            return find((utm.group(2).equals("N") ? "326" : "327") + utm.group(1));
        }
        Matcher code = CODE.matcher(MATSIM_NAMES.getOrDefault(upper, upper));
        if (code.matches() ? code.group(1).equals("4326")
                : upper.endsWith("CRS84") || upper.contains("+PROJ=LONGLAT") && upper.contains("=WGS84")) {
            return Optional.of(WGS84);
        }
        // A grid parameter would name a file to open.
        if (!code.matches() && (!upper.startsWith("+PROJ=") || upper.contains("GRIDS"))) {
            return Optional.empty();
        }
        String definition = code.matches() ? "EPSG:" + code.group(1) : name.strip().replace("+type=crs", "");
        return Library.transform(definition).map(transform -> new Crs(definition, transform));
    }

    public String name() {
        return name;
    }

    /** Longitude and latitude; both NaN if the point lies where the system is not defined. */
    public Point toDegrees(Point point) {
        return toDegrees.apply(point);
    }

    /** A class of its own, so that the library loads only for projected input. */
    private static final class Library {
        static Optional<UnaryOperator<Point>> transform(String definition) {
            CRSFactory systems = new CRSFactory();
            try {
                CoordinateTransform transform = new CoordinateTransformFactory().createTransform(
                        definition.startsWith("+") ? systems.createFromParameters(null, definition)
                                : systems.createFromName(definition),
                        systems.createFromParameters(null, "+proj=longlat +datum=WGS84"));
                return Optional.of(point -> apply(transform, point));
            } catch (RuntimeException unknown) {
                return Optional.empty();
            }
        }

        private static Point apply(CoordinateTransform transform, Point point) {
            try {
                ProjCoordinate to = transform.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
                return new Point(Math.rint(to.x * STEPS_PER_DEGREE) / STEPS_PER_DEGREE,
                        Math.rint(to.y * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
            } catch (RuntimeException undefined) {
                return new Point(Double.NaN, Double.NaN);
            }
        }
    }
}
