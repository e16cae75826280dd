package org.binroute.search.solution;

import java.util.Arrays;
import org.binroute.search.Parameters;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Prizes;
import org.binroute.search.data.Visits;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/**
 * Which trip serves each point on each day. A point counts as served from its first visit on; a plan has all the visits
 * of a pattern or none. The counts are as of the last {@link #settle}.
 */
public final class Coverage {
    /** By slot: the id of the trip that serves it, or 0. */
    public final int[] tripOf;

    /** The slots whose visit has come or gone since the last commit, some of them more than once. */
    public final IntList moved = new IntList();

    /** The wanted points that are on no route. */
    public final IntSet unserved;

    /** The wanted points that this search is for, in order: all, or those of one part. */
    public final IntList scope = new IntList();

    public final Anchors anchors;

    /** Served points that are not optional: all, and by the rank of their priority. */
    public int served;

    public final int[] servedByRank;

    /** What the optional points that are left out cost. */
    public double skipCosts;

    /** The {@link Prizes#weight} of the other wanted points that are left out. */
    public double missingWeight;

    /** Points that are served, and not as they are today. */
    public int movedPoints;

    /** By slot: its visit while it is on a trip, and where on that trip it stood when that was last noted. */
    final int[] visitOf;

    final int[] positionOf;

    private final Instance instance;
    private final Visits calendar;
    private final Journal journal;
    private final int[] slotOf;

    /** By slot, at the last commit: its trip, its visit, and the visit or unloading that follows. */
    private final int[] committedTrip;

    private final int[] committedVisit;
    private final int[] successor;

    /** By point. */
    private final boolean[] inScope;

    private final boolean[] isServed;
    private final boolean[] isMoved;
    private int required;
    private int settled;

    Coverage(Instance instance, Eligibility eligibility, Journal journal) {
        this.instance = instance;
        this.journal = journal;
        calendar = instance.calendar;
        slotOf = calendar.slot;
        anchors = new Anchors(calendar);
        int slots = calendar.days * instance.points;
        tripOf = new int[slots];
        visitOf = new int[slots];
        positionOf = new int[slots];
        committedTrip = new int[slots];
        committedVisit = new int[slots];
        successor = new int[slots];
        servedByRank = new int[instance.prizes.ranks()];
        skipCosts = instance.prizes.allSkipCosts;
        unserved = new IntSet(instance.points);
        inScope = new boolean[instance.points];
        isServed = new boolean[instance.points];
        isMoved = new boolean[instance.points];
        for (int point = 0; point < instance.points; point++) {
            scope.addIf(point, eligibility.isWanted(point));
        }
        enterScope();
    }

    public void assign(int visit, Trip trip) {
        int slot = slotOf[visit];
        tripOf[slot] = trip.id;
        visitOf[slot] = visit;
        moved.add(slot);
    }

    public void release(int visit) {
        int slot = slotOf[visit];
        tripOf[slot] = 0;
        moved.add(slot);
    }

    /** The visit on a route that serves a slot, or {@link Visits#NONE}. */
    public int visitIn(int slot) {
        return tripOf[slot] == 0 ? Visits.NONE : visitOf[slot];
    }

    public int visitOn(int day, int point) {
        return visitIn(day * instance.points + point);
    }

    /** The visit that stands for this one on a route: itself, another of its slot, or {@link Visits#NONE}. */
    public int standIn(int visit) {
        return visitIn(slotOf[visit]);
    }

    /** The visit, on the same day, of one of the point's neighbours, or {@link Visits#NONE}. */
    public int neighbour(int visit, int rank) {
        return visitOn(calendar.day[visit], instance.neighbours.of(calendar.point[visit], rank));
    }

    /** Whether a place followed a visit at the last commit, stations aside. */
    public boolean followed(int visit, int place) {
        return committedTrip[slotOf[visit]] != 0 && successor[slotOf[visit]] == place;
    }

    /** The days on which the point has a visit, as bits. */
    public int days(int point) {
        int days = 0;
        for (int day = 0; day < calendar.days; day++) {
            days |= tripOf[day * instance.points + point] == 0 ? 0 : 1 << day;
        }
        return days;
    }

    /** Whether a slot has another kind of visit than at the last commit, or has gained or lost one. */
    public boolean hasComeOrGone(int slot) {
        return visitIn(slot) != (committedTrip[slot] == 0 ? Visits.NONE : committedVisit[slot]);
    }

    /** The sets of days that a point may be served on, in order. */
    public int[] patterns(int point) {
        return anchors.holds(point) ? new int[] {anchors.days(point)} : calendar.patterns[point];
    }

    /** The days of the served points, this one aside, that must take the same as it: 0 for none, and -1 if they differ. */
    public int daysOfAlike(int point) {
        int days = 0;
        for (int other = instance.locks.nextAlike[point];
                other != point && !anchors.holds(point);
                other = instance.locks.nextAlike[other]) {
            int own = days(other);
            days = days == 0 ? own : own == 0 || own == days ? days : -1;
        }
        return days;
    }

