package org.binroute.search.construct;

import java.util.Arrays;
import org.binroute.network.Detours;
import org.binroute.network.Network;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.RouteWalk;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.service.Links;
import org.binroute.search.solution.Journal;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;

/**
 * Joins points into trips by the savings of Clarke and Wright (1964), over pairs of neighbours. A trip must keep every
 * rule as a route of its own, on the preferred truck of one of the two points that meet.
 *
 * <p>Far trips come out full and the spare room ends up near the sites, as in good plans. Insertion alone leaves the
 * wrong number of trips in a region, which local changes take very long to undo.
 */
final class Savings {
    /** By point. */
    final Truck[] preferred;

    private final Instance instance;
    private final Network network;
    private final Eligibility eligibility;
    private final RouteWalk walk;
    private final Links links;
    private final IntList joined;
    private final IntList places;
    private final boolean[] noneSkipped;

    /** A different weight on the joining leg gives each new plan a different start. */
    private final double shape;

    /** By point: its two neighbours on its trip, in no order, or {@link Nodes#NONE}. */
    private final int[] sides;

    /** By the end of a trip: its other end. */
    private final int[] otherEnd;

    /** By point: the way to where its trip would unload. */
    private final double[] wayBack;

    Savings(Solution solution, CostEvaluator evaluator, Rng random) {
        instance = solution.instance;
        network = instance.network;
        eligibility = solution.eligibility;
        walk = evaluator.walk;
        links = new Links(instance);
        preferred = new PreferredTrucks(solution, evaluator.scale, random).choose();
        shape = Parameters.Construction.LEAST_SHAPE + Parameters.Construction.SHAPE_SPREAD * random.unit();
        joined = new IntList(instance.points);
        places = new IntList(instance.points + Journal.mostStopsALink(instance));
        noneSkipped = new boolean[instance.points];
        sides = new int[2 * instance.points];
        Arrays.fill(sides, Nodes.NONE);
        otherEnd = new int[instance.points];
        wayBack = new double[instance.points];
        for (int point = 0; point < instance.points; point++) {
            otherEnd[point] = point;
            wayBack[point] = instance.rules.unloads
                    ? instance.detours.length(point, point, Detours.UNLOAD) / 2
                    : between(point, preferred[point].depot);
        }
    }

    void join(StopFlag stop) {
        int near = Math.min(Parameters.Construction.SAVINGS_NEIGHBOURS, instance.neighbours.count);
        IntList pairs = new IntList(instance.points * near);
        for (int point = 0; point < instance.points; point++) {
            for (int rank = 0; rank < near; rank++) {
                pairs.add(point * instance.points + instance.neighbours.of(point, rank));
            }
        }
        while (joinAll(pairs, stop)) {
            listEnclosedPairs(near, pairs);
        }
    }

    /** Whether the point is the first or last of its trip. */
    boolean isEnd(int point) {
        return sides[2 * point + 1] == Nodes.NONE && eligibility.isWanted(point);
    }

    int otherEnd(int end) {
        return otherEnd[end];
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

    /** Takes the pairs by falling saving, and returns whether any was joined. */
    private boolean joinAll(IntList pairs, StopFlag stop) {
        long[] ranked = new long[pairs.size()];
        int count = 0;
        for (int i = 0; i < pairs.size(); i++) {
            int point = pairs.get(i) / instance.points;
            int other = pairs.get(i) % instance.points;
            double saving = wayBack[point] + wayBack[other] - shape * between(point, other);
            if (saving >= 0 || preferred[point].fixedCost > 0) {
                ranked[count++] =
                        (long) Float.floatToRawIntBits((float) Math.max(0, saving)) << Integer.SIZE | pairs.get(i);
            }
        }
        Arrays.sort(ranked, 0, count);
        boolean any = false;
        for (int i = count - 1; i >= 0 && !stop.isRequested(); i--) {
            any |= join((int) ranked[i] / instance.points, (int) ranked[i] % instance.points);
        }
        return any;
    }

    /** Pairs each end whose neighbours lie all within its own trip, as in a cluster, with every other end. */
    private void listEnclosedPairs(int near, IntList pairs) {
        pairs.clear();
        IntList ends = new IntList(instance.points);
        for (int point = 0; point < instance.points; point++) {
            ends.addIf(point, isEnd(point));
        }
        Marks trip = new Marks(instance.points);
        for (int i = 0; i < ends.size() && pairs.size() + ends.size() <= instance.points * near; i++) {
            joined.clear();
            list(ends.get(i), joined);
            trip.clear();
            for (int j = 0; j < joined.size(); j++) {
                trip.add(joined.get(j));
            }
            int rank = 0;
            while (rank < near && trip.contains(instance.neighbours.of(ends.get(i), rank))) {
                rank++;
            }
            for (int j = 0; rank == near && j < ends.size(); j++) {
                pairs.add(ends.get(i) * instance.points + ends.get(j));
            }
        }
    }

    private boolean join(int point, int other) {
        if (!isEnd(point) || !isEnd(other) || point == other || otherEnd[point] == other) {
            return false;
        }
        joined.clear();
        list(otherEnd[point], joined);
        list(other, joined);
        if (!fits(preferred[point]) && (preferred[other] == preferred[point] || !fits(preferred[other]))) {
            return false;
        }
        sides[sides[2 * point] == Nodes.NONE ? 2 * point : 2 * point + 1] = other;
        sides[sides[2 * other] == Nodes.NONE ? 2 * other : 2 * other + 1] = point;
        int first = joined.get(0);
        int last = joined.get(joined.size() - 1);
        otherEnd[first] = last;
        otherEnd[last] = first;
        return true;
    }

    private boolean fits(Truck truck) {
        for (int turn = 0; turn < (instance.rules.timed ? 2 : 1); turn++, joined.reverse()) {
            places.copy(joined);
            if (instance.rules.unloads) {
                links.list(joined.get(joined.size() - 1), truck.depot, Detours.UNLOAD, Nodes.NONE, places);
            }
            // A trip shares its day with others, so it must leave them the time that it would wait.
            if (walk.fits(truck, places, noneSkipped) && !(instance.rules.unloads && walk.idle > mostIdle(truck))) {
                return true;
            }
        }
        return false;
    }

    private double mostIdle(Truck truck) {
        return Parameters.Construction.MOST_IDLE_SHARE * truck.longestDay + truck.breaks.total;
    }

    private double between(int one, int other) {
        return (network.distance(one, other) + network.distance(other, one)) / 2;
    }
}
