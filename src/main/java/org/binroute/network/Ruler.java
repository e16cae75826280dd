package org.binroute.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Distances to float precision, for ranking legs in the hottest loops. Where a leg's length depends on the approaches
 * or the profile, it is the least of them, so a filter loses no move by it.
 *
 * <p>There is a class for each way of getting them, rather than a branch: a process mostly uses one, which the JIT then
 * inlines with no call left to spill registers around.
 */
public abstract class Ruler {
    /** The most legs that a {@link #key} can number. Both legs beside each of {@link Neighbours#MOST} must fit. */
    public static final int MOST_SCANNED = 2 * Neighbours.MOST;

    Ruler() {}

    /** Takes a network for each profile. */
    public static Ruler of(List<PlaceNetwork> networks, Kernel kernel) {
        PlaceNetwork first = networks.get(0);
        Places places = first.places;
        if (first.isSparse()) {
            return SparseRulers.least(networks);
        }
        if (first.table == null && places.spots() > PlaceNetwork.MOST_TABULATED) {
            boolean isStraight = first.geometry.isStraight() && places.openEnd == Places.NONE;
            return isStraight ? Straight.of(first.geometry) : Exact.of(first);
        }
        float[] outward = first.table == null ? first.geometry.tabulate(kernel) : leastLegs(networks);
        boolean symmetric = true;
        for (PlaceNetwork network : networks) {
            symmetric &= network.isSymmetric();
        }
        float[] inward = symmetric ? outward : transposed(outward, places.spots());
        return places.visits == places.points
                ? ByPlace.of(places.size, outward, inward, kernel)
                : BySpot.of(places.spotOfEach(), places.spots(), outward, inward, kernel);
    }

    /** For one profile, with each approach apart. Takes the ruler for all profiles if this is the only one. */
    public static Ruler of(PlaceNetwork network, @Nullable Ruler least) {
        RoadTable table = network.table;
        if (network.isSparse()) {
            return SparseRulers.of(network);
        }
        if (least != null && (table == null || network.places.hasOneApproachEach())) {
            return least;
        }
        float[] outward = Objects.requireNonNull(table).narrowed();
        float[] inward = network.isSymmetric() ? outward : transposed(outward, table.size);
        return BySpot.of(table.location, table.size, outward, inward, Kernel.scalar());
    }

    public abstract float between(int from, int to);

    /** As {@code between(from, to)}, but read from a row of {@code to}, which a loop over origins keeps in the cache. */
    public abstract float into(int to, int from);

    /** As {@link #between}, for a filter. Where far legs are slow to find, it gives about the least that they can be. */
    public float leastBetween(int from, int to) {
        return between(from, to);
    }

    public float leastInto(int to, int from) {
        return into(to, from);
    }

    /**
     * Finds the leg, of a row of places, that a visit lengthens least. Which leg wins cannot be predicted, so there is no
     * branch on it: the detour's leading float bits and the leg's number share one {@link #key}, and the least wins.
     *
     * @param useless a detour that the caller has no use for; where none is shorter, any longer one may be returned
     */
    public int shortestDetour(int visit, int[] places, float[] lengths, int legs, double useless) {
        int best = Integer.MAX_VALUE;
        for (int leg = 0; leg < legs; leg++) {
            best = Math.min(best, key(into(visit, places[leg]) + between(visit, places[leg + 1]) - lengths[leg], leg));
        }
        return best;
    }

    public static int key(float detour, int leg) {
        return (Float.floatToRawIntBits(detour) & -MOST_SCANNED) | leg;
    }

    /** Rounded towards zero. */
    public static float detourOf(int key) {
        return Float.intBitsToFloat(key & -MOST_SCANNED);
    }

    public static int legOf(int key) {
        return key & (MOST_SCANNED - 1);
    }

    /** Where each leg is as long as its reverse, the way out of one leg is the way into the next. */
    final int shortestSymmetricDetour(int visit, int[] places, float[] lengths, int legs) {
        int best = Integer.MAX_VALUE;
        float in = between(visit, places[0]);
        for (int leg = 0; leg < legs; leg++) {
            float out = between(visit, places[leg + 1]);
            best = Math.min(best, key(in + out - lengths[leg], leg));
            in = out;
        }
        return best;
    }

    private static float[] leastLegs(List<PlaceNetwork> networks) {
        Places places = networks.get(0).places;
        float[] least = new float[places.spots() * places.spots()];
        Arrays.fill(least, Float.MAX_VALUE);
        for (PlaceNetwork network : networks) {
            Objects.requireNonNull(network.table).lower(places, least);
        }
        return least;
    }

