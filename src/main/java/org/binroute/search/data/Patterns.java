package org.binroute.search.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Week;

/** The sets of days, as bits and in ascending order, that each point may be served on. */
final class Patterns {
    static final int[] ONE_DAY = {1};

    /** By point: those on whose days it is open, and those of them that its locks leave. */
    final int[][] open;

    final int[][] usable;

    Patterns(Problem problem, List<Point> ordered, Locks locks) {
        open = new int[ordered.size()][];
        usable = new int[open.length][];
        Week week = problem.week();
        for (int p = 0; p < open.length; p++) {
            Point point = ordered.get(p);
            open[p] = problem.days().isEmpty() ? ONE_DAY : week.patterns(point);
            if (point.timeWindowsByDay().isPresent()) {
                open[p] = whileOpen(point, open[p], week);
            }
        }
        for (int p = 0; p < open.length; p++) {
            if (locks.of[p].length == 0) {
                usable[p] = open[p];
            } else if (usable[p] == null) {
                narrow(p, locks);
            }
        }
    }

    private static int[] whileOpen(Point point, int[] patterns, Week week) {
        int closed = IntStream.range(0, week.length())
                .filter(day -> point.hoursOn(week.name(day)).isEmpty())
                .map(day -> 1 << day)
                .sum();
        return Arrays.stream(patterns).filter(days -> (days & closed) == 0).toArray();
    }

    /** Points that take the same days keep only those that suit them all, if there are any. */
    private void narrow(int first, Locks locks) {
        int[] shared = open[first];
        for (int p = first; usable[p] == null; p = locks.nextAlike[p]) {
            usable[p] = allowed(p, open[p], locks);
            shared = usable[p].length == 0 ? shared : allowed(p, shared, locks);
        }
        for (int p = first; shared.length > 0; p = locks.nextAlike[p]) {
            usable[p] = allowed(p, shared, locks);
            if (locks.nextAlike[p] == first) {
                return;
            }
        }
    }

    private int[] allowed(int point, int[] patterns, Locks locks) {
        return Arrays.stream(patterns)
                .filter(days -> locks.allows(point, days) && Arrays.binarySearch(open[point], days) >= 0)
                .toArray();
    }
}
