package org.binroute.search.crossover;

import java.util.Arrays;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;

/** Another island's solution, seen as numbered trips. */
public final class Donor {
    private final int points;

    /** The points of all trips in a row, and where each trip starts in that row. */
    private final int[] tour;

    private final int[] starts;
    private final int[] tripOf;
    private final int[] truckOf;
    private int trips;

    private final Instance instance;

    public Donor(Instance instance) {
        this.instance = instance;
        points = instance.points;
        tour = new int[points];
        starts = new int[points + 1];
        tripOf = new int[points];
        truckOf = new int[points];
    }

    public void read(Snapshot snapshot) {
        Arrays.fill(tripOf, Nodes.NONE);
        trips = 0;
        int size = 0;
        for (int r = 0; r < snapshot.routes.length; r++) {
            int[] route = snapshot.routes[r];
            for (int i = 0; i <= route.length; i++) {
                if (i < route.length && route[i] < points) {
                    tripOf[route[i]] = trips;
                    tour[size++] = route[i];
                } else if ((i == route.length || instance.network.isSite(route[i])) && size > starts[trips]) {
                    truckOf[trips] = snapshot.trucks[r];
                    starts[++trips] = size;
                }
            }
        }
    }

    public int trips() {
        return trips;
    }

    /** {@link Nodes#NONE} for a point that the donor leaves out. */
    public int tripOf(int point) {
        return tripOf[point];
    }

    public Truck truck(int trip) {
        return instance.trucks[truckOf[trip]];
    }

    public int size(int trip) {
        return starts[trip + 1] - starts[trip];
    }

    public int point(int trip, int position) {
        return tour[starts[trip] + position];
    }

    /** Whether the solution has this trip too, in either direction. */
    public boolean isShared(int trip, Solution solution) {
        Nodes nodes = solution.nodes;
        int first = point(trip, 0);
        if (!nodes.isRouted(first) || solution.trip(first).points != size(trip)) {
            return false;
        }
        for (int i = 1; i < size(trip); i++) {
            int point = point(trip, i);
            int before = point(trip, i - 1);
            boolean beside = nodes.prev[point] == before
                    || nodes.next[point] == before
                    || nodes.tank[point] != nodes.tank[before];
            if (nodes.trip[point] != nodes.trip[first] || !beside) {
                return false;
            }
        }
        return true;
    }
}
