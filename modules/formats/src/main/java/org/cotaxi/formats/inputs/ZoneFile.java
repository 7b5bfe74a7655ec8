package org.cotaxi.formats.inputs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cotaxi.formats.InputFormat;
import org.cotaxi.formats.gis.Feature;
import org.cotaxi.formats.gis.GeoJson;
import org.cotaxi.formats.gis.GeoPackage;
import org.cotaxi.formats.gis.Shapefile;
import org.cotaxi.formats.source.Crs;
import org.cotaxi.formats.source.InputFile;
import org.cotaxi.formats.source.Limits;
import org.cotaxi.formats.source.Tally;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Bounds;
import org.cotaxi.network.Coordinates;
import org.cotaxi.network.Geometries;
import org.cotaxi.network.Point;
import org.cotaxi.network.Zones;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Makes zones of the polygons in GeoJSON, a Shapefile or a GeoPackage. */
final class ZoneFile {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final List<String> ID_PROPERTIES = List.of("id", "zone_id", "zoneid", "location_id", "locationid",
            "taz", "zone");
    private static final int NAMES_SHOWN = 12;
    /** A Shapefile cuts longer names short. */
    private static final int DBASE_NAME_LENGTH = 10;

    private final Path file;
    private final ReadingContext setting;
    private final Map<String, List<Polygon>> parts = new TreeMap<>();
    private final Envelope extent = new Envelope();
    private final Tally tally = new Tally();
    private final boolean area;
    private final String statedProperty;
    private List<String> idProperties;
    private long featureCount;

    private ZoneFile(Path file, ReadingContext setting, boolean area) {
        this.file = file;
        this.setting = setting;
        this.area = area;
        statedProperty = area ? null : setting.options().zoneProperty();
        idProperties = statedProperty == null ? ID_PROPERTIES : List.of(statedProperty);
    }

    static Zones read(Path file, InputFormat format, ReadingContext setting) {
        return new ZoneFile(file, setting, false).read(format);
    }

    /** The parts of a service area, which are numbered if they have no id. */
    static Zones readArea(Path file, InputFormat format, ReadingContext setting) {
        return new ZoneFile(file, setting, true).read(format);
    }

    private Zones read(InputFormat format) {
        return zones(switch (format) {
            case SHAPEFILE_ZONES -> readShapefile();
            case GEOPACKAGE_ZONES -> GeoPackage.read(file, this::layer, this::add);
            default -> GeoJson.read(file, this::add);
        });
    }

    private String readShapefile() {
        idProperties = idProperties.stream().map(name -> name.substring(0, Math.min(name.length(), DBASE_NAME_LENGTH)))
                .toList();
        return Shapefile.read(file, this::add);
    }

    private String layer(List<String> layers) {
        String stated = String.valueOf(statedProperty);
        for (String layer : layers) {
            if (stated.regionMatches(true, 0, layer + ".", 0, layer.length() + 1)) {
                idProperties = List.of(stated.substring(layer.length() + 1));
                return layer;
            }
        }
        if (layers.size() > 1) {
            throw BadInputException.in(file, "has the layers " + shown(layers) + (area ? "; keep only the area's"
                    : "; name one, with the column of its ids, as demand.zone-property = \"LAYER.COLUMN\""));
        }
        return layers.get(0);
    }

    private void add(Feature feature) {
        Limits.ZONES.check(file, ++featureCount);
        List<Polygon> polygons = new ArrayList<>();
        PolygonExtracter.getPolygons(feature.geometry(), polygons);
        polygons.removeIf(polygon -> polygon.isEmpty()
                || polygon.getArea() == 0 && GeometryFixer.fix(polygon).isEmpty());
        String id = id(feature);
        if (polygons.isEmpty()) {
            tally.add("features left out because they have no polygon with an area",
                    id == null ? "feature " + featureCount : InputFile.quote(id));
            return;
        }
        if (id == null) {
            id = area ? Long.toString(featureCount) : number(feature);
        }
        if (parts.containsKey(id)) {
            tally.add("features joined to an earlier zone with the same id", InputFile.quote(id));
        }
        parts.computeIfAbsent(id, zone -> new ArrayList<>()).addAll(polygons);
        polygons.forEach(polygon -> extent.expandToInclude(polygon.getEnvelopeInternal()));
    }

    private String id(Feature feature) {
        String id = feature.property(idProperties);
        if (id != null || statedProperty != null) {
            return id;
        }
        return feature.id() != null ? feature.id() : feature.property(List.of("name"));
    }

    /** Only a feature without properties is numbered, since any of them may be what the other files call it. */
    private String number(Feature feature) {
        if (!feature.properties().isEmpty() || statedProperty != null) {
            throw BadInputException.at(file, feature.where(), "the feature has no "
                    + (statedProperty == null ? "id" : InputFile.quote(idProperties.get(0)))
                    + "; state in demand.zone-property which of its properties names the zone: "
                    + shown(feature.properties().keySet()));
        }
        tally.add("features without an id, named by their number in the file", Long.toString(featureCount));
        return Long.toString(featureCount);
    }

    private static String shown(Collection<String> names) {
        return names.stream().limit(NAMES_SHOWN).map(InputFile::quote).collect(Collectors.joining(", "));
    }

    private Zones zones(String declaredCrs) {
        if (parts.isEmpty()) {
            throw BadInputException.in(file, "has no zones, which must be polygons");
        }
        Zones zones;
        try {
            Crs crs = crs(declaredCrs);
            crs.caveat().ifPresent(caveat -> setting.warnings().accept(file + ": " + caveat));
            Map<String, Geometry> polygons = new TreeMap<>();
            parts.forEach((id, own) -> polygons.put(id, Geometries.moved(GEOMETRY.buildGeometry(own), point -> {
                Point degrees = crs.toDegrees(point);
                if (!Double.isFinite(degrees.x() + degrees.y())) {
                    throw new BadInputException("zone " + InputFile.quote(id) + " lies outside its coordinate system");
                }
                return degrees;
            })));
            zones = Zones.of(setting.network(), polygons);
        } catch (BadInputException e) {
            throw BadInputException.in(file, InputFile.firstLine(e.getMessage()));
        }
        if (IntStream.range(0, zones.count()).noneMatch(zones::hasRoads)) {
            Bounds roads = setting.network().bounds();
            boolean swapped = extent.intersects(new Envelope(roads.minY(), roads.maxY(), roads.minX(), roads.maxX()));
            throw BadInputException.in(file, "no zone holds a usable road: " + (swapped
                    ? "longitude and latitude are swapped" : "the zones are from another city or coordinate system"));
        }
        tally.report(file, setting.warnings());
        return zones;
    }

    /** WGS 84 leaves points as they are, which also suits a network in plain metres. */
    private Crs crs(String declared) {
        if (setting.network().coordinates() == Coordinates.METRES) {
            return Crs.WGS84;
        }
        Optional<Crs> known = Optional.ofNullable(declared).flatMap(Crs::find);
        if (known.isPresent()) {
            return known.get();
        }
        String problem = declared == null ? "names no coordinate system"
                : "names the unknown coordinate system " + InputFile.quote(declared);
        boolean degrees = new Envelope(-180, 180, -180, 180).contains(extent);
        if (!degrees && setting.options().crs() == null) {
            throw new BadInputException(problem + ", and its coordinates are not degrees; state their system (crs)");
        }
        Crs assumed = degrees ? Crs.WGS84 : Crs.of(setting.options().crs());
        if (declared != null || !degrees) {
            setting.warnings().accept(file + ": " + problem + ", so its coordinates are taken as " + assumed.name());
        }
        return assumed;
    }
}
