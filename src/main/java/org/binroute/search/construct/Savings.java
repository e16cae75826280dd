package org.binroute.search.construct;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.network.Detours;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.RouteWalk;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Locks;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.service.ApproachPath;
import org.binroute.search.service.Links;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;

/**
 * Joins visits into trips by the savings of Clarke and Wright (1964), over pairs of neighbours. A trip must keep every
 * rule as a route of its own, on the preferred truck of one of the two visits that meet.
 *
 * <p>Far trips come out full and the spare room ends up near the sites, as in good plans. Insertion alone leaves the
 * wrong number of trips in a region, which local changes take very long to undo.
 */
final class Savings {
    /** By visit. */
    private final Truck[] preferred;

    private final Instance instance;
    private final FirstVisits first;
    private final ApproachPath approaches;
    private final RouteWalk walk;
    private final Links links;
    private final IntList joined;
    private final IntList places;
    private final boolean[] noneSkipped;

    /** A different weight on the joining leg gives each new plan a different start. */
    private final double shape;

    /** By visit: its two neighbours on its trip, in no order, or {@link Visits#NONE}. */
    private final int[] sides;

    /** By the end of a trip: its other end. */
    private final int[] otherEnd;

    /** By the end of a trip: whether roads allow it only one direction, and whether it is then the last visit. */
    private final boolean[] isOneWay;

    private final boolean[] isLast;

    /** By visit: the way to where its trip would unload. */
    final double[] wayBack;

    /** By visit: a hash of the trucks that are unfit for it. */
    private final long[] access;

    /** By the end of a trip: one of its visits that some truck is barred from, if any is; and by compartment, its load. */
    private final int[] restricted;

    private final double[] loads;

    /** The pairs of visits to try. */
    private final IntList ones;

    private final IntList others;

    Savings(Solution solution, CostEvaluator evaluator, FirstVisits first, Rng random) {
        instance = solution.instance;
        this.first = first;
        approaches = new ApproachPath(instance);
        walk = evaluator.walk;
        links = new Links(instance);
        preferred = new PreferredTrucks(solution, evaluator.scale, first, random).choose();
        shape = Parameters.Construction.LEAST_SHAPE + Parameters.Construction.SHAPE_SPREAD * random.unit();
        joined = new IntList();
        places = new IntList();
        noneSkipped = new boolean[instance.visits];
        sides = new int[2 * instance.visits];
        Arrays.fill(sides, Visits.NONE);
        otherEnd = new int[instance.visits];
        wayBack = new double[instance.visits];
        isOneWay = new boolean[instance.visits];
        isLast = new boolean[instance.visits];
        access = new long[instance.visits];
        restricted = new int[instance.visits];
        Arrays.fill(restricted, Visits.NONE);
        loads = instance.demand.amounts.clone();
        ones = new IntList();
        others = new IntList();
        for (int visit = 0; visit < instance.visits; visit++) {
            if (!first.contains(visit)) {
                continue;
            }
            for (Truck truck : instance.trucksOn[instance.calendar.day[visit]]) {
                restricted[visit] = truck.isBarredFrom(visit) ? visit : restricted[visit];
                access[visit] = truck.isUnfitFor(visit) ? 31 * access[visit] + truck.index + 1 : access[visit];
            }
            isOneWay[visit] = !preferred[visit].network.isSymmetric() && instance.calendar.opposite[visit] == visit;
            otherEnd[visit] = visit;
            wayBack[visit] = instance.rules.unloads
                    ? preferred[visit].detours.length(visit, visit, Detours.UNLOAD) / 2
                    : between(visit, preferred[visit].depot);
        }
    }

    void join(StopFlag stop) {
        joinRows();
        for (int visit = 0; visit < instance.visits; visit++) {
            for (int rank = 0, found = 0;
                    first.contains(visit)
                            && rank < instance.neighbours.count
                            && found < Parameters.Construction.SAVINGS_NEIGHBOURS;
                    rank++) {
                int other = neighbour(visit, rank);
                if (other != Visits.NONE) {
                    ones.add(visit);
                    others.add(other);
                    found++;
                }
            }
        }
        while (joinAll(stop)) {
            listEnclosedPairs();
        }
    }

    /** Whether the visit is the first or last of its trip. */
    boolean isEnd(int visit) {
        return sides[2 * visit + 1] == Visits.NONE && first.contains(visit);
    }

    boolean canStart(int visit) {
        return isEnd(visit) && !(isOneWay[visit] && isLast[visit]);
    }

    /** Whether some truck, and whether this one, is barred from the trip with this end. */
    boolean isRestricted(int end) {
        return restricted[end] != Visits.NONE;
    }

    boolean bars(int end, Truck truck) {
        return isRestricted(end) && truck.isBarredFrom(restricted[end]);
    }

    /** The preferred truck of the visit that restricts the trip with this end, or else of the end. */
    Truck truckFor(int end) {
        return preferred[isRestricted(end) ? restricted[end] : end];
    }

    int otherEnd(int end) {
        return otherEnd[end];
    }

    /** Appends the trip that starts at this end. */
    void list(int end, IntList visits) {
        for (int visit = end, previous = Visits.NONE; visit != Visits.NONE; ) {
            visits.add(visit);
            int next = sides[2 * visit] == previous ? sides[2 * visit + 1] : sides[2 * visit];
            previous = visit;
            visit = next;
        }
    }

