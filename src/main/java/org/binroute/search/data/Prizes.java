package org.binroute.search.data;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.binroute.model.Objective;
import org.binroute.model.Point;
import org.binroute.search.Parameters;

/** What serving each point is worth: its skip cost if it is optional, otherwise a weight that grows with its priority. */
public final class Prizes {
    public static final int OPTIONAL = -1;

    /** By point: the rank of its priority, highest first, or {@link #OPTIONAL}. */
    public final int[] rank;

    /** By point; whole numbers, so that their sums are exact. An optional point has no weight, and no other a cost. */
    public final double[] weight;

    public final double[] skipCost;

    public final double allSkipCosts;
    public final double dearestSkip;
    public final double heaviest;

    /** The points that are not optional. */
    public final int required;

    /** By rank. */
    private final int[] priorities;

    private final int[] counts;

    Prizes(List<Point> points) {
        TreeMap<Integer, Integer> levels = new TreeMap<>();
        skipCost = new double[points.size()];
        double sum = 0;
        double dearest = 0;
        for (int p = 0; p < skipCost.length; p++) {
            Point point = points.get(p);
            skipCost[p] = point.skipCost().orElse(0);
            sum += skipCost[p];
            dearest = Math.max(dearest, skipCost[p]);
            if (point.skipCost().isEmpty()) {
                levels.put(point.priority(), levels.getOrDefault(point.priority(), 0) + 1);
            }
        }
        allSkipCosts = sum;
        dearestSkip = dearest;
        priorities = new int[levels.size()];
        counts = new int[levels.size()];
        int level = levels.size();
        int all = 0;
        for (Map.Entry<Integer, Integer> entry : levels.entrySet()) {
            priorities[--level] = entry.getKey();
            counts[level] = entry.getValue();
            all += entry.getValue();
        }
        required = all;
        for (int r = 0; r < priorities.length; r++) {
            levels.put(priorities[r], r);
        }
        double[] weights = weightsByRank();
        heaviest = weights.length == 0 ? 1 : weights[0];
        rank = new int[skipCost.length];
        weight = new double[skipCost.length];
        for (int p = 0; p < rank.length; p++) {
            Point point = points.get(p);
            rank[p] = point.skipCost().isPresent() ? OPTIONAL : levels.getOrDefault(point.priority(), 0);
            weight[p] = rank[p] == OPTIONAL ? 0 : weights[rank[p]];
        }
    }

    public int ranks() {
        return priorities.length;
    }

    public boolean isOptional(int point) {
        return rank[point] == OPTIONAL;
    }

    /** Takes how many points of each rank are served. */
    public Objective objective(int[] served, double cost) {
        int[] unserved = new int[counts.length];
        for (int r = 0; r < counts.length; r++) {
            unserved[r] = counts[r] - served[r];
        }
        return Objective.of(priorities, unserved, cost);
    }

    /** A point outweighs all below it together, as far as the digits of a value allow. */
    private double[] weightsByRank() {
        double growth = StrictMath.pow(Parameters.Penalty.MOST_PRIORITY_WEIGHT, 1.0 / Math.max(1, counts.length - 1));
        double[] weights = new double[counts.length];
        double below = 0;
        for (int r = counts.length - 1; r >= 0; r--) {
            weights[r] = r == counts.length - 1 ? 1 : Math.min(below + 1, Math.floor(weights[r + 1] * growth) + 1);
            below += weights[r] * counts[r];
        }
        return weights;
    }
}
