package org.binroute.report.geo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.binroute.report.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoJsonRoutesTest {
    @TempDir
    Path folder;

    @Test
    void hasALineForEachTripWithLongitudeFirst() throws IOException {
        JsonNode collection = read(Sample.streets());
        List<JsonNode> trips = features(collection, "trip");

        assertThat(collection.has("crs")).isFalse();
        assertThat(trips)
                .extracting(trip -> trip.at("/properties/distance").asInt())
                .containsExactly(22, 30, 80);
        assertThat(trips.get(2).get("geometry"))
                .hasToString("{\"type\":\"LineString\",\"coordinates\":[[7,45.2],[7.02,45.2],[7.2,45],[7,45.2]]}");
    }

    @Test
    void hasAPointForEachStopAndEachPointLeftOut() throws IOException {
        JsonNode collection = read(Sample.streets());
        JsonNode first = features(collection, "collect").get(0);

        assertThat(features(collection, "collect")).hasSize(4);
        assertThat(first.get("geometry")).hasToString("{\"type\":\"Point\",\"coordinates\":[7.1,45]}");
        assertThat(first.at("/properties/name").asText()).isEqualTo("Rue de l'Église");
        assertThat(first.at("/properties/clock").asText()).isEqualTo("06:20");
        assertThat(features(collection, "unserved").get(0).get("properties"))
                .hasToString("{\"kind\":\"unserved\",\"reason\":\"capacity\",\"place\":\"p5\"}");
    }

    @Test
    void aPlaneProblemSaysThatItIsNotOnTheGlobe() throws IOException {
        JsonNode collection = read(Sample.grid(1));

        assertThat(collection.get("crs").isNull()).isTrue();
        assertThat(features(collection, "trip").get(0).at("/geometry/coordinates"))
                .hasToString("[[0,0],[1,0],[0,0]]");
    }

    @Test
    void aStopWithoutCoordinatesHasNoGeometry() throws IOException {
        JsonNode collection = read(Sample.matrix(depot -> depot.atLatLon(45, 7)));

        assertThat(features(collection, "collect").get(0).get("geometry").isNull())
                .isTrue();
    }

    private JsonNode read(Sample sample) throws IOException {
        return new ObjectMapper()
                .readTree(sample.writeTo(folder.resolve("routes.geojson")).toFile());
    }

    private static List<JsonNode> features(JsonNode collection, String kind) {
        return collection
                .get("features")
                .valueStream()
                .filter(feature -> feature.at("/properties/kind").asText().equals(kind))
                .toList();
    }
}
