package org.binroute.search.data;

import java.util.Arrays;
import org.binroute.network.Neighbours;
import org.binroute.network.Network;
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

    private final int[] lists;
    private final Network network;
    private final TimeWindows windows;
    private final double[] serviceTime;

    public NeighbourLists(Network network, Neighbours nearest, TimeWindows windows, double[] serviceTime) {
        this.network = network;
        this.nearest = nearest;
        this.windows = windows;
        this.serviceTime = serviceTime;
        count = nearest.count;
        sortedByDistance = !windows.atPoints;
        lists = new int[network.points * count];
        double[] keys = new double[count];
        Marks listed = new Marks(network.points);
        for (int point = 0; point < network.points; point++) {
            if (sortedByDistance) {
                nearest.copy(point, lists, point * count);
            } else if (count > 0) {
                rankByProximity(point, keys, listed);
            }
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
        int reach = Parameters.Proximity.MOST_PAIRS / network.points;
        for (int other = Math.max(0, point - reach); other < Math.min(network.points, point + reach); other++) {
            if (network.ruler.between(point, other) < keys[count - 1] && !listed.contains(other)) {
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
        double way = serviceTime[from] + network.duration(from, to);
        double wait = Math.max(0, windows.opens[to] - windows.closes[from] - way);
        double late = Math.max(0, windows.opens[from] + way - windows.closes[to]);
        return network.distance(from, to)
                + (Parameters.Proximity.WAIT_WEIGHT * wait + Parameters.Proximity.LATE_WEIGHT * late) / network.pace();
    }
}
