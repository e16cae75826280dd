package org.binroute.network;

import java.util.List;
import org.binroute.model.Problem;
import org.binroute.network.graph.Ways;

/**
 * A network too large for a table. It is a class of its own, rather than a branch, so that the JIT calls the methods of
 * {@link PlaceNetwork} directly for as long as a process has no use for it.
 */
final class SparseNetwork extends PlaceNetwork {
    final SparseLegs legs;

    private final int[] location;

    private SparseNetwork(Problem problem, Places places, SparseLegs legs) {
        super(
                problem,
                places,
                legs.durations.length == 0 ? 1 / problem.speed() : medianPace(places, legs),
                legs.durations.length == 0);
        this.legs = legs;
        location = legs.locations.of;
    }

    private SparseNetwork(SparseNetwork usual, double speedFactor) {
        super(usual, speedFactor);
        legs = usual.legs;
        location = usual.location;
    }

    /** Returns a plain network, so that the verifier does not load this class for its caller. */
    static PlaceNetwork of(Problem problem, Places places, SparseLegs legs) {
        return new SparseNetwork(problem, places, legs);
    }

    static SparseLegs[] legsOf(List<PlaceNetwork> networks) {
        return networks.stream().map(network -> ((SparseNetwork) network).legs).toArray(SparseLegs[]::new);
    }

    @Override
    public PlaceNetwork atSpeed(double factor) {
        return factor == 1 ? this : new SparseNetwork(this, factor);
    }

    @Override
    public double distance(int from, int to) {
        return legs.distance(location[from], location[to]);
    }

    @Override
    public double duration(int from, int to) {
        return hasOnePace() ? distance(from, to) * pace() : legs.duration(location[from], location[to]) * slowness;
    }

    @Override
    boolean isSparse() {
        return true;
    }

    @Override
    public boolean hasMissingRoads() {
        return legs.hasGaps;
    }

    @Override
    public boolean hasRoad(int from, int to) {
        return distance(from, to) < legs.missing[Ways.DISTANCE];
    }

    private static double medianPace(Places places, SparseLegs legs) {
        int[] location = legs.locations.of;
        double[] distances = new double[places.size];
        double[] times = new double[places.size];
        for (int place = 0; place < places.size; place++) {
            distances[place] = legs.distance(location[places.visits], location[place]);
            times[place] = legs.duration(location[places.visits], location[place]);
        }
        return RoadTable.medianPace(distances, times, legs.missing[Ways.DISTANCE]);
    }
}
