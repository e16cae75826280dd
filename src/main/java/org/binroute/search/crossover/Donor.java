package org.binroute.search.crossover;

import java.util.Arrays;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;

/** Another island's solution, seen as numbered trips. Where the solution has a visit in the same slot, that one stands in. */
public final class Donor {
    static final int NONE = -1;

    private final int visits;

    /** The visits of all trips in a row, and where each trip starts in that row. */
    private final int[] tour;

    private final int[] starts;
    private final int[] tripOf;
    private final int[] truckOf;
    private int trips;

    private final Instance instance;

    private final Solution solution;

    public Donor(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        visits = instance.visits;
        tour = new int[visits];
        starts = new int[visits + 1];
        tripOf = new int[instance.calendar.days * instance.points];
        truckOf = new int[visits];
    }

    public void read(Snapshot snapshot) {
        Arrays.fill(tripOf, NONE);
        trips = 0;
        int size = 0;
        for (int r = 0; r < snapshot.routes.length; r++) {
            int[] route = snapshot.routes[r];
            for (int i = 0; i <= route.length; i++) {
                if (i < route.length && route[i] < visits) {
                    tripOf[instance.calendar.slot[route[i]]] = trips;
                    tour[size++] = route[i];
                } else if ((i == route.length || instance.places.isSite(route[i])) && size > starts[trips]) {
                    truckOf[trips] = snapshot.trucks[r];
                    starts[++trips] = size;
                }
            }
        }
    }

    public int trips() {
        return trips;
    }

    /** {@link #NONE} for a visit that the donor leaves out. */
    public int tripOf(int visit) {
        return tripOf[instance.calendar.slot[visit]];
    }

    public Truck truck(int trip) {
        return instance.trucks[truckOf[trip]];
    }

    public int size(int trip) {
        return starts[trip + 1] - starts[trip];
    }

    public int visit(int trip, int position) {
        int visit = tour[starts[trip] + position];
        int own = solution.coverage.standIn(visit);
        return own == Visits.NONE ? visit : own;
    }

    /** Whether the committed solution has this trip too, in either direction. */
    public boolean isShared(int trip) {
        int first = visit(trip, 0);
        if (!solution.isRouted(first) || solution.trip(first).visits() != size(trip)) {
            return false;
        }
        for (int i = 1; i < size(trip); i++) {
            int visit = visit(trip, i);
            int before = visit(trip, i - 1);
            if (!solution.coverage.followed(before, visit) && !solution.coverage.followed(visit, before)) {
                return false;
            }
        }
        return true;
    }
}
