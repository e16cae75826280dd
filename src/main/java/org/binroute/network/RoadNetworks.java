package org.binroute.network;

import org.binroute.model.Problem;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Hierarchy;
import org.binroute.network.graph.Ways;
import org.jspecify.annotations.Nullable;

/** Finds the legs of a problem on a road network: all of them if it is small, and otherwise the near ones. */
public final class RoadNetworks {
    /** Tables for so many locations take about 400 MB, and a few tenths of a second. */
    static final int MOST_TABULATED = 4200;

    private RoadNetworks() {}

    /** Without a kernel, it takes the one that is quicker for its tables. */
    public static Network of(
            Problem problem, Places places, org.binroute.model.Network roads, @Nullable Kernel kernel) {
        return of(problem, places, roads, kernel, MOST_TABULATED);
    }

    static Network of(
            Problem problem, Places places, org.binroute.model.Network roads, @Nullable Kernel chosen, int most) {
        Hierarchy hierarchy = Hierarchy.of(roads, problem.speed());
        Locations locations = new Locations(places);
        Approaches approaches = new Approaches(roads, hierarchy.chains, locations.ids);
        boolean hasOnePace = hierarchy.chains.lastMeasure() == Ways.DISTANCE;
        if (Math.max(locations.count, places.spots()) > most) {
            return SparseNetwork.of(
                    problem, places, new SparseLegs(hierarchy, approaches, places, locations), hasOnePace);
        }
        Sweep sweep = new Sweep(hierarchy, approaches);
        double[] distances = new double[locations.count * locations.count];
        double[] durations = hasOnePace ? null : new double[distances.length];
        sweep.fill(distances, durations, locations.count, chosen != null ? chosen : Kernel.forCells(sweep.cells()));
        return new Network(problem, new RoadTable(locations, distances, durations), places);
    }
}
