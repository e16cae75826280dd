package org.binroute.model;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What plans are ranked by: fewer points of the highest priority left out, then of the next, and at last less cost. An
 * optional point counts only through its skip cost, which is part of the cost. The better one sorts first. Immutable.
 */
public final class Objective implements Comparable<Objective> {
    /** Priority in the upper half and a count above 0 in the lower, highest first, so that arrays sort as plans do. */
    private final long[] leftOut;

    private final double cost;

    private Objective(long[] leftOut, double cost) {
        this.leftOut = leftOut;
        this.cost = cost + 0.0; // Turns -0 into 0, which would otherwise rank apart.
    }

    /** For points that all have priority 0. A cost of NaN ranks behind every other. */
    public static Objective of(int unserved, double cost) {
        return new Objective(unserved == 0 ? new long[0] : new long[] {unserved}, cost);
    }

    /** Leaves out {@code unserved[i]} points of priority {@code priorities[i]}. The priorities are all different. */
    public static Objective of(int[] priorities, int[] unserved, double cost) {
        long[] ascending = new long[priorities.length];
        int size = 0;
        for (int i = 0; i < priorities.length; i++) {
            if (unserved[i] > 0) {
                ascending[size++] = (long) priorities[i] << Integer.SIZE | unserved[i];
            }
        }
        Arrays.sort(ascending, 0, size);
        long[] leftOut = new long[size];
        for (int i = 0; i < size; i++) {
            leftOut[i] = ascending[size - 1 - i];
        }
        return new Objective(leftOut, cost);
    }

    /** Takes the plan's claims as they are, and knows no priorities; see {@link #of(Problem, Plan)}. */
    public static Objective of(Plan plan) {
        int unserved = 0;
        for (Unserved left : plan.unserved()) {
            unserved += left.reason() == Unserved.Reason.SKIPPED ? 0 : 1;
        }
        return of(unserved, plan.cost());
    }

    /** Takes the plan's cost as it is claimed, and from the problem which points come first and which are optional. */
    public static Objective of(Problem problem, Plan plan) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (Unserved left : plan.unserved()) {
            Point point = problem.place(left.id()).orElse(null) instanceof Point known ? known : null;
            if (point == null || point.skipCost().isEmpty()) {
                int priority = point == null ? 0 : point.priority();
                counts.put(priority, counts.getOrDefault(priority, 0) + 1);
            }
        }
        int[] priorities = new int[counts.size()];
        int[] unserved = new int[counts.size()];
        int index = 0;
        for (Map.Entry<Integer, Integer> level : counts.entrySet()) {
            priorities[index] = level.getKey();
            unserved[index++] = level.getValue();
        }
        return of(priorities, unserved, plan.cost());
    }

    /** Leaves out the same points at another cost. */
    public Objective withCost(double otherCost) {
        return new Objective(leftOut, otherCost);
    }

    /** How many points are left out that are not optional. */
    public int unserved() {
        int unserved = 0;
        for (long level : leftOut) {
            unserved += (int) level;
        }
        return unserved;
    }

    /** How many of the {@link #unserved()} points have each priority. Priorities without any are absent. */
    public Map<Integer, Integer> unservedByPriority() {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (long level : leftOut) {
            counts.put((int) (level >> Integer.SIZE), (int) level);
        }
        return counts;
    }

    public double cost() {
        return cost;
    }

    /** Strictly, and with no tolerance. */
    public boolean isBetterThan(Objective other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Objective other) {
        int byPoints = Arrays.compare(leftOut, other.leftOut);
        return byPoints != 0 ? byPoints : Double.compare(cost, other.cost);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Objective objective && compareTo(objective) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(leftOut) + Double.hashCode(cost);
    }

    @Override
    public String toString() {
        return "Objective[unserved=" + unserved() + ", cost=" + cost + "]";
    }
}
