package org.binroute.search.construct;

import java.util.Arrays;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Marks;

/** The ends of the trips that are on no truck yet, and which of them is nearest. */
final class FreeEnds {
    final IntSet all;

    /** Those that are passed over for the moment. */
    final Marks refused;

    private final Instance instance;

    /** By depot or site, made on first use: the ends by their distance from it, and how many of the first are gone. */
    private final long[][] sorted;

    private final int[] gone;

    FreeEnds(Instance instance) {
        this.instance = instance;
        all = new IntSet(instance.visits);
        refused = new Marks(instance.visits);
        sorted = new long[instance.places.firstStation - instance.visits][];
        gone = new int[sorted.length];
    }

    /** From a depot or a site. Ends may only be taken away after the first call. */
    int nearestTo(int facility) {
        int row = facility - instance.visits;
        if (sorted[row] == null) {
            sorted[row] = sort(facility);
        }
        while (!all.contains((int) sorted[row][gone[row]])) {
            gone[row]++;
        }
        int rank = gone[row];
        while (!all.contains((int) sorted[row][rank]) || refused.contains((int) sorted[row][rank])) {
            rank++;
        }
        return (int) sorted[row][rank];
    }

    /** By way of an unloading. */
    int nearestAfter(Truck truck, int visit) {
        int nearest = Visits.NONE;
        double shortest = Double.POSITIVE_INFINITY;
        for (int site = instance.places.firstSite; site < instance.places.firstStation; site++) {
            int[] unloading = instance.sites.unloading(site);
            int end = nearestTo(unloading[unloading.length - 1]);
            double length = truck.detours.lengthVia(visit, site, end);
            if (length < shortest) {
                shortest = length;
                nearest = end;
            }
        }
        return nearest;
    }

    private long[] sort(int facility) {
        long[] keys = new long[all.size()];
        for (int i = 0; i < keys.length; i++) {
            float distance = instance.ruler.between(facility, all.get(i));
            keys[i] = (long) Float.floatToRawIntBits(distance) << Integer.SIZE | all.get(i);
        }
        Arrays.sort(keys);
        return keys;
    }
}
