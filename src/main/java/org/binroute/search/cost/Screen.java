package org.binroute.search.cost;

import org.binroute.network.Ruler;
import org.binroute.search.data.PackedLoads;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;

/**
 * The first tier: float legs and packed loads, from which a move judges its candidates in a few operations. All figures
 * are distances on the truck of the trip in focus, so that the moves' loops multiply little.
 */
public final class Screen {
    /** By node: its trip's {@link PackedLoads packed load} on leaving it. */
    public final long[] loadUpTo;

    /** By node: the distance that taking it off its trip saves. */
    public final float[] saving;

    private final int[] position;
    private final Solution solution;
    private final Nodes nodes;
    private final Ruler ruler;
    private final PackedLoads packed;
    private final Penalties penalties;
    private long versions;

    /** As distances: a unit of value, a mean point of overload, and a packed step of it. */
    private double unit;

    private double perPoint;
    private double perStep;

    public Screen(Solution solution, Penalties penalties) {
        this.solution = solution;
        this.penalties = penalties;
        nodes = solution.nodes;
        ruler = solution.instance.ruler;
        packed = solution.instance.packed;
        loadUpTo = new long[nodes.count()];
        saving = new float[loadUpTo.length];
        position = new int[loadUpTo.length];
    }

    public void focus(Trip trip) {
        ensure(trip);
        // Where driving is free, a unit of value is very far, not endlessly.
        unit = 1 / Math.max(trip.route.truck.drivingCost, 1e-12);
        perPoint = penalties.load * unit;
        perStep = perPoint * packed.pointsPerStep;
    }

    public void ensure(Trip trip) {
        if (!trip.screened) {
            summarise(trip);
        }
    }

    public double asDistance(double value) {
        return value * unit;
    }

    public double asValue(double distance) {
        return distance / unit;
    }

    /** What the trip's overload costs. */
    public double overload(Trip trip) {
        return perPoint * trip.overload;
    }

    /** About the least that the penalty on overload changes by, if a packed load passes from one trip to another. */
    public double loadChange(Trip gainer, Trip loser, long load) {
        return perStep * LoadRule.screen(gainer, loser, load) - perPoint * (gainer.overload + loser.overload);
    }

    /** The most that a trade between two trips could save on overload. */
    public double relief(Trip one, Trip other) {
        ensure(other);
        return perPoint * (one.overload + other.overload) - perStep * LoadRule.screenPooled(one, other);
    }

    /** What a visit adds to the leg after a node. */
    public double detour(int visit, int after) {
        return ruler.into(visit, nodes.place[after])
                + ruler.between(visit, nodes.place[nodes.next[after]])
                - nodes.leg[after];
    }

    /** Whether one node comes before another of the same trip. */
    public boolean precedes(int node, int other) {
        ensure(solution.trip(node));
        return position[node] < position[other];
    }

    private void summarise(Trip trip) {
        int[] next = nodes.next;
        int[] place = nodes.place;
        long[] amounts = packed.amounts;
        long load = 0;
        int before = trip.opener;
        loadUpTo[before] = 0;
        position[before] = 0;
        for (int node = next[before], count = 1; node != trip.closer; node = next[node]) {
            load += amounts[place[node]];
            loadUpTo[node] = load;
            position[node] = count++;
            saving[node] =
                    (float) (nodes.leg[before] + nodes.leg[node]) - ruler.between(place[before], place[next[node]]);
            before = node;
        }
        trip.packedLoad = load;
        trip.excess = packed.excess(trip.load, trip.compartments.ceiling);
        trip.version = ++versions;
        trip.screened = true;
    }
}