    /** Points that are locked in a row start as one trip, which cannot be turned round. */
    private void joinRows() {
        Locks locks = instance.locks;
        for (int lock = 0; lock < locks.members.length; lock++) {
            for (int day = 0; day < instance.calendar.days && locks.isShortRow(lock); day++) {
                for (int rank = 1; rank < locks.members[lock].length && locks.holdsOn(lock, day); rank++) {
                    int visit = first.on(day, locks.members[lock][rank - 1]);
                    int next = first.on(day, locks.members[lock][rank]);
                    if (visit != Visits.NONE && next != Visits.NONE) {
                        isOneWay[next] = true;
                        join(visit, next);
                    }
                }
            }
        }
    }

    /** Takes the pairs by falling saving, and returns whether any was joined. */
    private boolean joinAll(StopFlag stop) {
        long[] ranked = new long[ones.size()];
        int count = 0;
        for (int i = 0; i < ones.size(); i++) {
            int visit = ones.get(i);
            int other = others.get(i);
            double saving = wayBack[visit] + wayBack[other] - shape * instance.ruler.between(visit, other);
            if (saving >= 0 || preferred[visit].fixedCost > 0) {
                ranked[count++] = (long) Float.floatToRawIntBits((float) Math.max(0, saving)) << Integer.SIZE | i;
            }
        }
        Arrays.sort(ranked, 0, count);
        boolean any = false;
        for (int i = count - 1; i >= 0 && !stop.isRequested(); i--) {
            any |= join(ones.get((int) ranked[i]), others.get((int) ranked[i]));
        }
        return any;
    }

    /** A trip takes only visits of one access, or a few narrow streets would bar most trucks from most trips. */
    private int neighbour(int visit, int rank) {
        int other = first.neighbour(visit, rank);
        return other != Visits.NONE && access[other] == access[visit] ? other : Visits.NONE;
    }

    /** Pairs each end whose neighbours lie all within its own trip, as in a cluster, with ends that are near in the map's order. */
    private void listEnclosedPairs() {
        ones.clear();
        others.clear();
        Map<List<Long>, IntList> groups = new LinkedHashMap<>();
        for (int day = 0; day < instance.calendar.days; day++) {
            for (int point = 0; point < instance.points; point++) {
                int visit = first.on(day, point);
                if (visit != Visits.NONE && isEnd(visit)) {
                    List<Long> key = List.of((long) day, access[visit]);
                    groups.putIfAbsent(key, new IntList());
                    groups.get(key).add(visit);
                }
            }
        }
        Marks trip = new Marks(instance.visits);
        int reach = Parameters.Construction.SAVINGS_NEIGHBOURS;
        for (IntList ends : groups.values()) {
            for (int i = 0; i < ends.size(); i++) {
                int last = isEnclosed(ends.get(i), trip) ? Math.min(ends.size() - 1, i + reach) : -1;
                for (int j = Math.max(0, i - reach); j <= last; j++) {
                    ones.add(ends.get(i));
                    others.add(ends.get(j));
                }
            }
        }
    }

    private boolean isEnclosed(int end, Marks trip) {
        joined.clear();
        list(end, joined);
        trip.clear();
        for (int i = 0; i < joined.size(); i++) {
            trip.add(joined.get(i));
        }
        for (int rank = 0;
                rank < Math.min(Parameters.Construction.SAVINGS_NEIGHBOURS, instance.neighbours.count);
                rank++) {
            if (neighbour(end, rank) != Visits.NONE && !trip.contains(neighbour(end, rank))) {
                return false;
            }
        }
        return true;
    }

    private boolean join(int visit, int other) {
        if (!isEnd(visit)
                || !canStart(other)
                || (isOneWay[visit] && !isLast[visit] && otherEnd[visit] != visit)
                || visit == other
                || otherEnd[visit] == other
                || !(mayHold(truckFor(visit), visit, other) || mayHold(truckFor(other), visit, other))) {
            return false;
        }
        joined.clear();
        list(otherEnd[visit], joined);
        list(other, joined);
        boolean oneWay = isOneWay[visit] || isOneWay[other];
        if (!fits(truckFor(visit), oneWay) && (truckFor(other) == truckFor(visit) || !fits(truckFor(other), oneWay))) {
            return false;
        }
        sides[sides[2 * visit] == Visits.NONE ? 2 * visit : 2 * visit + 1] = other;
        sides[sides[2 * other] == Visits.NONE ? 2 * other : 2 * other + 1] = visit;
        int head = joined.get(0);
        int tail = joined.get(joined.size() - 1);
        isOneWay[head] = oneWay;
        isOneWay[tail] = oneWay;
        isLast[head] = false;
        isLast[tail] = true;
        restricted[head] = Math.max(restricted[visit], restricted[other]);
        restricted[tail] = restricted[head];
        otherEnd[head] = tail;
        otherEnd[tail] = head;
        for (int k = 0, width = instance.demand.compartments; k < width; k++) {
            loads[head * width + k] += loads[tail * width + k];
            loads[tail * width + k] = loads[head * width + k];
        }
        return true;
    }

    /** Most pairs fail on their loads, which this tells without a walk. */
    private boolean mayHold(Truck truck, int end, int other) {
        for (int k = 0, width = instance.demand.compartments; k < width; k++) {
            if (loads[end * width + k] + loads[other * width + k] > truck.compartments.ceiling[k]) {
                return false;
            }
        }
        return true;
    }

    private boolean fits(Truck truck, boolean oneWay) {
        for (int turn = 0; turn < (instance.rules.timedByStop && !oneWay ? 2 : 1); turn++) {
            if (turn > 0) {
                joined.reverse();
            }
            places.copy(joined);
            if (instance.rules.unloads) {
                links.list(truck, joined.get(joined.size() - 1), truck.end, Detours.UNLOAD, Visits.NONE, places);
            }
            approaches.choose(truck, truck.depot, places, truck.end, 0);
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
        return (instance.ruler.between(one, other) + instance.ruler.between(other, one)) / 2;
    }
}
