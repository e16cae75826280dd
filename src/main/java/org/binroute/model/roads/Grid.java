package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;

/** Finds numbered lines near a place, by the cells of latitude and longitude that they cross. */
public final class Grid {
    /** About 110 m from south to north. */
    private static final double CELL_DEGREES = 0.001;

    /** A line is entered at steps of half a cell, so it may pass this many cells from the nearest entry. */
    private static final double MARGIN = 0.25;

    /** A cell's number is its row times this, plus its column. Being odd, it also spreads their hash codes. */
    private static final long ROW = 100_000_007;

    private static final double FIRST_RADIUS_METRES = 50;

    private final Map<Long, List<Integer>> cells = new HashMap<>();

    public void add(int item, Line line) {
        for (long cell : cells(line)) {
            cells.computeIfAbsent(cell, empty -> new ArrayList<>()).add(item);
        }
    }

    private static Set<Long> cells(Line line) {
        Set<Long> crossed = new HashSet<>();
        GeoPosition from = line.start();
        for (GeoPosition to : line.bends()) {
            double degrees = Math.max(Math.abs(to.lat() - from.lat()), Math.abs(to.lon() - from.lon()));
            int steps = 1 + (int) (degrees / CELL_DEGREES / (2 * MARGIN));
            for (int step = 1; step <= steps; step++) {
                GeoPosition at = Ground.between(from, to, (double) step / steps);
                crossed.add(Math.round(at.lat() / CELL_DEGREES) * ROW + Math.round(at.lon() / CELL_DEGREES));
            }
            from = to;
        }
        return crossed;
    }

    /** All that come within a radius, and some that are a little further, in rising order. */
    public SortedSet<Integer> near(GeoPosition place, double metres) {
        SortedSet<Integer> found = new TreeSet<>();
        collect(place.lat() / CELL_DEGREES, place.lon() / CELL_DEGREES, metres, found);
        return found;
    }

    /** Those within about so many metres of some lines, in rising order. */
    public SortedSet<Integer> near(List<Line> lines, double metres) {
        SortedSet<Integer> found = new TreeSet<>();
        lines.stream().flatMap(line -> cells(line).stream()).distinct().forEach(cell -> {
            long row = Math.round((double) cell / ROW);
            collect((double) row, (double) (cell - row * ROW), metres, found);
        });
        return found;
    }

    private void collect(double row, double column, double metres, Set<Integer> found) {
        double rows = metres / Ground.METRES_PER_DEGREE / CELL_DEGREES + MARGIN;
        double columns = Math.min(1, metres / Ground.metresPerDegreeEast(row * CELL_DEGREES)) / CELL_DEGREES + MARGIN;
        for (long y = Math.round(row - rows); y <= Math.round(row + rows); y++) {
            for (long x = Math.round(column - columns); x <= Math.round(column + columns); x++) {
                found.addAll(cells.getOrDefault(y * ROW + x, List.of()));
            }
        }
    }

    /**
     * The nearest to a place, with those that are as near; none beyond the reach.
     *
     * @param gap the metres from the place to an item; infinite for one that will not do
     */
    public List<Integer> nearest(GeoPosition place, double reachMetres, IntToDoubleFunction gap) {
        for (double radius = FIRST_RADIUS_METRES; ; radius *= 4) {
            double within = Math.min(radius, reachMetres);
            List<Integer> near = List.copyOf(near(place, within));
            double[] gaps = near.stream().mapToDouble(gap::applyAsDouble).toArray();
            double least = Arrays.stream(gaps).min().orElse(Double.POSITIVE_INFINITY);
            if (least <= within) {
                return IntStream.range(0, gaps.length)
                        .filter(at -> gaps[at] <= least + Ground.TIE_METRES)
                        .mapToObj(near::get)
                        .toList();
            }
            if (radius >= reachMetres) {
                return List.of();
            }
        }
    }
}
