package org.binroute.network;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.binroute.model.roads.Groups;
import org.binroute.network.graph.Workers;

/** Finds the neighbours of points among the legs that sparse networks keep. One thread may use it. */
final class RoadNeighbours implements IntConsumer {
    private final SparseLegs[] profiles;
    private final int[][] pointsAt;
    private final int[] pointOf;
    private final Neighbours neighbours;
    private final Shortlist shortlist;

    /** The candidates, and by point the least distance that it has been offered at. */
    private final int[] listed;

    private final float[] least;
    private int size;

    private RoadNeighbours(SparseLegs[] profiles, int[][] pointsAt, int[] pointOf, int points, Neighbours neighbours) {
        this.profiles = profiles;
        this.pointsAt = pointsAt;
        this.pointOf = pointOf;
        this.neighbours = neighbours;
        shortlist = new Shortlist(points, neighbours.count);
        listed = new int[points];
        least = new float[points];
        Arrays.fill(least, Float.POSITIVE_INFINITY);
    }

    /** Fills in the lists. */
    static void find(SparseLegs[] profiles, Neighbours neighbours) {
        int[][] ofPoint = profiles[0].locations.ofPoint;
        int[] locations = Arrays.stream(ofPoint).flatMapToInt(Arrays::stream).toArray();
        int[] pointOf = new int[locations.length];
        for (int point = 0, at = 0; point < ofPoint.length; at += ofPoint[point++].length) {
            Arrays.fill(pointOf, at, at + ofPoint[point].length, point);
        }
        int[][] pointsAt = Groups.of(profiles[0].near.of.length * Kernel.LANES, locations.length, at -> locations[at]);
        new Workers(
                        profiles[0].threads,
                        () -> new RoadNeighbours(profiles, pointsAt, pointOf, ofPoint.length, neighbours))
                .run(0, ofPoint.length);
    }

    @Override
    public void accept(int point) {
        // It counts as listed, and so is never offered.
        least[point] = 0;
        for (SparseLegs legs : profiles) {
            for (int location : legs.locations.ofPoint[point]) {
                for (int block : legs.near.of[location / Kernel.LANES]) {
                    offerBlock(legs, location, block);
                }
            }
        }
        // Where that gives too few, the next points in their order make up the number.
        for (int step = 1; size < neighbours.count; step++) {
            offer((point + step) % least.length, Float.MAX_VALUE);
        }
        shortlist.begin(point);
        while (size > 0) {
            int other = listed[--size];
            shortlist.offer(other, least[other]);
            least[other] = Float.POSITIVE_INFINITY;
        }
        shortlist.writeTo(neighbours.nearest, point * neighbours.count);
        least[point] = Float.POSITIVE_INFINITY;
    }

    private void offerBlock(SparseLegs legs, int location, int block) {
        int first = block * Kernel.LANES;
        int out = legs.cell(location, first);
        int in = legs.cell(first, location);
        for (int other = first; other < first + Kernel.LANES; other++, out++, in += Kernel.LANES) {
            double there = legs.distances[out];
            double back = legs.distances[in];
            for (int at : pointsAt[other]) {
                offer(pointOf[at], (float) (there < back ? there : back));
            }
        }
    }

    private void offer(int other, float distance) {
        if (least[other] == Float.POSITIVE_INFINITY) {
            listed[size++] = other;
        }
        least[other] = distance < least[other] ? distance : least[other];
    }
}
