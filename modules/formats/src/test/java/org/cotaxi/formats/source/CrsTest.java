package org.cotaxi.formats.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.cotaxi.network.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected positions are those of PROJ 9.9. */
class CrsTest {
    private static void assertNear(Crs crs, double x, double y, double lon, double lat) {
        Point point = crs.toDegrees(new Point(x, y));
        assertThat(111_195 * Math.hypot((point.x() - lon) * Math.cos(Math.toRadians(lat)), point.y() - lat))
                .as("metres off").isLessThan(10);
    }

    @ParameterizedTest
    @CsvSource({"2065,1144001.6,544005.3,17.325,49.395", "5514,-544005.3,-1144001.6,17.325,49.395",
        "2097,200188.0,293827.5,127,36.145", "5174,199927.9,293827.5,127,36.145",
        "3168,455806.8,438611.4,102.095,3.965", "3844,564954.2,484257.9,25.835,45.855",
        "2263,1252460.6,263192.3,-73.03,40.885", "27700,305055.4,610582.4,-3.5,55.38"})
    void shiftsTheDatum(String code, double x, double y, double lon, double lat) {
        assertNear(Crs.of("EPSG:" + code), x, y, lon, lat);
    }

    @ParameterizedTest
    @CsvSource({"22235,no exact datum shift", "26718,no datum shift", "2000,no datum shift", "5880,kilometres off"})
    void saysWhereItMayBeOff(String code, String words) {
        assertThat(Crs.of("EPSG:" + code).caveat().orElseThrow()).contains("EPSG:" + code, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4326", "32632", "3857", "2263", "5174", "27700", "28992", "2056", "31468"})
    void saysNothingWhereItIsRight(String code) {
        assertThat(Crs.of("EPSG:" + code).caveat()).isEmpty();
    }

    @Test
    void readsEsrisTextWithFeetAndWithADatumKnownOnlyByName() {
        assertNear(Crs.of("""
                PROJCS["Long_Island",GEOGCS["GCS",DATUM["D_North_American_1983",SPHEROID["GRS",6378137.0,298.2572221]],
                PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],
                PARAMETER["False_Easting",984250.0],PARAMETER["Central_Meridian",-74.0],
                PARAMETER["Standard_Parallel_1",41.03333333],PARAMETER["Standard_Parallel_2",40.66666667],
                PARAMETER["Latitude_Of_Origin",40.16666667],UNIT["Foot_US",0.304800609601219]]"""),
                1252460.6, 263192.3, -73.03, 40.885);
        assertNear(Crs.of("""
                PROJCS["Belt",GEOGCS["GCS",DATUM["D_Korean_Datum_1985",SPHEROID["Bessel",6377397.155,299.1528128]],
                PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
                PARAMETER["False_Easting",200000.0],PARAMETER["False_Northing",500000.0],
                PARAMETER["Central_Meridian",127.0],PARAMETER["Latitude_Of_Origin",38.0],UNIT["Meter",1.0]]"""),
                200188.0, 293827.5, 127, 36.145);
        assertThat(Crs.of("PROJCS[\"x\",AUTHORITY[\"EPSG\",\"32632\"]]").name()).isEqualTo("EPSG:32632");
        assertThat(Crs.find("PROJCS[\"x\",PROJECTION[\"Bonne\"]]")).isEmpty();
    }

    @Test
    void anAngleOrAPointBeyondAnyMapIsRefused() {
        assertThat(Crs.find("+proj=tmerc +lon_0=9d30'E +datum=WGS84")).isPresent();
        assertThat(Crs.find("+proj=tmerc +lon_0=-1e18 +datum=WGS84")).isEmpty();
        assertThat(Crs.of("EPSG:3857").toDegrees(new Point(1e18, 0)).x()).isNaN();
    }

    @Test
    void aPointOutsideTheCzechSystemIsNowhere() {
        assertThat(Crs.of("EPSG:5514").toDegrees(new Point(0, 1e300)).x()).isNaN();
    }
}
