package org.binroute.search.solution;

import java.util.Arrays;
import org.binroute.search.data.Visits;
import org.binroute.search.util.IntList;

/**
 * The points that must keep their visits while a part of a week is searched, because other parts depend on their days. The
 * visits may still move within their days.
 */
public final class Anchors {
    /** How many of them are on no route. A solution that has lost one is of no use. */
    public int lost;

    private final Visits calendar;

    /** By point: its days in the part, as bits, or 0 if it is free. */
    private final int[] days;

    /** By slot. */
    private int[] visits = {};

    Anchors(Visits calendar) {
        this.calendar = calendar;
        days = new int[calendar.points];
    }

    public boolean holds(int point) {
        return days[point] != 0;
    }

    public int days(int point) {
        return days[point];
    }

    public int visitOn(int day, int point) {
        return visits[day * calendar.points + point];
    }

    /** While no point is served. */
    void set(IntList anchored) {
        if (visits.length == 0 && !anchored.isEmpty()) {
            visits = new int[calendar.days * calendar.points];
        }
        Arrays.fill(days, 0);
        lost = 0;
        for (int i = 0; i < anchored.size(); i++) {
            int visit = anchored.get(i);
            lost += holds(calendar.point[visit]) ? 0 : 1;
            days[calendar.point[visit]] |= 1 << calendar.day[visit];
            visits[calendar.slot[visit]] = visit;
        }
    }
}
