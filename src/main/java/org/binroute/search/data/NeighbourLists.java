package org.binroute.search.data;

import java.util.Arrays;
import org.binroute.network.Neighbours;
import org.binroute.search.Parameters;
import org.binroute.search.util.Marks;

/**
 * For each point, those that it is best served next to. Under time windows they are ranked by distance, waiting and
 * lateness together (Vidal, Crainic, Gendreau and Prins, 2013); otherwise they are the nearest.
 */
public final class NeighbourLists {
    /** How many each point has. */
    public final int count;

    /** Whether the nearer of two neighbours always comes first. */
    public final boolean sortedByDistance;

    /** By distance alone. */
    public final Neighbours nearest;

    /** By point times count plus rank. */
    public final int[] lists;

    private final Instance instance;

    /** The instance is still being built, and has its roads and windows. */
    NeighbourLists(Instance instance, Neighbours nearest) {
        this.instance = instance;
        this.nearest = nearest;
        count = nearest.count;
        sortedByDistance = !instance.windows.atPoints;
        lists = sortedByDistance ? nearest.nearest : new int[instance.points * count];
        double[] keys = new double[count];
        Marks listed = new Marks(instance.points);
        for (int point = 0; !sortedByDistance && count > 0 && point < instance.points; point++) {
            rankByProximity(point, keys, listed);
        }
    }

    public int of(int point, int rank) {
        return lists[point * count + rank];
    }

    /** Looks at the nearest points, and at those that are close in the order of the points, which follows the map. */
    private void rankByProximity(int point, double[] keys, Marks listed) {
        Arrays.fill(keys, Double.POSITIVE_INFINITY);
        listed.clear();
        listed.add(point);
        for (int rank = 0; rank < count; rank++) {
            listed.add(nearest.of(point, rank));
            offer(point, nearest.of(point, rank), keys);
        }
        int last = nearest.of(point, count - 1);
        if (keys[count - 1]
                <= Math.min(instance.ruler.leastBetween(point, last), instance.ruler.leastBetween(last, point))) {
            // Hours part it from none of its nearest, so no other can come before them.
            return;
        }
        int reach = Parameters.Windows.MOST_PAIRS / instance.points;
        for (int other = Math.max(0, point - reach); other < Math.min(instance.points, point + reach); other++) {
            if (instance.ruler.leastBetween(point, other) < keys[count - 1] && !listed.contains(other)) {
                offer(point, other, keys);
            }
        }
    }

    private void offer(int point, int other, double[] keys) {
        double key = Math.min(proximity(point, other), proximity(other, point));
        if (key >= keys[count - 1]) {
            return;
        }
        int slot = count - 1;
        for (; slot > 0 && keys[slot - 1] > key; slot--) {
            keys[slot] = keys[slot - 1];
            lists[point * count + slot] = lists[point * count + slot - 1];
        }
        keys[slot] = key;
        lists[point * count + slot] = other;
    }

    private double proximity(int from, int to) {
        TimeWindows windows = instance.windows;
        double distance = instance.ruler.leastBetween(from, to);
        double pace = instance.usualRoads.pace();
        double way = instance.serviceTime[from] + distance * pace;
        double wait = Math.max(0, windows.opens[to] - windows.closes[from] - way);
        double late = Math.max(0, windows.opens[from] + way - windows.closes[to]);
        return distance + (Parameters.Windows.WAIT_WEIGHT * wait + Parameters.Windows.LATE_WEIGHT * late) / pace;
    }
}
