package org.cotaxi.formats.source;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cotaxi.network.Point;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * The way from a PROJ definition to WGS 84, by Proj4J. That library departs from the EPSG registry in some systems:
 * those known are corrected here, and any other that may be affected has a caveat.
 */
final class Projection {
    /** About a centimetre. Rounding hides the last bits, in which machines' trigonometry may differ. */
    private static final double STEPS_PER_DEGREE = 1e7;
    private static final Point NOWHERE = new Point(Double.NaN, Double.NaN);
    private static final String KROVAK = "5514";
    private static final double KROVAK_NEAREST_M = 1e5;
    private static final double KROVAK_FARTHEST_M = 1.5e6;
    /** Datum shifts that the library lacks or has with the wrong signs, by EPSG codes. */
    private static final Map<String, String> SHIFTS = Map.of(
            "4162|209[678]|516[78]|517[3-8]", "-115.8,474.99,674.11,1.16,-2.31,-1.63,6.43",
            "4751|316[78]", "-11,851,5",
            "3844", "2.329,-147.042,-92.08,-0.309,0.325,0.497,5.69");
    /** Datums that hardly differ from WGS 84. */
    private static final Pattern MODERN_DATUM = Pattern.compile("=(WGS84|GRS80|NAD83|GGRS87) |\\+a=6378137(\\.0*)? ");
    /** Older datums whose one shift holds to some metres in their whole country. */
    private static final Pattern EVEN_DATUM = Pattern.compile("\\+datum=(OSGB36|potsdam|hermannskogel|ire65|nzgd49) "
            + "|\\+towgs84=(-115\\.8|2\\.329|674\\.\\d+|565\\.\\d+|577\\.326|589|570\\.8|-106\\.86\\d*|-168,-60),");
    private static final Pattern INEXACT = Pattern.compile("\\+proj=(poly|cass|omerc(?!.*no_uoff)|omerc.*to_meter"
            + "|merc.*lat_ts=-?[1-9]|longlat.*\\+pm=)|\\+r?f=");
    private static final Pattern ANGLE = Pattern.compile("\\+(?:lon\\w*|lat\\w*|alpha|gamma|pm)=(\\S+)");
    private static final Pattern NUMBER = Pattern.compile("[\\d.]*\\d([eE][-+]?\\d+)?");
    private static final double MOST_DEGREES = 360;
    /** Beyond any system's range, in metres or in feet. */
    private static final double FARTHEST = 1e9;

    private final String definition;
    private final CoordinateTransform transform;
    private final boolean krovak;

    private Projection(String definition) {
        CRSFactory systems = new CRSFactory();
        this.definition = definition + " ";
        krovak = definition.contains("=krovak");
        transform = new CoordinateTransformFactory().createTransform(systems.createFromParameters(null, definition),
                systems.createFromParameters(null, "+proj=longlat +datum=WGS84"));
    }

    /** For an EPSG code's digits or a PROJ string. */
    static Optional<Projection> find(String name) {
        try {
            // Only one country uses this projection, and the library never returns from other parameters.
            String known = name.contains("krovak") ? KROVAK : name;
            return Optional.of(known.startsWith("+") ? known : definitionOf(known)).filter(Projection::hasSaneAngles)
                    .map(Projection::new);
        } catch (RuntimeException unknown) {
            return Optional.empty();
        }
    }

    /** The library reduces an angle one turn at a time, and would never finish with a huge one. */
    private static boolean hasSaneAngles(String definition) {
        return ANGLE.matcher(definition).results().flatMap(angle -> NUMBER.matcher(angle.group(1)).results())
                .allMatch(number -> Double.parseDouble(number.group()) <= MOST_DEGREES);
    }

    static String definitionOf(String code) {
        String definition = new CRSFactory().createFromName("EPSG:" + code).getParameterString();
        return SHIFTS.keySet().stream().filter(code::matches).findAny()
                .map(codes -> definition.replaceAll("\\+towgs84=\\S+", "") + " +towgs84=" + SHIFTS.get(codes))
                .orElse(definition);
    }

    /** Words that can follow the system's name, if its points may come out in the wrong street. */
    Optional<String> caveat() {
        if (INEXACT.matcher(definition).find()) {
            return Optional.of("has a projection that is not converted reliably, so places may be kilometres off");
        }
        if (MODERN_DATUM.matcher(definition).find() || EVEN_DATUM.matcher(definition).find()) {
            return Optional.empty();
        }
        return Optional.of(definition.matches(".*\\+(towgs84=|datum=carthage).*")
                ? "has an older datum, and no exact datum shift is applied, so places may be off by 100 m or more"
                : "has an older datum, and no datum shift is applied, so places may be hundreds of metres off");
    }

    Point toDegrees(Point point) {
        if (!(Math.abs(point.x()) < FARTHEST && Math.abs(point.y()) < FARTHEST)) {
            return NOWHERE;
        }
        ProjCoordinate from = new ProjCoordinate(point.x(), point.y());
        if (krovak) {
            // Files have either sign and either order, but the distance south is always the greater.
            from.x = -Math.min(Math.abs(point.x()), Math.abs(point.y()));
            from.y = -Math.max(Math.abs(point.x()), Math.abs(point.y()));
            if (!(-from.x > KROVAK_NEAREST_M && -from.y < KROVAK_FARTHEST_M)) {
                return NOWHERE;
            }
        }
        try {
            ProjCoordinate to = transform.transform(from, new ProjCoordinate());
            return new Point(Math.rint(to.x * STEPS_PER_DEGREE) / STEPS_PER_DEGREE,
                    Math.rint(to.y * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
        } catch (RuntimeException undefined) {
            return NOWHERE;
        }
    }
}
