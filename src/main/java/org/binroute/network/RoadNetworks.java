package org.binroute.network;

import java.util.stream.IntStream;
import org.binroute.model.Network;
import org.binroute.model.Problem;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Hierarchy;
import org.binroute.network.graph.Ways;
import org.binroute.network.graph.Workers;
import org.jspecify.annotations.Nullable;

/** Finds the legs of a problem on a road network: all of them if it is small, and otherwise the near ones. */
public final class RoadNetworks {
    /** Full tables of so many legs take about 400 MB. The profiles of a problem share this number. */
    private static final int MOST_LEGS = 4200 * 4200;

    /** A larger problem keeps about half as many, which it has sooner, and at least those from each block to so many. */
    private static final int LEAST_NEAR_BLOCKS = 16;

    private final Problem problem;
    private final Places places;
    private final Locations locations;
    private final Hierarchy hierarchy;
    private final Approaches approaches;

    public RoadNetworks(Problem problem, Places places, Network roads) {
        this.problem = problem;
        this.places = places;
        locations = new Locations(places);
        hierarchy = Hierarchy.of(roads, problem.speed());
        approaches = new Approaches(roads, hierarchy.chains, locations.ids);
    }

    /** Without a kernel, it takes the one that is quicker for its tables. */
    public PlaceNetwork legs(@Nullable Kernel chosen) {
        int most = MOST_LEGS / (1 + problem.networkProfiles().size());
        long side = Math.max(locations.count, places.spots());
        if (side * side <= most) {
            return all(chosen != null ? chosen : kernelFor(allBlocks()));
        }
        return near(Math.max(LEAST_NEAR_BLOCKS, most / 2 / Kernel.LANES / locations.count), chosen);
    }

    PlaceNetwork all(Kernel kernel) {
        double[] distances = new double[locations.count * locations.count];
        double[] durations = hierarchy.chains.hasDurations() ? new double[distances.length] : null;
        fill(distances, durations, kernel);
        return new PlaceNetwork(problem, new RoadTable(locations, distances, durations), places);
    }

    /** Takes how many blocks each should lead to. */
    PlaceNetwork near(int blocks, @Nullable Kernel chosen) {
        NearBlocks near = new NearBlocks(hierarchy.chains, approaches, locations, blocks);
        Kernel kernel = chosen != null ? chosen : kernelFor(near.of[0]);
        return SparseNetwork.of(problem, places, new SparseLegs(hierarchy, approaches, locations, near, kernel));
    }

    int locations() {
        return locations.count;
    }

    /** An open end lies beyond the approaches, so its legs stay 0. */
    void fill(double[] distances, double @Nullable [] durations, Kernel kernel) {
        int size = locations.count;
        int[] blocks = allBlocks();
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

    private int[] allBlocks() {
        return IntStream.range(0, Sweep.blocks(approaches.count)).toArray();
    }

    /** Takes the origins of a usual sweep. Vectors save about as much on each of its arcs as on ten cells of a detour. */
    private Kernel kernelFor(int[] origins) {
        long arcs = new Sweep(hierarchy, approaches, Kernel.scalar()).from(origins);
        return Kernel.forCells(10 * arcs * Sweep.blocks(approaches.count));
    }
}
