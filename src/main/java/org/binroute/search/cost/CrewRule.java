package org.binroute.search.cost;

import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Coverage;
import org.binroute.search.solution.Journal;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/**
 * What ties the days of a week together: the price of each crew beyond the first that serves a point, and that of owning
 * each truck that goes out at all. Both are priced for one day, given the others.
 */
public final class CrewRule {
    public final boolean applies;

    /** While a point's days are priced together: the crew that it is taken to have on another day, or 0. */
    public int assumed;

    private final Instance instance;
    private final Journal journal;
    private final Coverage coverage;
    private final double changeCost;

    /** By crew. */
    private final double[] ownership;

    /** By point, and in all, as last settled: the crews beyond the first. */
    private final int[] changes;

    private int allChanges;

    /** How many of the coverage's moves are counted; and since the last commit, each recounted point and its former count. */
    private int counted;

    private final IntList undo = new IntList();

    CrewRule(Solution solution) {
        instance = solution.instance;
        journal = solution.journal;
        coverage = solution.coverage;
        applies = instance.rules.keepsCrews;
        changeCost = applies ? instance.problem.crewChangeCost() : 0;
        changes = new int[applies ? instance.points : 0];
        ownership = new double[journal.daysOut.length];
        for (Truck truck : instance.trucks) {
            ownership[truck.crew] = truck.ownershipCost;
        }
    }

    /** Whether a truck goes out on another day. */
    public boolean isOwned(Truck truck) {
        return journal.daysOut[truck.crew] > journal.trucksOut[truck.index];
    }

    /** For sending a truck out on its day. */
    public double ofOwning(Truck truck) {
        return truck.ownershipCost == 0 || isOwned(truck) ? 0 : truck.ownershipCost;
    }

    /** For a visit on a truck, if only other crews serve its point on other days. */
    double price(Truck truck, int visit) {
        if (changeCost == 0 || truck.crew == 0) {
            return changeCost > 0 && truck.isUnusualFor(visit) ? changeCost : 0;
        }
        if (assumed == truck.crew) {
            return 0;
        }
        boolean hasOther = assumed != 0;
        int own = instance.calendar.slot[visit];
        for (int slot = instance.calendar.point[visit]; slot < coverage.tripOf.length; slot += instance.points) {
            if (slot != own && coverage.tripOf[slot] != 0) {
                if (crewIn(slot) == truck.crew) {
                    return 0;
                }
                hasOther = true;
            }
        }
        return hasOther ? changeCost : 0;
    }

    /** For the visits among the places from position {@code from} up to, and without, {@code to}. */
    public double price(Truck truck, IntList places, int from, int to) {
        double price = 0;
        for (int i = from; changeCost > 0 && i < to; i++) {
            price += places.get(i) < instance.visits ? price(truck, places.get(i)) : 0;
        }
        return price;
    }

    // Exact

    /** Of the whole settled solution. */
    public double cost() {
        double cost = changeCost * allChanges;
        for (int crew = 1; crew < ownership.length; crew++) {
            cost += journal.daysOut[crew] > 0 ? ownership[crew] : 0;
        }
        return cost;
    }

    void settle() {
        for (; changeCost > 0 && counted < coverage.moved.size(); counted++) {
            int point = coverage.moved.get(counted) % instance.points;
            int count = changesOf(point);
            if (count != changes[point]) {
                undo.add(point);
                undo.add(changes[point]);
                enter(point, count);
            }
        }
    }

    /** Commits or undoes its counts. */
    void close(boolean commits) {
        while (!commits && !undo.isEmpty()) {
            int count = undo.pop();
            enter(undo.pop(), count);
        }
        undo.clear();
        counted = 0;
    }

    private void enter(int point, int count) {
        allChanges += count - changes[point];
        changes[point] = count;
    }

    private int changesOf(int point) {
        if (instance.calendar.days == 1) {
            int visit = coverage.visitIn(point);
            return visit != Visits.NONE && journal.trips[coverage.tripOf[point]].route.truck.isUnusualFor(visit)
                    ? 1
                    : 0;
        }
        int crews = 0;
        for (int slot = point; slot < coverage.tripOf.length; slot += instance.points) {
            int crew = crewIn(slot);
            int first = point;
            while (crew != 0 && crewIn(first) != crew) {
                first += instance.points;
            }
            crews += crew != 0 && first == slot ? 1 : 0;
        }
        return Math.max(0, crews - 1);
    }

    private int crewIn(int slot) {
        int trip = coverage.tripOf[slot];
        return trip == 0 ? 0 : journal.trips[trip].route.truck.crew;
    }
}
