package org.binroute.search.construct;

import java.util.Arrays;
import org.binroute.network.Detours;
import org.binroute.search.Parameters;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Marks;

/** The ends of the trips that are on no truck yet, and which of them is nearest. */
final class FreeEnds {
    final IntSet all;

    private final Instance instance;

    /** By depot or site, made on first use: the ends by their distance from it, and how many of the first are gone. */
    private final long[][] sorted;

    private final int[] gone;

    private final Marks listed;
    private final double[] lengths;

    /** By end: the way to where its trip would unload. */
    private final double[] wayBack;

    FreeEnds(Instance instance, double[] wayBack) {
        this.wayBack = wayBack;
        this.instance = instance;
        all = new IntSet(instance.visits);
        listed = new Marks(instance.visits);
        lengths = new double[instance.visits];
        sorted = new long[instance.places.firstStation - instance.visits][];
        gone = new int[sorted.length];
    }

    /** From a depot or a site; there must be one. */
    int nearestTo(int facility) {
        return (int) nearest(facility, 1)[gone[facility - instance.visits]];
    }

    /** Lists those that are among the nearest to some site, by their way from a visit through an unloading. */
    void listAfter(Truck truck, int visit, int count, IntList ends) {
        ends.clear();
        listed.clear();
        for (int site = instance.places.firstSite; site < instance.places.firstStation; site++) {
            int[] unloading = instance.sites.unloading(site);
            int last = unloading[unloading.length - 1];
            long[] row = nearest(last, count);
            for (int rank = gone[last - instance.visits], left = count; rank < row.length && left > 0; rank++, left--) {
                listed.add((int) row[rank]);
            }
        }
        for (int i = 0; i < listed.size(); i++) {
            ends.add(listed.get(i));
            lengths[listed.get(i)] = truck.detours.length(visit, listed.get(i), Detours.UNLOAD) - credit(listed.get(i));
        }
        ends.sortBy(lengths, 1);
    }

    /** A facility's row, with so many free ends side by side after those that are gone. Ends may then only be taken away. */
    private long[] nearest(int facility, int count) {
        int row = facility - instance.visits;
        if (sorted[row] == null) {
            sorted[row] = sort(facility);
        }
        long[] keys = sorted[row];
        int end = gone[row];
        for (int left = count; end < keys.length && left > 0; end++) {
            left -= all.contains((int) keys[end]) ? 1 : 0;
        }
        int free = end;
        for (int rank = end - 1; rank >= gone[row]; rank--) {
            if (all.contains((int) keys[rank])) {
                keys[--free] = keys[rank];
            }
        }
        gone[row] = free;
        return keys;
    }

    /** A trip must be driven to in any case. Far ones go first, which leaves the short ones to fill the days up. */
    private double credit(int end) {
        return Parameters.Construction.FAR_FIRST * wayBack[end];
    }

    private long[] sort(int facility) {
        long[] keys = new long[all.size()];
        for (int i = 0; i < keys.length; i++) {
            int bits = Float.floatToRawIntBits(
                    (float) (instance.ruler.between(facility, all.get(i)) - credit(all.get(i))));
            // The bits of negative floats sort backwards.
            keys[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | all.get(i);
        }
        Arrays.sort(keys);
        return keys;
    }
}
