package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.importer.geo.Globe;
import org.binroute.model.GeoPosition;
import org.binroute.model.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionsTest {
    private static final String NO_DEPOT = Trial.FLEET.replace("[48.2, 16.3]", "middle");

    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
    }

    private GeoPosition first(String... lines) {
        return Globe.of(trial.csv(lines).points().get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "geo# 48.25, -16.5",
                "geo# 48,25 -16,5",
                "gps# (48.25,-16.5)",
                "gps# 48°15'N 16°30'W",
                "lon_lat# -16.5, 48.25",
                "coordinates# [-16.5,48.25]",
                "shape# POINT (-16.5 48.25)",
                "wkt# point z (-16.5 48.25 3)",
                "geom# POLYGON ((-17 48, -16 48, -16 48.5, -17 48.5, -17 48))"
            })
    void readsOneCell(String heading, String cell) {
        trial.fleet = Trial.FLEET.replace("16.3", "-16.3");
        assertThat(first("id\t" + heading, "a\t" + cell)).isEqualTo(new GeoPosition(48.25, -16.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "where# 16°30'E 48°15'N",
                "where# 48,25,16,5",
                "gps# 48,25 / 16,5",
                "gps# N48°15' E16°30'",
                "coords# [16.5, 48.25]",
                "coords# 16.5, 48.25",
                "where# GEOMETRYCOLLECTION (POINT (16.5 48.25), LINESTRING (0 0, 1 1))",
                "the_geom# 010100000000000000008030400000000000204840"
            })
    void findsThePositionUnderAnyHeadingAndInEitherOrder(String heading, String cell) {
        assertThat(first("id\t" + heading, "a\t" + cell)).isEqualTo(new GeoPosition(48.25, 16.5));
        assertThat(trial.facts).anyMatch(fact -> fact.startsWith("The bins lie in Austria (48.250 N, 16.500 E)"));
    }

    @Test
    void stopsWhereNothingSettlesTheOrderOfAnArray() {
        trial.fleet = NO_DEPOT;
        String text = "[{\"coords\": [16.37, 48.21]}]";
        assertThatThrownBy(() -> first(text)).hasMessageContainingAll("Yemen", "Austria", "--swap-lat-lon", "lat-lon=");
        trial.columns.put("lon-lat", "coords");
        assertThat(first(text)).isEqualTo(new GeoPosition(48.21, 16.37));
        trial.columns.clear();
        trial.swap = true;
        assertThat(first(text)).isEqualTo(new GeoPosition(48.21, 16.37));
    }

    @Test
    void stopsWhereNamedColumnsLeadOutToSea() {
        trial.fleet = NO_DEPOT;
        assertThatThrownBy(() -> first("lat,lon", "10.12,54.31"))
                .hasMessageContainingAll("at sea", "Germany", "--swap-lat-lon");
    }

    @Test
    void asksWhereBothOrdersLieInTheCountryOfANorthingFirstGrid() {
        trial.fleet = NO_DEPOT;
        trial.epsg = 2180;
        String[] lines = {"X,Y", "486000,637000"};
        assertThatThrownBy(() -> first(lines)).hasMessageContaining("--column x=\"Y\" --column y=\"X\"");
        trial.fleet = NO_DEPOT.replace("middle", "[52.2, 21.0]");
        assertThat(Globe.kilometres(first(lines), new GeoPosition(52.22, 21.0))).isLessThan(2);
    }

    /** The grid coordinates are PROJ's. */
    @ParameterizedTest
    @CsvSource({
        "3844, 587700.4, 326177.2, 44.43, 26.1",
        "27700, 530591.2, 179571.1, 51.5, -0.12",
        "27572, 600990.9, 2427961.5, 48.85, 2.35",
        "2263, 987022.4, 197948.8, 40.71, -73.99",
        "29903, 315920.0, 234694.1, 53.35, -6.26",
        "2053, 95952.4, 2899347.4, -26.2, 28.04",
        "27200, 2659067.7, 5989233.5, -41.29, 174.78",
        "2100, 476138.6, 4203342.4, 37.98, 23.73"
    })
    void agreesWithProj(int epsg, String x, String y, double lat, double lon) {
        trial.fleet = NO_DEPOT;
        trial.epsg = epsg;
        assertThat(Globe.metres(first("easting,northing", x + "," + y), new GeoPosition(lat, lon)))
                .isLessThan(5);
    }

    @Test
    void refusesASystemOfAnotherRegion() {
        trial.epsg = 27700;
        assertThatThrownBy(() -> first("x,y", "440000,4470000")).hasMessageContainingAll("EPSG:27700", "--epsg");
    }

    @Test
    void projectsMetres() {
        // Zone 33 has its central meridian at 15° east, and 45° north lies 4,982,950.4 m up it.
        String[] lines = {"UTM X;UTM Y", "500000;4982950,4"};
        assertThatThrownBy(() -> first(lines)).hasMessageContaining("--epsg");
        trial.epsg = 32633;
        assertThat(first(lines)).isEqualTo(new GeoPosition(45, 15));
        trial.epsg = 99999;
        assertThatThrownBy(() -> first(lines)).hasMessageContaining("EPSG:99999 is not a known");
    }

    @Test
    void takesTheSystemThatTheFileDeclares() {
        assertThat(first("id,geom", "a,SRID=32633;POINT(500000 4982950.4)")).isEqualTo(new GeoPosition(45, 15));
        assertThat(first("""
                {"crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::32633"}}, "features": [
                  {"type": "Feature", "geometry": {"type": "Point", "coordinates": [500000, 4982950.4]}}]}
                """)).isEqualTo(new GeoPosition(45, 15));
    }

    @Test
    void takesTheColumnsItIsGiven() {
        trial.columns.putAll(Map.of("lat", "N", "lon", "E", "name", "street+no"));
        Point point = trial.csv("lat,lon,N,E,street,no", "1,2,48.2,16.3,Ring,7")
                .points()
                .get(0);
        assertThat(point.geoPosition()).contains(new GeoPosition(48.2, 16.3));
        assertThat(point.name()).contains("Ring 7");
        assertThat(trial.facts).contains("  lat: \"N\"", "  not used: \"lat\", \"lon\"");
    }

    @Test
    void warnsOfASwappedFile() {
        first("lat,lon", "16.3,48.2");
        assertThat(trial.warnings).singleElement().asString().contains("--swap-lat-lon");
        trial.swap = true;
        assertThat(first("lat,lon", "16.3,48.2")).isEqualTo(new GeoPosition(48.2, 16.3));
        assertThat(trial.warnings).hasSize(1);
    }

    @Test
    void warnsOfSwappedAndStrayRows() {
        List<String> lines = new ArrayList<>(List.of("lat,lon", "16.3,48.2", "0,0"));
        IntStream.range(0, 9).forEach(step -> lines.add("48.2" + step + ",16.3"));
        assertThat(trial.csv(lines.toArray(String[]::new)).points()).hasSize(11);
        assertThat(trial.warnings).hasSize(2);
        assertThat(trial.warnings.get(0)).endsWith("look swapped on line 2");
        assertThat(trial.warnings.get(1)).contains("far from the other bins: line 3 (");
    }
}