    private static float[] transposed(float[] table, int size) {
        float[] turned = new float[table.length];
        // In strips, so that both sides stay in the cache.
        int strip = 16;
        for (int first = 0; first < size; first += strip) {
            for (int to = 0; to < size; to++) {
                for (int from = first; from < Math.min(size, first + strip); from++) {
                    turned[to * size + from] = table[from * size + to];
                }
            }
        }
        return turned;
    }

    /** Reads legs from a table, and from its transpose. */
    abstract static class Tabulated extends Ruler {
        final int size;
        final float[] outward;
        final float[] inward;

        private final Kernel kernel;

        Tabulated(int size, float[] outward, float[] inward, Kernel kernel) {
            this.size = size;
            this.outward = outward;
            this.inward = inward;
            this.kernel = kernel;
        }

        /** Offers the points from {@code first} to before {@code end}, each by the shorter of its two legs. */
        final void scan(int point, int first, int end, Shortlist shortlist) {
            int row = point * size;
            for (int at = kernel.nextBelow(outward, inward, row + first, row + end, shortlist.bound);
                    at < row + end;
                    at = kernel.nextBelow(outward, inward, at + 1, row + end, shortlist.bound)) {
                shortlist.offer(at - row, Math.min(outward[at], inward[at]));
            }
        }
    }

    /** Each kind is made by a method that returns a plain ruler, so that the verifier does not load the others. */
    private static final class ByPlace extends Tabulated {
        private ByPlace(int size, float[] outward, float[] inward, Kernel kernel) {
            super(size, outward, inward, kernel);
        }

        static Ruler of(int size, float[] outward, float[] inward, Kernel kernel) {
            return new ByPlace(size, outward, inward, kernel);
        }

        @Override
        public float between(int from, int to) {
            return outward[from * size + to];
        }

        @Override
        public float into(int to, int from) {
            return inward[to * size + from];
        }

        @Override
        public int shortestDetour(int visit, int[] places, float[] lengths, int legs, double useless) {
            float[] from = outward;
            float[] to = inward;
            int row = visit * size;
            int best = Integer.MAX_VALUE;
            int here = row + places[0];
            for (int leg = 0; leg < legs; leg++) {
                int there = row + places[leg + 1];
                best = Math.min(best, key(to[here] + from[there] - lengths[leg], leg));
                here = there;
            }
            return best;
        }
    }

    private static final class BySpot extends Tabulated {
        private final int[] spot;

        private BySpot(int[] spot, int size, float[] outward, float[] inward, Kernel kernel) {
            super(size, outward, inward, kernel);
            this.spot = spot;
        }

        static Ruler of(int[] spot, int size, float[] outward, float[] inward, Kernel kernel) {
            return new BySpot(spot, size, outward, inward, kernel);
        }

        @Override
        public float between(int from, int to) {
            return outward[spot[from] * size + spot[to]];
        }

        @Override
        public float into(int to, int from) {
            return inward[spot[to] * size + spot[from]];
        }

        @Override
        public int shortestDetour(int visit, int[] places, float[] lengths, int legs, double useless) {
            float[] from = outward;
            float[] to = inward;
            int[] spots = spot;
            int row = spots[visit] * size;
            int best = Integer.MAX_VALUE;
            int here = row + spots[places[0]];
            for (int leg = 0; leg < legs; leg++) {
                int there = row + spots[places[leg + 1]];
                best = Math.min(best, key(to[here] + from[there] - lengths[leg], leg));
                here = there;
            }
            return best;
        }
    }

    private static final class Straight extends Ruler {
        private final float[] xs;
        private final float[] ys;
        private final float rounder;

        private Straight(Geometry geometry) {
            xs = geometry.roughXs;
            ys = geometry.roughYs;
            rounder = geometry.rounder;
        }

        static Ruler of(Geometry geometry) {
            return new Straight(geometry);
        }

        @Override
        public int shortestDetour(int visit, int[] places, float[] lengths, int legs, double useless) {
            return shortestSymmetricDetour(visit, places, lengths, legs);
        }

        @Override
        public float between(int from, int to) {
            return ScalarKernel.euclidean(xs[to] - xs[from], ys[to] - ys[from], rounder);
        }

        @Override
        public float into(int to, int from) {
            return ScalarKernel.euclidean(xs[to] - xs[from], ys[to] - ys[from], rounder);
        }
    }

    private static final class Exact extends Ruler {
        private final Geometry geometry;

        private Exact(Geometry geometry) {
            this.geometry = geometry;
        }

        static Ruler of(PlaceNetwork network) {
            return new Exact(network.geometry);
        }

        @Override
        public float between(int from, int to) {
            return (float) geometry.distance(from, to);
        }

        @Override
        public float into(int to, int from) {
            return (float) geometry.distance(from, to);
        }
    }
}
