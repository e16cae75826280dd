package org.binroute.search.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Week;
import org.binroute.search.util.IntList;

/**
 * Every way in which a point can be called at. A <em>visit</em> fixes the day, the load, whether the wash is due, and
 * the approach. The search never changes a visit: it takes one off its route and puts another on.
 *
 * <p>A point's visits on one day share a <em>slot</em>, and at most one of them is on a route. Visit p is one of point
 * p's, so in a problem of one day with no approaches, visits and points are the same.
 */
public final class Visits {
    public static final int NONE = -1;

    public final int count;
    public final int points;
    public final int days;

    /** The fewest visits that a plan for all points has. */
    public final int planned;

    /** By visit. */
    public final int[] point;

    public final int[] day;
    public final int[] slot;
    public final boolean[] mustWash;

    /** By visit: the next, round a cycle, of those that differ only in approach, and the one for driving the other way. */
    public final int[] nextApproach;

    public final int[] opposite;

    public final int mostApproaches;

    /** By point: the sets of days, as bits, that it may be served on. */
    public final int[][] patterns;

    /** Those that it would have but for its locks. They have their visits too, so that a lock can be named as the cause. */
    public final int[][] withoutLocks;

    /** By visit: which of the point's approaches it uses, and the days whose waste it finds; 1 where none builds up. */
    final int[] approach;

    final int[] gap;

    private final List<Point> ordered;
    private final Week week;

    /** By point: whether its waste builds up, and how many of its visits must wash it. */
    private final boolean[] buildsUp;

    private final int[] washesDue;

    /** Lists, for each slot, of the visits with the first approach. */
    private final int[] firstInSlot;

    private final int[] nextInSlot;

    Visits(Problem problem, List<Point> ordered, Locks locks) {
        this.ordered = ordered;
        week = problem.week();
        boolean washes = problem.washing().isPresent();
        boolean washesAll = washes && problem.washing().orElseThrow().maxUnwashed() == 0;
        points = ordered.size();
        days = week.length();
        Patterns allowed = new Patterns(problem, ordered, locks);
        patterns = allowed.usable;
        withoutLocks = allowed.open;
        buildsUp = new boolean[points];
        washesDue = new int[points];
        int[][] kinds = new int[points][];
        int visits = 0;
        int fewest = 0;
        int approaches = 1;
        for (int p = 0; p < points; p++) {

            Point model = ordered.get(p);
            buildsUp[p] = model.buildsUp();
            washesDue[p] = !washes ? 0 : washesAll || model.mustWash() ? days : model.washFrequency();
            kinds[p] = kindsOf(p);
            visits += kinds[p].length * approaches(p);
            fewest += fewest(p);
            approaches = Math.max(approaches, approaches(p));
        }
        count = visits;
        planned = Math.max(1, fewest);
        mostApproaches = approaches;
        point = new int[count];
        day = new int[count];
        slot = new int[count];
        mustWash = new boolean[count];
        nextApproach = new int[count];
        opposite = new int[count];
        approach = new int[count];
        gap = new int[count];
        nextInSlot = new int[count];
        firstInSlot = new int[days * points];
        Arrays.fill(firstInSlot, NONE);
        for (int p = 0, free = points; p < points; p++) {
            for (int i = 0; i < kinds[p].length; i++) {
                int first = i == 0 ? p : free++;
                describe(first, free, p, kinds[p][i]);
                free += approaches(p) - 1;
            }
        }
    }

    /** The visit, by the first approach, that a pattern has on one of its days. It washes if it is asked to or must. */
    public int of(int p, int pattern, int on, boolean washed) {
        return find(p, on, gap(p, pattern, on), washed || washesEachTime(p, pattern));
    }

    /** Any of the point's visits on a day, or {@link #NONE}. */
    public int anyOn(int on, int p) {
        return firstInSlot[on * points + p];
    }

    /** On how many of a pattern's days, which are free to choose, the point must be washed. */
    public int washesToPlace(int p, int pattern) {
        return washesEachTime(p, pattern) ? 0 : washesDue[p];
    }

    /** Whether the point could have other visits than it has: on other days, or with its washes on others. */
    public boolean hasChoice(int p) {
        return patterns[p].length > 1 || washesToPlace(p, patterns[p][0]) > 0;
    }

    /** Reverses {@code [from, to)} of a list of places, in which each visit then faces the other way. */
    public void reverse(IntList places, int from, int to) {
        for (int front = from, back = to - 1; front <= back; front++, back--) {
            int first = places.get(front);
            int last = places.get(back);
            places.set(front, last < count ? opposite[last] : last);
            places.set(back, first < count ? opposite[first] : first);
        }
    }

    /** Whether a visit has the load and the wash that a pattern asks of its day. */
    public boolean belongsTo(int visit, int pattern) {
        int p = point[visit];
        return gap[visit] == gap(p, pattern, day[visit]) && (mustWash[visit] || !washesEachTime(p, pattern));
    }

    /** The visits of the point's smallest pattern; 0 where it has none. */
    public int fewest(int p) {
        int fewest = patterns[p].length == 0 ? 0 : days;
        for (int pattern : patterns[p]) {
            fewest = Math.min(fewest, Integer.bitCount(pattern));
        }
        return fewest;
    }

    private int find(int p, int on, int since, boolean washed) {
        int visit = anyOn(on, p);
        while (gap[visit] != since || mustWash[visit] != washed) {
            visit = nextInSlot[visit];
        }
        return visit;
    }

    private int approaches(int p) {
        return ordered.get(p).approaches().size();
    }

    private int gap(int p, int pattern, int on) {
        return buildsUp[p] ? week.daysSince(pattern, on) : 1;
    }

    private boolean washesEachTime(int p, int pattern) {
        return washesDue[p] >= Integer.bitCount(pattern);
    }

    /** The different days, gaps and washes among a point's patterns. One with no pattern gets a visit all the same. */
    private int[] kindsOf(int p) {
        BitSet kinds = new BitSet();
        for (int pattern : withoutLocks[p].length == 0 ? Patterns.ONE_DAY : withoutLocks[p]) {
            for (int rest = pattern; rest != 0; rest &= rest - 1) {
                int on = Integer.numberOfTrailingZeros(rest);
                int kind = 2 * (on * days + gap(p, pattern, on) - 1);
                kinds.set(washesEachTime(p, pattern) ? kind + 1 : kind);
                kinds.set(washesToPlace(p, pattern) > 0 ? kind + 1 : kinds.nextSetBit(kind));
            }
        }
        int[] listed = new int[kinds.cardinality()];
        for (int i = 0; i < listed.length; i++) {
            listed[i] = kinds.nextSetBit(i == 0 ? 0 : listed[i - 1] + 1);
        }
        return listed;
    }

    /** Fills in one kind of visit: its first approach, and the others in a row from {@code second} on. */
    private void describe(int first, int second, int p, int kind) {
        int approaches = approaches(p);
        for (int a = 0; a < approaches; a++) {
            int visit = a == 0 ? first : second + a - 1;
            point[visit] = p;
            mustWash[visit] = kind % 2 == 1;
            gap[visit] = kind / 2 % days + 1;
            day[visit] = kind / 2 / days;
            slot[visit] = day[visit] * points + p;
            approach[visit] = a;
            nextApproach[visit] = a + 1 < approaches ? second + a : first;
            int other = Math.min(a ^ 1, approaches - 1);
            opposite[visit] = other == 0 ? first : second + other - 1;
        }
        nextInSlot[first] = firstInSlot[slot[first]];
        firstInSlot[slot[first]] = first;
    }
}
