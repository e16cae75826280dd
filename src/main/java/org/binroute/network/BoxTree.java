package org.binroute.network;

import java.util.Arrays;

/**
 * A spatial index: a binary tree of bounding boxes over runs of points. The points follow a Hilbert curve, so a run's
 * box is small.
 */
final class BoxTree {
    private static final int LEAF_POINTS = 16;
    private static final int AXES = 3;

    private final Geometry geometry;
    private final int points;

    /** Node 1 is the root, node n has the children 2n and 2n + 1, and the leaves come from this node on. */
    private final int firstLeaf;

    /** By node times axes plus axis. */
    private final double[] lows;

    private final double[] highs;

    /** The points that the present search has offered before it descends. */
    private int firstOffered;

    private int endOffered;

    BoxTree(Geometry geometry, int points) {
        this.geometry = geometry;
        this.points = points;
        firstLeaf = 2 * Integer.highestOneBit(Math.max(1, points / LEAF_POINTS));
        lows = new double[2 * firstLeaf * AXES];
        highs = new double[lows.length];
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Arrays.fill(highs, Double.NEGATIVE_INFINITY);
        for (int point = 0; point < points; point++) {
            for (int axis = 0; axis < AXES; axis++) {
                double value = geometry.axes[axis][point];
                widen((firstLeaf + point / LEAF_POINTS) * AXES + axis, value, value);
            }
        }
        for (int at = lows.length - 1; at >= 2 * AXES; at--) {
            widen(at / AXES / 2 * AXES + at % AXES, lows[at], highs[at]);
        }
    }

    /** Offers the points beside this one on the curve first, since they bound the search. */
    void search(int point, Shortlist shortlist) {
        int width = 2 * Neighbours.MOST + 1;
        firstOffered = Math.max(0, Math.min(point - Neighbours.MOST, points - width));
        endOffered = Math.min(points, firstOffered + width);
        for (int other = firstOffered; other < endOffered; other++) {
            if (other != point) {
                shortlist.offer(other, geometry.span(point, other));
            }
        }
        descend(1, point, shortlist);
    }

    private void descend(int node, int point, Shortlist shortlist) {
        if (geometry.span(gap(node, point, 0), gap(node, point, 1), gap(node, point, 2)) >= shortlist.bound) {
            return;
        }
        if (node < firstLeaf) {
            descend(2 * node, point, shortlist);
            descend(2 * node + 1, point, shortlist);
            return;
        }
        int first = (node - firstLeaf) * LEAF_POINTS;
        for (int other = first; other < Math.min(points, first + LEAF_POINTS); other++) {
            if (other < firstOffered || other >= endOffered) {
                shortlist.offer(other, geometry.span(point, other));
            }
        }
    }

    /** How far a point lies outside a box along one axis. */
    private double gap(int node, int point, int axis) {
        double value = geometry.axes[axis][point];
        double low = lows[node * AXES + axis];
        double high = highs[node * AXES + axis];
        return value < low ? low - value : value > high ? value - high : 0;
    }

    private void widen(int at, double low, double high) {
        lows[at] = Math.min(lows[at], low);
        highs[at] = Math.max(highs[at], high);
    }
}
