package org.binroute.search.solution;

import java.util.Arrays;
import org.binroute.search.Parameters;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Visits;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/** Which visits serve each point. A point counts as served from its first visit on; a plan has all of a pattern or none. */
public final class Coverage {
    /** As of the last commit: the points that are wanted and on no route. */
    public final IntSet unserved;

    /** The wanted points that this search is for, in order: all, or those of one part. */
    public final IntList scope;

    private final Instance instance;
    private final Visits calendar;

    private final Journal journal;
    private final Nodes nodes;
    private final Totals totals;

    /** By slot: the visit that was last put on a route, or any. */
    private final int[] latest;

    private final boolean[] inScope;

    /** Of the scope: the points that are not optional, and their weight. */
    private int required;

    private double weight;

    Coverage(Instance instance, Eligibility eligibility, Journal journal) {
        this.instance = instance;

        this.journal = journal;
        calendar = instance.calendar;
        nodes = journal.nodes;
        totals = journal.totals;
        latest = new int[calendar.days * instance.points];
        for (int slot = 0; slot < latest.length; slot++) {
            latest[slot] = calendar.anyOn(slot / instance.points, slot % instance.points);
        }
        unserved = new IntSet(instance.points);
        scope = new IntList(instance.points);
        inScope = new boolean[instance.points];
        for (int point = 0; point < instance.points; point++) {
            scope.addIf(point, eligibility.isWanted(point));
        }
        enterScope();
    }

    /** The point's visit that is on a route on this day, or {@link Nodes#NONE}. */
    public int visitOn(int day, int point) {
        int visit = latest[day * instance.points + point];
        return visit != Visits.NONE && nodes.isRouted(visit) ? visit : Nodes.NONE;
    }

    /** The visit that stands for this one on a route: itself, another of its slot, or {@link Nodes#NONE}. */
    public int standIn(int visit) {
        return visitOn(calendar.day[visit], calendar.point[visit]);
    }

    /** The routed visit, on the same day, of one of the point's neighbours, or {@link Nodes#NONE}. */
    public int neighbour(int visit, int rank) {
        return visitOn(calendar.day[visit], instance.neighbours.of(calendar.point[visit], rank));
    }

    /** The days on which the point has a visit, as bits. */
    public int days(int point) {
        int days = 0;
        for (int day = 0; day < calendar.days; day++) {
            days |= visitOn(day, point) == Nodes.NONE ? 0 : 1 << day;
        }
        return days;
    }

    /** Whether the point has the visits of one pattern, with their loads and washes, or none. */
    public boolean isConsistent(int point) {
        int days = days(point);
        if (days == 0 || Arrays.binarySearch(calendar.patterns[point], days) < 0) {
            return days == 0;
        }
        int washes = 0;
        for (int rest = days; rest != 0; rest &= rest - 1) {
            int visit = visitOn(Integer.numberOfTrailingZeros(rest), point);
            if (!calendar.belongsTo(visit, days)) {
                return false;
            }
            washes += instance.mustWash[visit] ? 1 : 0;
        }
        return washes >= calendar.washesToPlace(point, days);
    }

    /** How many wanted points are on no route, optional ones aside. */
    public int missing() {
        return required - totals.required;
    }

    /** The {@link Prizes#weight} of those. */
    public double missingWeight() {
        return weight - totals.weight;
    }

    public int required() {
        return required;
    }

    /** A random visit on a route, or {@link Nodes#NONE} if there is none. */
    public int anyRoutedVisit(Rng random) {
        int visit = Nodes.NONE;
        while (visit == Nodes.NONE && totals.visits > 0) {
            visit = visitOn(calendar.days == 1 ? 0 : random.below(calendar.days), anyPoint(random));
        }
        return visit;
    }

    /** As {@link #anyRoutedVisit}, on one day. It may miss those of a day that has hardly any. */
    public int anyRoutedVisit(Rng random, int day) {
        if (calendar.days == 1) {
            return anyRoutedVisit(random);
        }
        int visit = Nodes.NONE;
        for (int draws = 0; visit == Nodes.NONE && draws < Parameters.Days.MOST_DRAWS; draws++) {
            visit = visitOn(day, anyPoint(random));
        }
        return visit;
    }

    /** One of the point's visits on a route if it has any, or else one that it could have. */
    public int anyVisitOf(int point, Rng random) {
        int served = days(point);
        int[] patterns = calendar.patterns[point];
        if (calendar.days == 1 || patterns.length == 0) {
            return served == 0 ? point : visitOn(0, point);
        }
        int days = served != 0 ? served : patterns[random.below(patterns.length)];
        int day = random.anyBit(days);
        return served != 0 ? visitOn(day, point) : calendar.of(point, days, day, false);
    }

    /** Enters ({@code sign} 1) or strikes out ({@code sign} -1) a visit, while it is on its route. */
    void count(Route route, int visit, int sign) {
        int point = calendar.point[visit];
        latest[calendar.slot[visit]] = visit;
        totals.visits += sign;
        if (!instance.rules.periodic || days(point) == 1 << calendar.day[visit]) {
            totals.serve(instance, point, sign);
        }
        if (instance.rules.limitsMoves && instance.today.counts(point)) {
            route.foreignVisits += sign * instance.today.foreign(route.truck, visit);
            totals.moved += sign * (moved(point, Nodes.NONE) - moved(point, calendar.day[visit]));
        }
    }

    /** Call for each visit that a commit has touched. */
    void committed(int visit) {
        if (!unserved.isEmpty() || !nodes.isRouted(visit)) {
            noteService(calendar.point[visit]);
        }
    }

    /** Call for each visit that a rollback has put back on a route. */
    void restored(int visit) {
        latest[calendar.slot[visit]] = visit;
    }

    /** While no point is served. */
    void confine(IntList points) {
        for (int i = 0; i < scope.size(); i++) {
            inScope[scope.get(i)] = false;
        }
        scope.copy(points);
        scope.sort();
        enterScope();
    }

    private void enterScope() {
        unserved.clear();
        required = 0;
        weight = 0;
        for (int i = 0; i < scope.size(); i++) {
            int point = scope.get(i);
            inScope[point] = true;
            unserved.add(point);
            required += instance.prizes.isOptional(point) ? 0 : 1;
            weight += instance.prizes.weight[point];
        }
    }

    private int anyPoint(Rng random) {
        return scope.get(random.below(scope.size()));
    }

    private void noteService(int point) {
        if (days(point) != 0) {
            unserved.remove(point);
        } else if (inScope[point]) {
            unserved.add(point);
        }
    }

    /** 1 if the point, without its visit on one day, is served, and not as it is today. */
    private int moved(int point, int dayWithout) {
        boolean served = false;
        boolean differs = false;
        for (int day = 0; day < calendar.days; day++) {
            int visit = day == dayWithout ? Nodes.NONE : visitOn(day, point);
            int truck = visit == Nodes.NONE ? -1 : journal.trips[nodes.trip[visit]].route.truck.index;
            served |= visit != Nodes.NONE;
            differs |= truck != instance.today.truckOn(day, point);
        }
        return served && differs ? 1 : 0;
    }
}
