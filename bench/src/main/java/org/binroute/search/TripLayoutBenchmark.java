package org.binroute.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Linked lists in flat arrays against contiguous trips. Both keep the length of the leg after each stop, and read other
 * legs from a symmetric table. A scan returns the stop after which a point is cheapest to insert.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class TripLayoutBenchmark {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final IntVector LANE_NUMBERS =
            IntVector.zero(IntVector.SPECIES_PREFERRED).addIndex(1);
    private static final int POSITION_MASK = (1 << 10) - 1;
    private static final int POINTS_OFF_THE_TRIP = 512;

    /** More cases than a branch predictor learns; a power of two. */
    private static final int CASES = 1 << 14;

    @Param({"12", "100", "1000"})
    public int length;

    private float[][] legs;

    // Linked, by stop.
    private int[] next;
    private int[] previous;
    private float[] legAfterStop;

    // Contiguous, by position. The site stands at both ends, around the points at 1 to length.
    private int[] stops;
    private int[] positionOf;
    private float[] legAfterPosition;
    private float[] legToPoint;
    private float[] detours;

    // Contiguous coordinates, by position, from which a vector of legs is computed with no gather.
    private float[] xs;
    private float[] ys;
    private double[] x;
    private double[] y;

    private int site;
    private final int[] inserted = new int[CASES];
    private final int[] moved = new int[CASES];
    private final int[] anchors = new int[CASES];
    private int turn;

    @Setup
    public void setUp() {
        Random random = new Random(1);
        int places = 1 + length + POINTS_OFF_THE_TRIP;
        x = random.doubles(places, 0, 1000).toArray();
        y = random.doubles(places, 0, 1000).toArray();
        legs = new float[places][places];
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                legs[from][to] = (float) Math.hypot(x[from] - x[to], y[from] - y[to]);
            }
        }
        List<Integer> order = IntStream.range(0, places).boxed().collect(Collectors.toList());
        Collections.shuffle(order, random);
        layOut(order);
        for (int index = 0; index < CASES; index++) {
            int position = random.nextInt(length);
            inserted[index] = order.get(1 + length + random.nextInt(POINTS_OFF_THE_TRIP));
            moved[index] = stops[1 + position];
            anchors[index] = stops[1 + (position + 1 + random.nextInt(length - 1)) % length];
        }
        requireAgreement();
    }

    private void layOut(List<Integer> order) {
        site = order.get(0);
        stops = IntStream.rangeClosed(0, length + 1)
                .map(position -> order.get(position % (length + 1)))
                .toArray();
        next = new int[order.size()];
        previous = new int[order.size()];
        legAfterStop = new float[order.size()];
        positionOf = new int[order.size()];
        legAfterPosition = new float[SPECIES.loopBound(length) + SPECIES.length()];
        // The padding never wins, so the vector arithmetic needs neither a mask nor a scalar tail.
        Arrays.fill(legAfterPosition, Float.NEGATIVE_INFINITY);
        legToPoint = new float[legAfterPosition.length + 1];
        detours = new float[legAfterPosition.length];
        xs = new float[legAfterPosition.length + 1];
        ys = new float[xs.length];
        for (int position = 0; position < stops.length; position++) {
            xs[position] = (float) x[stops[position]];
            ys[position] = (float) y[stops[position]];
        }
        for (int position = 0; position <= length; position++) {
            link(stops[position], stops[position + 1]);
            positionOf[stops[position]] = position;
            measureLegAfter(position);
        }
    }

    private void requireAgreement() {
        int[] before = stops.clone();
        for (int index = 0; index < POINTS_OFF_THE_TRIP; index++) {
            int best = bestLinked(inserted[index]);
            if (best != bestContiguous(inserted[index]) || best != bestVector(inserted[index])) {
                throw new IllegalStateException("the scans disagree");
            }
            float[] row = legs[inserted[index]];
            int rough = bestByCoordinates(inserted[index]);
            if (row[rough] + row[next[rough]] - legAfterStop[rough]
                    > 1.001 * (row[best] + row[next[best]] - legAfterStop[best]) + 0.01) {
                throw new IllegalStateException("the scan by coordinates disagrees");
            }
            float linked = moveLinked();
            turn--;
            if (linked != moveContiguous() || !Arrays.equals(stops, before)) {
                throw new IllegalStateException("the moves disagree");
            }
        }
    }

    @Benchmark
    public int scanLinked() {
        return bestLinked(inserted[nextCase()]);
    }

    @Benchmark
    public int scanContiguous() {
        return bestContiguous(inserted[nextCase()]);
    }

    @Benchmark
    public int scanContiguousVector() {
        return bestVector(inserted[nextCase()]);
    }

    @Benchmark
    public int scanCoordinatesVector() {
        return bestByCoordinates(inserted[nextCase()]);
    }

    /** Moves a point behind another of its trip, and back. */
    @Benchmark
    public float moveLinked() {
        int index = nextCase();
        int point = moved[index];
        int origin = previous[point];
        relink(point, anchors[index]);
        float leg = legAfterStop[point];
        relink(point, origin);
        return leg;
    }

    /** The same as a removal and an insertion, each of which shifts the rest of the trip, as between two trips. */
    @Benchmark
    public float moveContiguous() {
        int index = nextCase();
        int point = moved[index];
        int origin = positionOf[point];
        remove(origin);
        insert(point, positionOf[anchors[index]] + 1);
        float leg = legAfterPosition[positionOf[point]];
        remove(positionOf[point]);
        insert(point, origin);
        return leg;
    }

    private int nextCase() {
        return turn++ & (CASES - 1);
    }

    private int bestLinked(int point) {
        float[] row = legs[point];
        float least = Float.POSITIVE_INFINITY;
        int best = site;
        int stop = site;
        float in = row[stop];
        do {
            int after = next[stop];
            float out = row[after];
            float detour = in + out - legAfterStop[stop];
            if (detour < least) {
                least = detour;
                best = stop;
            }
            in = out;
            stop = after;
        } while (stop != site);
        return best;
    }

    private int bestContiguous(int point) {
        float[] row = legs[point];
        float least = Float.POSITIVE_INFINITY;
        int best = 0;
        float in = row[site];
        for (int position = 0; position <= length; position++) {
            float out = row[stops[position + 1]];
            float detour = in + out - legAfterPosition[position];
            if (detour < least) {
                least = detour;
                best = position;
            }
            in = out;
        }
        return stops[best];
    }

    private int bestVector(int point) {
        float[] row = legs[point];
        int gathered = SPECIES.loopBound(stops.length);
        for (int position = 0; position < gathered; position += SPECIES.length()) {
            FloatVector.fromArray(SPECIES, row, 0, stops, position).intoArray(legToPoint, position);
        }
        for (int position = gathered; position < stops.length; position++) {
            legToPoint[position] = row[stops[position]];
        }
        FloatVector minima = FloatVector.broadcast(SPECIES, Float.POSITIVE_INFINITY);
        for (int position = 0; position < detours.length; position += SPECIES.length()) {
            FloatVector detour = FloatVector.fromArray(SPECIES, legToPoint, position)
                    .add(FloatVector.fromArray(SPECIES, legToPoint, position + 1))
                    .sub(FloatVector.fromArray(SPECIES, legAfterPosition, position));
            detour.intoArray(detours, position);
            minima = minima.min(detour);
        }
        float least = minima.reduceLanes(VectorOperators.MIN);
        int best = 0;
        while (!FloatVector.fromArray(SPECIES, detours, best).eq(least).anyTrue()) {
            best += SPECIES.length();
        }
        while (detours[best] != least) {
            best++;
        }
        return stops[best];
    }

    /** As in the search, a detour's leading bits and its position share an int, so the winner is a plain minimum. */
    private int bestByCoordinates(int point) {
        float pointX = (float) x[point];
        float pointY = (float) y[point];
        int best = Integer.MAX_VALUE;
        for (int position = 0; position < detours.length; position += SPECIES.length()) {
            FloatVector fromX = FloatVector.fromArray(SPECIES, xs, position).sub(pointX);
            FloatVector fromY = FloatVector.fromArray(SPECIES, ys, position).sub(pointY);
            FloatVector toX = FloatVector.fromArray(SPECIES, xs, position + 1).sub(pointX);
            FloatVector toY = FloatVector.fromArray(SPECIES, ys, position + 1).sub(pointY);
            IntVector keys = fromX.mul(fromX)
                    .add(fromY.mul(fromY))
                    .sqrt()
                    .add(toX.mul(toX).add(toY.mul(toY)).sqrt())
                    .sub(FloatVector.fromArray(SPECIES, legAfterPosition, position))
                    .reinterpretAsInts()
                    .and(~POSITION_MASK)
                    .or(LANE_NUMBERS.add(position));
            best = Math.min(best, keys.reduceLanes(VectorOperators.MIN));
        }
        return stops[best & POSITION_MASK];
    }

    private void relink(int point, int anchor) {
        link(previous[point], next[point]);
        link(point, next[anchor]);
        link(anchor, point);
    }

    private void link(int from, int to) {
        next[from] = to;
        previous[to] = from;
        legAfterStop[from] = legs[from][to];
    }

    private void remove(int position) {
        System.arraycopy(stops, position + 1, stops, position, length + 1 - position);
        System.arraycopy(legAfterPosition, position + 1, legAfterPosition, position, length - position);
        renumber(position, length - 1);
        measureLegAfter(position - 1);
    }

    private void insert(int point, int position) {
        System.arraycopy(stops, position, stops, position + 1, length + 1 - position);
        System.arraycopy(legAfterPosition, position, legAfterPosition, position + 1, length - position);
        stops[position] = point;
        renumber(position, length);
        measureLegAfter(position - 1);
        measureLegAfter(position);
    }

    private void renumber(int first, int last) {
        for (int position = first; position <= last; position++) {
            positionOf[stops[position]] = position;
        }
    }

    private void measureLegAfter(int position) {
        legAfterPosition[position] = legs[stops[position]][stops[position + 1]];
    }
}
