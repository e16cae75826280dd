package org.binroute.roads.osm;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Ground;

/** The box round some places, which decides how much of a large map is routed on and stored in the problem. */
final class Region {
    /** Every way this near the box is kept. */
    private static final double STREETS_METRES = 5_000;

    /** Main roads and ferries are kept further out, for the way round a mountain or a bay. */
    private static final double MAIN_ROADS_METRES = 50_000;

    /** At least this many of the nearest ways are kept, which is all of a small map. */
    static final int LEAST_WAYS = 20_000;

    private final DoubleSummaryStatistics lats = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics lons = new DoubleSummaryStatistics();

    void add(GeoPosition place) {
        lats.accept(place.lat());
        lons.accept(place.lon());
    }

    List<OsmFile.Way> waysOf(OsmFile map, int leastWays) {
        double[] gaps = map.ways.stream()
                .mapToDouble(way -> Arrays.stream(way.nodes())
                        .filter(map::has)
                        .mapToDouble(node -> metresTo(map.position(node)))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
        double nearest =
                Arrays.stream(gaps).sorted().skip(leastWays).findFirst().orElse(Double.POSITIVE_INFINITY);
        return IntStream.range(0, gaps.length)
                .filter(way -> gaps[way] <= Math.max(nearest, margin(map.ways.get(way))))
                .mapToObj(map.ways::get)
                .toList();
    }

    private static double margin(OsmFile.Way way) {
        return way.roadClass().isMainRoad() || way.roadClass() == RoadClass.FERRY ? MAIN_ROADS_METRES : STREETS_METRES;
    }

    private double metresTo(GeoPosition spot) {
        return Ground.metres(spot, new GeoPosition(clamp(spot.lat(), lats), clamp(spot.lon(), lons)));
    }

    private static double clamp(double value, DoubleSummaryStatistics range) {
        return Math.max(range.getMin(), Math.min(range.getMax(), value));
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "latitude %.3f to %.3f, longitude %.3f to %.3f",
                lats.getMin(),
                lats.getMax(),
                lons.getMin(),
                lons.getMax());
    }
}
