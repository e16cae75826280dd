package org.binroute.search;

import java.util.Arrays;
import org.binroute.network.Detours;
import org.binroute.network.Network;

/**
 * Joins points into trips by the savings of Clarke and Wright (1964), over pairs of neighbours.
 *
 * <p>Far trips come out full and the spare room ends up near the sites, as in good plans. Insertion alone leaves the
 * wrong number of trips in a region, which local changes take very long to undo.
 */
final class Savings {
    private static final int NEIGHBOURS = 32;
    private static final double SHAPE_SPREAD = 0.3;

    private final Instance instance;
    private final Network network;
    private final Truck truck;
    private final Filling filling;
    private final IntList joined;

    /** By point: its two neighbours on its trip, in no order, or {@link Nodes#NONE}. */
    private final int[] sides;

    /** By point: the way to where its trip would unload. */
    private final double[] wayBack;

    Savings(Instance instance, Truck truck, Rng random) {
        this.instance = instance;
        this.truck = truck;
        network = instance.network;
        filling = new Filling(instance);
        joined = new IntList(instance.points);
        sides = new int[2 * instance.points];
        Arrays.fill(sides, Nodes.NONE);
        wayBack = new double[instance.points];
        for (int point = 0; point < instance.points; point++) {
            wayBack[point] = instance.rules.unloads
                    ? instance.detours.length(point, point, Detours.UNLOAD) / 2
                    : between(point, truck.depot);
        }
        int near = Math.min(NEIGHBOURS, instance.neighbours.count);
        long[] pairs = rankedPairs(near, random);
        for (int i = pairs.length - 1; i >= 0; i--) {
            int pair = (int) pairs[i];
            join(pair / near, instance.neighbours.of(pair / near, pair % near));
        }
    }

    /** Whether the point is the first or last of its trip. */
    boolean isEnd(int point) {
        return sides[2 * point + 1] == Nodes.NONE && instance.eligibility.allows(truck, point);
    }

    /** Appends the trip that starts at this end. */
    void list(int end, IntList points) {
        for (int point = end, previous = Nodes.NONE; point != Nodes.NONE; ) {
            points.add(point);
            int next = sides[2 * point] == previous ? sides[2 * point + 1] : sides[2 * point];
            previous = point;
            point = next;
        }
    }

    /** Each pair as its saving's float bits above its number, smallest saving first. */
    private long[] rankedPairs(int near, Rng random) {
        // A different weight on the joining leg gives each island a different start.
        double shape = 1 + SHAPE_SPREAD * (random.unit() - 0.3);
        long[] pairs = new long[instance.points * near];
        int count = 0;
        for (int pair = 0; pair < pairs.length; pair++) {
            int point = pair / near;
            int other = instance.neighbours.of(point, pair % near);
            double saving = wayBack[point] + wayBack[other] - shape * between(point, other);
            if (saving >= 0 || truck.fixedCost > 0) {
                pairs[count++] = (long) Float.floatToRawIntBits((float) Math.max(0, saving)) << 32 | pair;
            }
        }
        long[] ranked = Arrays.copyOf(pairs, count);
        Arrays.sort(ranked);
        return ranked;
    }

    private void join(int point, int other) {
        if (!isEnd(point) || !isEnd(other)) {
            return;
        }
        joined.clear();
        list(point, joined);
        if (joined.get(joined.size() - 1) == other) {
            return;
        }
        joined.reverse();
        list(other, joined);
        if (fits()) {
            sides[sides[2 * point] == Nodes.NONE ? 2 * point : 2 * point + 1] = other;
            sides[sides[2 * other] == Nodes.NONE ? 2 * other : 2 * other + 1] = point;
        }
    }

    private boolean fits() {
        filling.empty();
        double time = 0;
        int here = truck.depot;
        for (int i = 0; i < joined.size(); i++) {
            int point = joined.get(i);
            filling.add(point);
            time += network.duration(here, point) + instance.serviceTime[point] + instance.washTime[point];
            here = point;
        }
        filling.weigh(truck);
        return filling.overload == 0
                && time + network.duration(here, truck.depot) <= truck.longestDay
                && joined.size() <= truck.maxPoints;
    }

    private double between(int one, int other) {
        return (network.distance(one, other) + network.distance(other, one)) / 2;
    }
}
