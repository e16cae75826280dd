package org.binroute.importer.geo;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.binroute.model.GeoPosition;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Tells in which country a position lies, by OpenStreetMap's outlines. These take in coastal waters. */
public final class Countries {
    private static final String OUTLINES = "countries.geojson";
    private static final List<Outline> ALL = read();

    /** @param id such as {@code DE} or {@code UA-43} */
    private record Outline(String id, Geometry shape) {}

    private Countries() {}

    /** Its ISO 3166-1 code, such as {@code GB} or {@code GI}; absent on the open sea and in Antarctica. */
    public static Optional<String> code(GeoPosition position) {
        Coordinate at = new Coordinate(position.lon(), position.lat());
        return ALL.stream()
                .filter(outline -> SimplePointInAreaLocator.isContained(at, outline.shape()))
                .min(Comparator.comparingDouble(outline -> outline.shape().getArea()))
                .map(outline -> outline.id().substring(0, 2));
    }

    /** Its English name. */
    static Optional<String> at(GeoPosition position) {
        return code(position).map(code -> new Locale("", code).getDisplayCountry(Locale.ENGLISH));
    }

    /** For a sentence, such as "in Austria (48.21 N, 16.37 E)". */
    static String describe(GeoPosition position) {
        return at(position).map(name -> "in " + name).orElse("at sea") + " (" + Globe.text(position) + ")";
    }

    private static List<Outline> read() {
        try (InputStream in = Countries.class.getResourceAsStream(OUTLINES)) {
            return new ObjectMapper()
                    .readTree(in)
                    .path("features")
                    .valueStream()
                    .map(feature ->
                            new Outline(feature.at("/properties/id").asText(), Shapes.read(feature.path("geometry"))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
