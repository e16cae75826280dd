package org.binroute.search.cost;

import org.binroute.model.Lock;
import org.binroute.search.data.Locks;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;
import org.jspecify.annotations.Nullable;

/**
 * Keeps points that are {@linkplain Locks tied} on one route, in their order and without others. No committed solution
 * breaks a tie: half a street that had gone to another truck could not be brought back in steps that each pay.
 */
public final class LockRule {
    public final boolean applies;

    /** Of the solution as last settled: a visit that breaks a tie, or {@link Visits#NONE}. */
    public int offender = Visits.NONE;

    private final Solution solution;
    private final Visits calendar;
    private final Locks locks;
    private final IntList listed = new IntList();

    /** The locks that a walk has met, and for each how many of its points, and the rank of the last. */
    private final Marks met;

    private final int[] counts;
    private final int[] lastRanks;

    LockRule(Solution solution) {
        this.solution = solution;
        calendar = solution.instance.calendar;
        locks = solution.instance.locks;
        applies = solution.instance.rules.ties;
        counts = new int[locks.members.length];
        lastRanks = new int[counts.length];
        met = new Marks(counts.length);
    }

    // Summary

    /** The route that a visit must join, if any of the points that it is tied to is served on its day. */
    public @Nullable Route routeFor(int visit) {
        for (int lock : locks.ties[calendar.point[visit]]) {
            int before = mate(visit, lock, -1);
            int mate = before != Visits.NONE ? before : mate(visit, lock, 1);
            if (mate != Visits.NONE) {
                return solution.route(mate);
            }
        }
        return null;
    }

    /** The served visit that this one must directly follow ({@code step} -1) or precede (1), or {@link Visits#NONE}. */
    public int adjacent(int visit, int step) {
        int lock = locks.chain(calendar.point[visit], calendar.day[visit]);
        return lock < 0 ? Visits.NONE : mate(visit, lock, step);
    }

    /** Whether a visit may go on a leg. */
    public boolean permits(Trip trip, int leg, int visit) {
        Route route = trip.route;
        int position = route.offsetOf(trip) + leg;
        int before = visitFrom(route, position, -1);
        int after = visitFrom(route, position + 1, 1);
        int beside = before == Visits.NONE ? after : before;
        for (int lock : locks.ties[calendar.point[visit]]) {
            boolean fits = keepsPlace(visit, lock, -1, route, position, before)
                    && keepsPlace(visit, lock, 1, route, position, after)
                    && (!locks.isClosed(lock) || beside == Visits.NONE || isIn(beside, lock));
            if (!fits && locks.holdsOn(lock, route.truck.day)) {
                return false;
            }
        }
        return !intrudes(visit, before, after) && !intrudes(visit, after, before);
    }

    /** The nearest served visit, in a lock's order, before ({@code step} -1) or after (1) this one. */
    private int mate(int visit, int lock, int step) {
        int[] members = locks.members[lock];
        int day = calendar.day[visit];
        int mate = Visits.NONE;
        for (int rank = locks.rank(calendar.point[visit], lock) + step;
                mate == Visits.NONE && rank >= 0 && rank < members.length && locks.holdsOn(lock, day);
                rank += step) {
            mate = solution.coverage.visitOn(day, members[rank]);
        }
        return mate;
    }

    /** Whether a visit that leaves a position, and has a neighbour on one side, stands right to its mate on that side. */
    private boolean keepsPlace(int visit, int lock, int step, Route route, int position, int neighbour) {
        int mate = mate(visit, lock, step);
        if (mate == Visits.NONE || solution.route(mate) != route) {
            return mate == Visits.NONE;
        }
        Trip trip = solution.trip(mate);
        return switch (locks.order(lock)) {
            case FREE -> true;
            case KEPT -> (route.offsetOf(trip) + solution.position(trip, mate) > position) == (step > 0);
            case DIRECT -> mate == neighbour;
        };
    }

    private int visitFrom(Route route, int position, int step) {
        for (int at = position; at > 0 && at < route.legs; at += step) {
            if (solution.isVisit(route.placeAt(at))) {
                return route.placeAt(at);
            }
        }
        return Visits.NONE;
    }

