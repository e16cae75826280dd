package org.binroute.io.bins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.io.bins.geo.Globe;
import org.binroute.model.GeoPosition;
import org.binroute.model.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionsTest {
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
        assertThat(first("id\t" + heading, "a\t" + cell)).isEqualTo(new GeoPosition(48.25, -16.5));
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
