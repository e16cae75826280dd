package org.binroute.search.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Lock;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.Week;
import org.binroute.search.Parameters;
import org.binroute.search.util.IntList;

/**
 * A problem's locks, by the numbers of their points. What a lock says of trucks becomes access, and what it says of
 * days narrows the patterns. What is left <em>ties</em> points to one another, wherever they are.
 */
public final class Locks {
    private static final int[] NONE = {};

    /** By lock: its points in order. */
    public final int[][] members;

    /** By point: its locks; those of them that tie it; and its rank in each of those. */
    public final int[][] of;

    public final int[][] ties;
    public final int[][] ranks;

    /** By point: the next, round a cycle, of those that take the same days. */
    public final int[] nextAlike;

    final boolean anyTies;

    private final List<Lock> locks;

    /** As bits. By lock: the days on which it holds. By point: those on which it must be visited. */
    private final int[] days;

    private final int[] dueDays;

    Locks(Problem problem, List<Point> ordered) {
        locks = problem.locks();
        int points = ordered.size();
        members = new int[locks.size()][];
        days = new int[members.length];
        dueDays = new int[points];
        of = new int[points][];
        Arrays.fill(of, NONE);
        ties = of.clone();
        ranks = of.clone();
        nextAlike = new int[points];
        Map<String, Integer> numbers = new HashMap<>();
        for (int point = 0; point < points; point++) {
            nextAlike[point] = point;
            if (!locks.isEmpty()) {
                numbers.put(ordered.get(point).id(), point);
            }
        }
        int[] groups = nextAlike.clone();
        boolean any = false;
        for (int index = 0; index < members.length; index++) {
            Lock lock = locks.get(index);
            days[index] = lock.day() == null ? -1 : 1 << problem.week().day(lock.day());
            enter(index, lock.points().stream().mapToInt(numbers::get).toArray());
            any |= isTie(lock);
            if (lock.day() == null && problem.week().length() > 1) {
                linkAlike(members[index], ordered, problem.week(), groups);
            }
        }
        anyTies = any;
    }

    public boolean holdsOn(int lock, int day) {
        return (days[lock] >>> day & 1) != 0;
    }

    public Lock.Order order(int lock) {
        return locks.get(lock).order();
    }

    public boolean isClosed(int lock) {
        return locks.get(lock).closed();
    }

    /** Whether where or when a point may be served depends on other points, beyond a short row that it stands in. */
    public boolean isBound(int point) {
        return nextAlike[point] != point
                || ties[point].length > 1
                || (ties[point].length > 0 && !isShortRow(ties[point][0]));
    }

    /** Whether a lock only puts a few points directly one after another. */
    public boolean isShortRow(int lock) {
        return order(lock) == Lock.Order.DIRECT && !isClosed(lock) && isShort(lock);
    }

    /** Whether a lock has few enough points to be taken out and put back together. */
    public boolean isShort(int lock) {
        return members[lock].length <= Parameters.Crews.LONGEST_CHAIN;
    }

    /** A lock that puts the point directly beside others on a day, or -1. */
    public int chain(int point, int day) {
        for (int lock : ties[point]) {
            if (order(lock) == Lock.Order.DIRECT && holdsOn(lock, day)) {
                return lock;
            }
        }
        return -1;
    }

    public boolean isOrdered(int point) {
        for (int lock : ties[point]) {
            if (order(lock) != Lock.Order.FREE) {
                return true;
            }
        }
        return false;
    }

    /** The points that this one is tied to or shares its days with. It may list some twice, and the point itself. */
    public int[] partners(int point) {
        if (of[point].length == 0) {
            return NONE;
        }
        IntList partners = new IntList();
        for (int lock : ties[point]) {
            partners.add(members[lock], 0, members[lock].length);
        }
        for (int other = nextAlike[point]; other != point; other = nextAlike[other]) {
            partners.add(other);
        }
        return partners.toArray();
    }

    /** The point's rank in a lock that ties it, or -1. */
    public int rank(int point, int lock) {
        int index = Arrays.binarySearch(ties[point], lock);
        return index < 0 ? -1 : ranks[point][index];
    }

    boolean allows(int point, int pattern) {
        return (dueDays[point] & ~pattern) == 0;
    }

    /** The numbers of a type's trucks that some lock names. */
    BitSet namedTrucks(VehicleType type) {
        BitSet numbers = new BitSet();
        for (Lock lock : locks) {
            if (lock.truck() > 0 && type.id().equals(lock.vehicleType())) {
                numbers.set(lock.truck());
            }
        }
        return numbers;
    }

    /** The points that a truck may not serve on a day. Takes 0 for the number of one that no lock names. */
    BitSet keptFrom(VehicleType type, int number, int day) {
        BitSet kept = new BitSet();
        for (int index = 0; index < members.length; index++) {
            Lock lock = locks.get(index);
            if (lock.vehicleType() == null || !holdsOn(index, day)) {
                continue;
            }
            boolean isNamed = type.id().equals(lock.vehicleType()) && (lock.truck() == 0 || lock.truck() == number);
            if (!isNamed || (lock.closed() && lock.truck() > 0)) {
                BitSet points = new BitSet();
                Arrays.stream(members[index]).forEach(points::set);
                points.flip(0, isNamed ? of.length : 0);
                kept.or(points);
            }
        }
        return kept;
    }

    /** A named truck already keeps the points together, and others away. */
    private static boolean isTie(Lock lock) {
        boolean isPooled = lock.truck() == 0;
        return lock.points().size() > 1 ? isPooled || lock.order() != Lock.Order.FREE : isPooled && lock.closed();
    }

    private void enter(int index, int[] points) {
        members[index] = points;
        for (int rank = 0; rank < points.length; rank++) {
            int point = points[rank];
            of[point] = with(of[point], index);
            dueDays[point] |= locks.get(index).day() == null ? 0 : days[index];
            if (isTie(locks.get(index))) {
                ties[point] = with(ties[point], index);
                ranks[point] = with(ranks[point], rank);
            }
        }
    }

    /** Swapping the successors of two points joins their cycles, if they are not one already. */
    private void linkAlike(int[] points, List<Point> ordered, Week week, int[] groups) {
        Map<Object, Integer> firsts = new HashMap<>();
        for (int point : points) {
            int first = firsts.computeIfAbsent(week.rhythm(ordered.get(point)), rule -> point);
            if (groups[point] != groups[first]) {
                for (int each = point; groups[each] != groups[first]; each = nextAlike[each]) {
                    groups[each] = groups[first];
                }
                int next = nextAlike[point];
                nextAlike[point] = nextAlike[first];
                nextAlike[first] = next;
            }
        }
    }

    private static int[] with(int[] values, int value) {
        int[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = value;
        return longer;
    }
}