    /** Whether a visit between two others comes where a tie of the first lets no stranger. */
    private boolean intrudes(int visit, int one, int other) {
        if (one != Visits.NONE) {
            for (int lock : locks.ties[calendar.point[one]]) {
                boolean isShut = locks.isClosed(lock) || (locks.order(lock) == Lock.Order.DIRECT && isIn(other, lock));
                if (isShut && locks.holdsOn(lock, calendar.day[one]) && !isIn(visit, lock)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isIn(int visit, int lock) {
        return visit != Visits.NONE && locks.rank(calendar.point[visit], lock) >= 0;
    }

    // Exact

    /** Looks at the routes that have changed, since the others keep their ties. */
    void settle() {
        boolean wasBroken = offender != Visits.NONE;
        offender = Visits.NONE;
        for (int i = 0; i < solution.journal.editedRoutes.size() && offender == Visits.NONE; i++) {
            Route route = solution.journal.editedRoute(i);
            if (route.isOpen && (route.isStale || wasBroken)) {
                route.list(listed);
                offender = offender(listed);
            }
        }
    }

    /** A visit that must leave its route if these places made one, or {@link Visits#NONE}. */
    public int offender(IntList places) {
        int offender = outOfOrder(places, 0, places.size());
        for (int i = 0; i < met.size() && offender == Visits.NONE; i++) {
            offender = stray(met.get(i), places);
        }
        return offender;
    }

    /** As {@link #offender}, by order alone, for the places from {@code from} up to, and without, {@code to}. */
    public int outOfOrder(IntList places, int from, int to) {
        met.clear();
        for (int i = from, last = Visits.NONE; i < to; i++) {
            int visit = places.get(i);
            if (solution.isVisit(visit)) {
                int point = calendar.point[visit];
                for (int k = 0; k < locks.ties[point].length; k++) {
                    int lock = locks.ties[point][k];
                    if (locks.holdsOn(lock, calendar.day[visit]) && !meet(lock, locks.ranks[point][k], last)) {
                        return locks.ranks[point][k] < lastRanks[lock] ? visit : last;
                    }
                }
                last = visit;
            }
        }
        return Visits.NONE;
    }

    /** Counts a lock's point that follows a visit, unless it may not. */
    private boolean meet(int lock, int rank, int last) {
        Lock.Order order = locks.order(lock);
        if (!met.contains(lock)) {
            met.add(lock);
            counts[lock] = 0;
        } else if ((order != Lock.Order.FREE && rank < lastRanks[lock])
                || (order == Lock.Order.DIRECT && !isIn(last, lock))) {
            return false;
        }
        counts[lock]++;
        lastRanks[lock] = rank;
        return true;
    }

    /** Where a lock is split, one of the smaller part. Where a closed one has company, one of that. */
    private int stray(int lock, IntList places) {
        int inside = Visits.NONE;
        int stranger = Visits.NONE;
        int served = 0;
        for (int i = 0; i < places.size() && (inside == Visits.NONE || locks.isClosed(lock)); i++) {
            int place = places.get(i);
            if (solution.isVisit(place)) {
                inside = isIn(place, lock) ? place : inside;
                stranger = isIn(place, lock) ? stranger : place;
            }
        }
        int day = calendar.day[inside];
        for (int point : locks.members[lock]) {
            served += solution.coverage.visitOn(day, point) == Visits.NONE ? 0 : 1;
        }
        if (counts[lock] < served) {
            return 2 * counts[lock] > served ? outsider(lock, day, places) : inside;
        }
        return locks.isClosed(lock) ? stranger : Visits.NONE;
    }

    private int outsider(int lock, int day, IntList places) {
        for (int point : locks.members[lock]) {
            int visit = solution.coverage.visitOn(day, point);
            if (visit != Visits.NONE && !places.contains(visit)) {
                return visit;
            }
        }
        throw new IllegalStateException("lock " + lock + " is not split");
    }
}
