package org.binroute.search.service;

import org.binroute.search.data.Breaks;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/**
 * Fixes the departure of a finished route, and the legs that it takes its breaks on. Of the schedules that cost the
 * same it takes one with slack, so that a small delay breaks no rule. A route that must be late is as little late as
 * its breaks allow.
 */
final class Timetable {
    /** Above the search's own slack, so that rounding loses no schedule, and below the checker's. */
    private static final double TOLERANCE = 3 * Truck.SLACK;

    /** The slack that is enough, and the most that a truck leaves early for it, as shares of its day. */
    private static final double COMFORT = 1.0 / 8;

    private static final double HEAD_START = 1.0 / 32;

    private final Truck truck;
    private final Breaks breaks;
    private final IntList stops;
    private final double[] stay;
    private final int legs;
    private final double[] driving;
    private final double day;

    private Timetable(Truck truck, IntList stops, double[] stay, double day) {
        this.truck = truck;
        this.stops = stops;
        this.stay = stay;
        this.day = day;
        breaks = truck.breaks;
        legs = stops.size() + 1;
        driving = new double[legs];
        for (int leg = 0; leg < legs; leg++) {
            driving[leg] = truck.network.duration(leg == 0 ? truck.depot : stops.get(leg - 1), place(leg));
        }
    }

    /** Takes the time at each stop, and the route's least duration with the first departure that gives it. */
    static Schedule of(Truck truck, IntList stops, double[] stay, double departure, double duration) {
        Timetable timetable = new Timetable(truck, stops, stay, duration);
        Schedule found = timetable.leavingAt(departure);
        double earlier = Math.max(truck.opens, departure - HEAD_START * duration);
        if (earlier < departure && found.leastSlack < HEAD_START * duration) {
            Schedule other = timetable.leavingAt(earlier);
            if (other.isSaferThan(found) && (!truck.paysForTime || other.isAsShortAs(found))) {
                return other;
            }
        }
        return found;
    }

    /** Starts from the schedule that is home soonest, and brings each break forward while that lowers the risk. */
    private Schedule leavingAt(double departure) {
        Schedule best = new Schedule(departure, soonestHome(departure));
        for (int rank = best.breaksDone[0]; rank < best.breaksDone[legs]; rank++) {
            Schedule tried = best;
            for (int leg = tried.legOf(rank); leg > 0 && tried.mayBringForward(rank, leg); leg--) {
                int[] done = tried.breaksDone.clone();
                done[leg]++;
                tried = new Schedule(departure, done);
                best = tried.isSaferThan(best) && tried.isAsShortAs(best) ? tried : best;
            }
        }
        return best;
    }

    /** A shortest path over the legs driven and the breaks done, by lateness and then by time. */
    private int[] soonestHome(double departure) {
        Clock[][] reached = new Clock[legs + 1][breaks.count + 1];
        int[][] before = new int[legs + 1][breaks.count + 1];
        int over = 0;
        while (over < breaks.count && departure > breaks.leavesAfter(over + 1) - Breaks.JUST_AFTER / 2) {
            over++;
        }
        reached[0][over] = new Clock(departure);
        for (int leg = 0; leg < legs; leg++) {
            for (int from = over; from <= (leg == 0 ? over : breaks.count); from++) {
                for (int done = from; done <= breaks.count; done++) {
                    Clock clock = reached[leg][from].copy();
                    clock.drive(leg, from, done);
                    if (reached[leg + 1][done] == null || clock.isAheadOf(reached[leg + 1][done])) {
                        reached[leg + 1][done] = clock;
                        before[leg + 1][done] = from;
                    }
                }
            }
        }
        int[] done = new int[legs + 1];
        done[legs] = over;
        for (int count = over + 1; count <= breaks.count; count++) {
            done[legs] = reached[legs][count].isAheadOf(reached[legs][done[legs]]) ? count : done[legs];
        }
        for (int leg = legs; leg > 0; leg--) {
            done[leg - 1] = before[leg][done[leg]];
        }
        return done;
    }

    private int place(int leg) {
        return leg < stops.size() ? stops.get(leg) : truck.end;
    }

    /** A departure and the legs of the breaks, with how close they come to the route's deadlines. */
    final class Schedule {
        final double departure;

        /** How many breaks are behind the truck as it leaves for each stop, for home, and once it is home. */
        final int[] breaksDone;

        private final double[] leaves = new double[legs];
        private final Clock home;
        private final double leastSlack;

        private Schedule(double departure, int[] breaksDone) {
            this.departure = departure;
            this.breaksDone = breaksDone;
            home = new Clock(departure);
            for (int leg = 0; leg < legs; leg++) {
                leaves[leg] = home.time;
                home.drive(leg, breaksDone[leg], breaksDone[leg + 1]);
            }
            leastSlack = home.leastSlack;
            home.meet(departure, departure + truck.longestDay, home.time);
        }

        private int legOf(int rank) {
            int leg = 0;
            while (breaksDone[leg + 1] <= rank) {
                leg++;
            }
            return leg;
        }

        /** Not past the break before, nor once it has slack enough. */
        private boolean mayBringForward(int rank, int leg) {
            return breaksDone[leg] == rank
                    && leaves[leg] > Math.max(breaks.opens[rank], breaks.closes[rank] - COMFORT * day);
        }

        private boolean isSaferThan(Schedule other) {
            return home.late <= other.home.late && home.risk < other.home.risk * (1 - 1e-9);
        }

        private boolean isAsShortAs(Schedule other) {
            return home.time - departure <= other.home.time - other.departure + Truck.SLACK / 10;
        }
    }

    /** A truck on its way, which goes on from wherever it is late. */
    private final class Clock {
        double time;
        double late;

        /** The sum of the squares of the slack that its deadlines lack. */
        double risk;

        /** Among the deadlines that coming sooner would help with. */
        double leastSlack = Double.POSITIVE_INFINITY;

        Clock(double time) {
            this.time = time;
        }

        Clock copy() {
            Clock copy = new Clock(time);
            copy.late = late;
            return copy;
        }

        boolean isAheadOf(Clock other) {
            return late < other.late || (late == other.late && time < other.time);
        }

        /** Takes the breaks in {@code [from, to)} on a leg, and serves the stop at its end. */
        void drive(int leg, int from, int to) {
            double arrival = time + driving[leg];
            for (int rank = from; rank < to; rank++) {
                time = meet(breaks.opens[rank], breaks.closes[rank], time) + breaks.length[rank];
                arrival = Math.max(time, arrival + breaks.length[rank]);
            }
            if (leg == stops.size()) {
                time = meet(Double.NEGATIVE_INFINITY, Math.min(truck.closes, breaks.homeBy(to)), arrival);
                return;
            }
            double[] bounds = truck.windows.bounds(place(leg));
            int w = 0;
            while (w + 2 < bounds.length && arrival > bounds[w + 1] + TOLERANCE) {
                w += 2;
            }
            time = meet(bounds[w], bounds[w + 1], arrival) + stay[leg];
        }

        /** Returns when a truck that is ready at some time starts in a window. */
        double meet(double opens, double closes, double ready) {
            double slack = closes - ready;
            late += slack < -TOLERANCE ? -slack : 0;
            double lack = Math.min(COMFORT * day, closes - opens) - slack;
            if (lack > TOLERANCE) {
                risk += lack * lack;
                leastSlack = Math.min(leastSlack, slack);
            }
            return Math.max(ready, opens);
        }
    }
}
