package org.binroute.importer.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.value.Notes;
import org.binroute.model.GeoPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.locationtech.jts.geom.Coordinate;

class CoordinateSystemTest {
    private static final String HOME_MADE = """
            GEOGCS["Town",DATUM["Town",SPHEROID["International",6378388,297]%s],PRIMEM["Greenwich",0],\
            UNIT["Degree",0.0174532925199433]]""";

    private final List<String> warnings = new ArrayList<>();

    private double metresOff(String system, double x, double y, GeoPosition right) {
        Coordinate written = new Coordinate(x, y);
        Coordinate degrees = CoordinateSystem.of(system)
                .orElseThrow()
                .converterNear(written, new Notes(fact -> {}, warnings::add))
                .apply(written);
        return Globe.metres(new GeoPosition(degrees.y, degrees.x), right);
    }

    /** GDAL made the coordinates and the texts. It uses correction grids for some, which move a point by metres. */
    @ParameterizedTest(name = "EPSG:{0} at {3}, {4}")
    @CsvFileSource(resources = "/import/grids.tsv", delimiter = '\t', quoteCharacter = '\'', numLinesToSkip = 1)
    void agreesWithGdalByCodeAndByEsriText(int code, double x, double y, double lat, double lon, String esri) {
        GeoPosition right = new GeoPosition(lat, lon);
        assertThat(metresOff("EPSG:" + code, x, y, right)).isLessThan(6);
        assertThat(metresOff(esri, x, y, right)).isLessThan(6);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aShiftThatTheFileGivesIsUsed() {
        String system = HOME_MADE.formatted(",TOWGS84[-87,-98,-121,0.5,-0.3,2,1.5]");
        assertThat(metresOff(system, 4.4, 50.85, new GeoPosition(50.8492589, 4.3991017)))
                .isLessThan(0.1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anUnknownOldDatumIsNotTakenForANeighbour() {
        assertThat(metresOff(HOME_MADE.formatted(""), 4.4, 50.85, new GeoPosition(50.85, 4.4)))
                .isZero();
        assertThat(warnings).singleElement().asString().contains("no shift from the datum Town");
    }
}
