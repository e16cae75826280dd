package org.binroute.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
    /** One street with a right-angled bend at 45.01 north, 7 east. */
    private static final String BENT_STREET = """
            <?xml version="1.0"?>
            <osm version="0.6">
              <node id="1" lat="45" lon="7"/><node id="2" lat="45.01" lon="7"/><node id="3" lat="45.01" lon="7.01"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
            </osm>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "plan.pdf, must end in .html",
        "plan.gpx, GPX needs lat and lon",
        "plan.geojson, GeoJSON needs coordinates",
        "town.calendar.csv, a calendar needs days",
        "nowhere/plan.html, there is no folder"
    })
    void refusesAFileBeforeThereIsAPlan(String name, String cause) {
        Problem problem = Sample.withoutCoordinates().problem();
        Path file = folder.resolve(name);

        assertThatThrownBy(() -> Reports.prepare(problem, List.of(file)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }

    @Test
    void thePageCarriesLeafletWithItsLicenceAndLinksToNoFile() throws IOException {
        String page = Files.readString(Sample.streets().writeTo(folder.resolve("PLAN.HTML")));

        assertThat(page)
                .contains("BSD 2-Clause License", "a JS library for interactive maps", "binroute-report/1")
                .doesNotContain("{{script", "{{style", "<script src", "stylesheet");
    }

    @Test
    void geoJsonAndGpxNameTheDayTheApproachAndTheEndOfEachRoute() {
        assertThat(Sample.week().writeTo(folder.resolve("week.geojson")))
                .content()
                .contains("\"day\":\"Tue\",\"truck\":1", "\"approach\":\"a west\"", "\"reason\":\"skipped\"")
                .contains("\"coordinates\":[[7,45],[7.01,45.006]]");
        assertThat(Sample.week().writeTo(folder.resolve("week.gpx")))
                .content()
                .contains("<name>Mon · van 1</name>", "06:10 Collect; 2 × paper, 1 × glass; Gate code 4711")
                .contains("06:30 End the day at this depot");
    }

    @Test
    void drawsLegsAlongTheRoadMap() throws IOException {
        Sample sample = onRoadMap(Files.writeString(folder.resolve("street.osm"), BENT_STREET));

        assertThat(sample.writeTo(folder.resolve("routes.geojson"))).content().contains("[7,45.01]", "OpenStreetMap");
    }

    @Test
    void drawsStraightLinesAndSaysSoWhenTheRoadMapHasGone() {
        Sample sample = onRoadMap(folder.resolve("gone.osm"));
        Path page = folder.resolve("plan.html");

        Optional<String> warning =
                Reports.prepare(sample.problem(), List.of(page)).write(sample.plan(), List.of(), List.of());

        assertThat(warning.orElseThrow()).contains("gone.osm", "straight lines");
        assertThat(page).content().contains("The road map could not be read");
    }

    private static Sample onRoadMap(Path roadMap) {
        return Sample.inOrder(
                Problem.builder("bend")
                        .distanceRule(DistanceRule.GREAT_CIRCLE)
                        .roadMap(roadMap.toString())
                        .addWasteType("mixed")
                        .addDepot(Depot.builder("yard").atLatLon(45.001, 7).build())
                        .addVehicleType(VehicleType.builder("truck")
                                .depot("yard")
                                .capacity(1)
                                .build())
                        .addPoint(Point.builder("p")
                                .atLatLon(45.01, 7.009)
                                .waste(1)
                                .build())
                        .build(),
                1);
    }
}
