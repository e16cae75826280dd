package org.binroute.network;

import java.util.stream.IntStream;
import org.binroute.model.Network;
import org.binroute.model.Problem;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Hierarchy;
import org.binroute.network.graph.Workers;

/** Finds the legs of a problem on a road network: all of them if it is small, and otherwise the near ones. */
public final class RoadNetworks {
    /** Short of a full table, half the legs that the options allow are kept, and at least those to so many blocks. */
    private static final int LEAST_NEAR_BLOCKS = 16;

    private final Problem problem;
    private final Places places;
    private final TableOptions options;
    private final Locations locations;
    private final Hierarchy hierarchy;
    private final Approaches approaches;

    public RoadNetworks(Problem problem, Places places, Network roads, TableOptions options) {
        this.problem = problem;
        this.places = places;
        this.options = options;
        locations = new Locations(places);
        hierarchy = Hierarchy.of(roads, problem.speed());
        approaches = new Approaches(roads, hierarchy.chains, locations.ids);
    }

    public PlaceNetwork legs() {
        long most = options.mostLegs() / (1 + problem.networkProfiles().size());
        long side = Math.max(locations.count, places.spots());
        return side * side <= most
                ? all()
                : near((int) Math.max(LEAST_NEAR_BLOCKS, most / 2 / Kernel.LANES / locations.count));
    }

    PlaceNetwork all() {
        double[] distances = new double[locations.count * locations.count];
        double[] durations = new double[hierarchy.chains.hasDurations() ? distances.length : 0];
        fill(distances, durations);
        RoadTable table = new RoadTable(locations, distances, durations.length > 0 ? durations : null);
        return new PlaceNetwork(problem, table, places);
    }

    /** Takes how many blocks each should lead to. */
    PlaceNetwork near(int blocks) {
        int threads = options.threads();
        NearBlocks near = new NearBlocks(hierarchy.chains, approaches, locations, blocks, threads);
        SparseLegs legs = new SparseLegs(hierarchy, approaches, locations, near, kernelFor(near.of[0]), threads);
        return SparseNetwork.of(problem, places, legs);
    }

    int locations() {
        return locations.count;
    }

    /** An open end lies beyond the approaches, so its legs stay 0. */
    void fill(double[] distances, double[] durations) {
        int size = locations.count;
        int[] blocks = IntStream.range(0, Sweep.blocks(approaches.count)).toArray();
        Kernel kernel = kernelFor(blocks);
        new Workers(options.threads(), () -> {
                    Sweep sweep = new HierarchySweep(hierarchy, approaches, kernel);
                    return to -> sweep.run(
                            blocks, to, distances, durations, from -> (from * size + to) * Kernel.LANES, size);
                })
                .run(0, blocks.length);
    }

    /** Takes the origins of a usual sweep. Vectors save about as much on each of its legs as on three cells of a detour. */
    private Kernel kernelFor(int[] origins) {
        return options.kernelFor(3L * origins.length * Kernel.LANES * approaches.count);
    }
}
