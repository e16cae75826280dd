package org.binroute.network;

import java.util.stream.IntStream;
import org.binroute.model.Problem;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Hierarchy;
import org.binroute.network.graph.Ways;
import org.binroute.network.graph.Workers;
import org.jspecify.annotations.Nullable;

/** Finds the legs of a problem on a road network: all of them if it is small, and otherwise the near ones. */
public final class RoadNetworks {
    /** The tables of so many locations take about 400 MB. */
    private static final int MOST_TABULATED = 4200;

    /** A larger problem keeps about as many legs as those hold, and at least those from each block to so many. */
    private static final int LEAST_NEAR_BLOCKS = 16;

    /** About what a leg takes a sweep, in the cells that {@link Kernel#forCells} counts. */
    private static final int CELLS_A_LEG = 10;

    private final Problem problem;
    private final Places places;
    private final Locations locations;
    private final Hierarchy hierarchy;
    private final Approaches approaches;

    public RoadNetworks(Problem problem, Places places, org.binroute.model.Network roads) {
        this.problem = problem;
        this.places = places;
        locations = new Locations(places);
        hierarchy = Hierarchy.of(roads, problem.speed());
        approaches = new Approaches(roads, hierarchy.chains, locations.ids);
    }

    /** Without a kernel, it takes the one that is quicker for its tables. */
    public Network legs(@Nullable Kernel chosen) {
        boolean isSmall = Math.max(locations.count, places.spots()) <= MOST_TABULATED;
        int blocks = Math.max(LEAST_NEAR_BLOCKS, MOST_TABULATED * MOST_TABULATED / Kernel.LANES / locations.count);
        long legs = (long) locations.count * (isSmall ? locations.count : blocks * Kernel.LANES);
        Kernel kernel = chosen != null ? chosen : Kernel.forCells(CELLS_A_LEG * legs);
        return isSmall ? all(kernel) : near(blocks, kernel);
    }

    Network all(Kernel kernel) {
        double[] distances = new double[locations.count * locations.count];
        double[] durations = hierarchy.chains.hasDurations() ? new double[distances.length] : null;
        fill(distances, durations, kernel);
        return new Network(problem, new RoadTable(locations, distances, durations), places);
    }

    /** Takes how many blocks each should lead to. */
    Network near(int blocks, Kernel kernel) {
        NearBlocks near = new NearBlocks(hierarchy.chains, approaches, locations, blocks);
        return SparseNetwork.of(problem, places, new SparseLegs(hierarchy, approaches, locations, near, kernel));
    }

    int locations() {
        return locations.count;
    }

    /** An open end lies beyond the approaches, so its legs stay 0. */
    void fill(double[] distances, double @Nullable [] durations, Kernel kernel) {
        int size = locations.count;
        int[] blocks = IntStream.range(0, Sweep.blocks(approaches.count)).toArray();
        new Workers(() -> {
                    Sweep sweep = new Sweep(hierarchy, approaches, kernel);
                    sweep.from(blocks);
                    return to -> {
                        sweep.to(to);
                        for (int from : blocks) {
                            int start = (from * size + to) * Kernel.LANES;
                            sweep.write(from, Ways.DISTANCE, distances, start, size);
                            if (durations != null) {
                                sweep.write(from, Ways.DURATION, durations, start, size);
                            }
                        }
                    };
                })
                .run(0, blocks.length);
    }
}