    /** Whether the point has the visits of one pattern, with their loads and washes, or none. */
    public boolean isConsistent(int point) {
        int days = days(point);
        if (days == 0 || anchors.holds(point) || Arrays.binarySearch(calendar.patterns[point], days) < 0) {
            return days == 0 || days == anchors.days(point);
        }
        int alike = daysOfAlike(point);
        if (alike != 0 && alike != days) {
            return false;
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

    /** The points of the scope that are not optional, and how many of them are on no route. */
    public int required() {
        return required;
    }

    public int missing() {
        return required - served;
    }

    /** A random visit on a route, or {@link Visits#NONE} if there is none. The solution must be settled. */
    public int anyRoutedVisit(Rng random) {
        int visit = Visits.NONE;
        while (visit == Visits.NONE && unserved.size() < scope.size()) {
            visit = visitOn(calendar.days == 1 ? 0 : random.below(calendar.days), anyPoint(random));
        }
        return visit;
    }

    /** As {@link #anyRoutedVisit}, on one day and at any time. It may miss those of a day that has hardly any. */
    public int anyRoutedVisit(Rng random, int day) {
        int visit = Visits.NONE;
        for (int draws = 0; visit == Visits.NONE && draws < Parameters.Days.MOST_DRAWS; draws++) {
            visit = visitOn(day, anyPoint(random));
        }
        return visit;
    }

    /** One of the point's visits on a route if it has any, or else one that it could have. */
    public int anyVisitOf(int point, Rng random) {
        if (calendar.days == 1) {
            return tripOf[point] == 0 ? point : visitOf[point];
        }
        int served = days(point);
        int[] patterns = calendar.patterns[point];
        int days = served != 0 ? served : patterns[random.below(patterns.length)];
        int day = random.anyBit(days);
        return served != 0 ? visitOn(day, point) : calendar.of(point, days, day, false);
    }

    /** Brings the counts up to date. */
    public void settle() {
        for (; settled < moved.size(); settled++) {
            count(moved.get(settled));
        }
    }

    /** Call before the journal closes. */
    void commit() {
        for (int i = 0; i < moved.size(); i++) {
            int slot = moved.get(i);
            committedTrip[slot] = tripOf[slot];
            committedVisit[slot] = visitOf[slot];
        }
        for (int i = 0; i < journal.editedTrips.size(); i++) {
            if (journal.editedTrip(i).isInUse) {
                index(journal.editedTrip(i));
            }
        }
        moved.clear();
        settled = 0;
    }

    /** Call once the journal has closed. */
    void rollback() {
        for (int i = 0; i < moved.size(); i++) {
            int slot = moved.get(i);
            tripOf[slot] = committedTrip[slot];
            visitOf[slot] = committedVisit[slot];
        }
        for (int i = 0; i < settled; i++) {
            count(moved.get(i));
        }
        moved.clear();
        settled = 0;
    }

    /** While no point is served. */
    void confine(IntList points, IntList anchored) {
        anchors.set(anchored);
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
        missingWeight = 0;
        for (int i = 0; i < scope.size(); i++) {
            int point = scope.get(i);
            inScope[point] = true;
            unserved.add(point);
            required += instance.prizes.isOptional(point) ? 0 : 1;
            missingWeight += instance.prizes.weight[point];
        }
    }

    private int anyPoint(Rng random) {
        return scope.get(random.below(scope.size()));
    }

    private void index(Trip trip) {
        for (int position = trip.legs - 1, next = trip.closer(); position > 0; position--) {
            int place = trip.places[position];
            if (place < slotOf.length) {
                positionOf[slotOf[place]] = position;
                successor[slotOf[place]] = next;
                next = place;
            }
        }
    }

    private void count(int slot) {
        int point = calendar.days == 1 ? slot : slot % instance.points;
        boolean hasVisit = tripOf[slot] != 0 || days(point) != 0;
        if (hasVisit != isServed[point]) {
            isServed[point] = hasVisit;
            serve(point, hasVisit ? 1 : -1);
        }
        if (instance.rules.limitsMoves && isMoved[point] != (hasVisit && differsFromToday(point))) {
            isMoved[point] = !isMoved[point];
            movedPoints += isMoved[point] ? 1 : -1;
        }
    }

    private void serve(int point, int sign) {
        Prizes prizes = instance.prizes;
        if (sign > 0) {
            unserved.remove(point);
        } else if (inScope[point]) {
            unserved.add(point);
        }
        anchors.lost -= anchors.holds(point) ? sign : 0;
        if (prizes.isOptional(point)) {
            skipCosts -= sign * prizes.skipCost[point];
        } else {
            served += sign;
            servedByRank[prizes.rank[point]] += sign;
            missingWeight -= sign * prizes.weight[point];
        }
    }

    private boolean differsFromToday(int point) {
        boolean differs = false;
        for (int day = 0; day < calendar.days && instance.today.counts(point); day++) {
            int trip = tripOf[day * instance.points + point];
            differs |= (trip == 0 ? -1 : journal.trips[trip].route.truck.index) != instance.today.truckOn(day, point);
        }
        return differs;
    }
}
