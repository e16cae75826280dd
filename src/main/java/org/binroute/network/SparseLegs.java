package org.binroute.network;

import java.util.Arrays;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Hierarchy;
import org.binroute.network.graph.HubLabels;
import org.binroute.network.graph.Ways;
import org.binroute.network.graph.Workers;

/**
 * The legs between more locations than a table could hold. Of that table, only the <em>tiles</em> between {@link
 * NearBlocks} are kept. Any other leg is read from the hub labels when it is asked for.
 */
final class SparseLegs {
    /** The {@link #cell} of a leg that is not kept. */
    static final int FAR = -1;

    private static final int SIDE = Kernel.LANES;
    private static final int SHIFT = Integer.numberOfTrailingZeros(SIDE);

    final Locations locations;
    final NearBlocks near;

    /** How many may work on what is built from these legs. */
    final int threads;

    /** By cell. Durations are empty where the network has none. */
    final double[] distances;

    final double[] durations;

    /** By measure: what a missing road counts as. */
    final double[] missing = new double[Ways.SIZE];

    final boolean hasGaps;

    private final Approaches approaches;
    private final HubLabels labels;
    private final int blocks;

    /** By the origin's block times blocks plus the destination's: the first cell of their tile, or {@link #FAR}. */
    private final int[] tiles;

    SparseLegs(
            Hierarchy hierarchy,
            Approaches approaches,
            Locations locations,
            NearBlocks near,
            Kernel kernel,
            int threads) {
        this.threads = threads;
        this.approaches = approaches;
        this.locations = locations;
        this.near = near;
        labels = new HubLabels(hierarchy, approaches, threads);
        for (int measure = Ways.DISTANCE; measure <= Ways.DURATION; measure++) {
            missing[measure] = RoadTable.standIn(labels.bound(measure) + approaches.bound(measure));
        }
        blocks = near.of.length;
        tiles = new int[blocks * blocks];
        Arrays.fill(tiles, FAR);
        int cells = 0;
        for (int to = 0; to < blocks; to++) {
            for (int from : near.of[to]) {
                tiles[from * blocks + to] = cells;
                cells = Math.addExact(cells, SIDE * SIDE);
            }
        }
        distances = new double[cells];
        durations = new double[hierarchy.chains.hasDurations() ? cells : 0];
        // An open end lies beyond the approaches, so its legs stay 0.
        new Workers(threads, () -> {
                    Sweep sweep = new HubSweep(labels, approaches, kernel);
                    return to ->
                            sweep.run(near.of[to], to, distances, durations, from -> tiles[from * blocks + to], SIDE);
                })
                .run(0, blocks);
        hasGaps = !isConnected();
        if (hasGaps) {
            RoadTable.bridgeGaps(distances, missing[Ways.DISTANCE]);
            RoadTable.bridgeGaps(durations, missing[Ways.DURATION]);
        }
    }

    /** Takes two locations, as all these methods do. */
    int cell(int from, int to) {
        int tile = tiles[(from >> SHIFT) * blocks + (to >> SHIFT)];
        // A tile starts at a multiple of its size, and FAR has all bits set.
        return tile | (from & (SIDE - 1)) << SHIFT | (to & (SIDE - 1));
    }

    double distance(int from, int to) {
        int cell = cell(from, to);
        return cell != FAR ? distances[cell] : find(from, to, Ways.DISTANCE);
    }

    double duration(int from, int to) {
        int cell = cell(from, to);
        return cell != FAR ? durations[cell] : find(from, to, Ways.DURATION);
    }

    /** The distance of a leg that is kept, and about the least that any other can have. */
    double leastDistance(int from, int to) {
        int cell = cell(from, to);
        return cell != FAR ? distances[cell] : near.radius[from >> SHIFT];
    }

    /** As {@link Ruler#shortestDetour}. The legs that are kept come first, and mostly rule out all that are far. */
    int shortestDetour(int visit, int[] places, float[] lengths, int legs, double useless) {
        int[] location = locations.of;
        int[] tile = tiles;
        double[] table = distances;
        int block = location[visit] >> SHIFT;
        int lane = location[visit] & (SIDE - 1);
        double[] radii = near.radius;
        float radius = (float) radii[block];
        int best = Ruler.key(Float.POSITIVE_INFINITY, 0);
        // A bit for each leg with a far end that might be of use. Legs that share a bit are all looked at.
        long doubtful = 0;
        float in = 0;
        int before = 0;
        for (int leg = -1; leg < legs; leg++) {
            int next = location[places[leg + 1]];
            int outward = tile[block * blocks + (next >> SHIFT)];
            if (leg >= 0) {
                float out = outward == FAR ? radius : (float) table[outward | lane << SHIFT | (next & (SIDE - 1))];
                float detour = in + out - lengths[leg];
                if ((before | outward) != FAR) {
                    best = Math.min(best, Ruler.key(detour, leg));
                } else if (detour < useless) {
                    doubtful |= 1L << leg;
                }
            }
            before = tile[(next >> SHIFT) * blocks + block];
            in = before == FAR
                    ? (float) radii[next >> SHIFT]
                    : (float) table[before | (next & (SIDE - 1)) << SHIFT | lane];
        }
        for (int leg = 0; doubtful != 0 && leg < legs; leg++) {
            if ((doubtful >>> leg & 1) != 0) {
                best = orFar(best, location[places[leg]], location[visit], location[places[leg + 1]], lengths, leg);
            }
        }
        return best;
    }

    private int orFar(int best, int from, int via, int to, float[] lengths, int leg) {
        float least = (float) leastDistance(from, via) + (float) leastDistance(via, to) - lengths[leg];
        return Ruler.key(least, leg) < best
                ? Math.min(best, Ruler.key((float) distance(from, via) + (float) distance(via, to) - lengths[leg], leg))
                : best;
    }

    private double find(int from, int to, int measure) {
        if (approaches.isAhead(from, to)) {
            return approaches.along(from, to, measure);
        }
        if (approaches.exit[from] == Approaches.NONE || approaches.entry[to] == Approaches.NONE) {
            return missing[measure];
        }
        double way = labels.measure(approaches.exit[from], approaches.entry[to], measure);
        return Math.min(missing[measure], approaches.out[measure][from] + way + approaches.in[measure][to]);
    }

    /** If one facility has a road to and from every location, so has every other location. */
    private boolean isConnected() {
        for (int location = 0; location < locations.count; location++) {
            if (distance(locations.firstFacility, location) + distance(location, locations.firstFacility)
                    == Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        return true;
    }
}
