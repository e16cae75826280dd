package org.binroute.network;

import java.util.Arrays;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Hierarchy;
import org.binroute.network.graph.HubLabels;
import org.binroute.network.graph.Ways;
import org.binroute.network.graph.Workers;

/**
 * The legs between more locations than a table could hold. Near legs are kept, and so are those to and from depots and
 * sites. Any other is read from the hub labels when it is asked for.
 */
final class SparseLegs {
    final Locations locations;
    final Approaches approaches;
    final NearLegs near;

    /** By measure: what a missing road counts as. */
    final double[] missing = new double[Ways.SIZE];

    private final int[] location;
    private final HubLabels labels;

    /** The locations of depots and sites are numbered from 0, and others have -1. */
    private final int[] facility;

    /** By measure, then facility, then location. */
    private final double[][][] from = new double[Ways.SIZE][][];

    private final double[][][] to = new double[Ways.SIZE][][];

    SparseLegs(Hierarchy hierarchy, Approaches approaches, Places places, Locations locations) {
        this.approaches = approaches;
        this.locations = locations;
        location = locations.of;
        labels = new HubLabels(hierarchy, approaches);
        near = new NearLegs(hierarchy.chains, approaches);
        int[] kept = Arrays.stream(location, places.visits, places.firstStation).distinct().toArray();
        facility = new int[locations.count];
        Arrays.fill(facility, -1);
        for (int row = 0; row < kept.length; row++) {
            facility[kept[row]] = row;
        }
        for (int measure = Ways.DISTANCE; measure <= hierarchy.chains.lastMeasure(); measure++) {
            missing[measure] = RoadTable.standIn(labels.bound(measure) + approaches.bound(measure));
            from[measure] = new double[kept.length][locations.count];
            to[measure] = new double[kept.length][locations.count];
            keep(kept, measure);
        }
    }

    /** The distance or duration between two places. */
    double measure(int origin, int destination, int measure) {
        return between(location[origin], location[destination], measure);
    }

    /** The same between two locations. */
    double between(int origin, int destination, int measure) {
        if (facility[origin] >= 0) {
            return from[measure][facility[origin]][destination];
        }
        return facility[destination] >= 0
                ? to[measure][facility[destination]][origin]
                : find(origin, destination, measure);
    }

    private double find(int origin, int destination, int measure) {
        if (approaches.isAhead(origin, destination)) {
            return approaches.along(origin, destination, measure);
        }
        int exit = approaches.exit[origin];
        int entry = approaches.entry[destination];
        if ((exit | entry) < 0) {
            return missing[measure];
        }
        int slot = near.find(exit, entry);
        double way = slot != NearLegs.NONE ? near.measures[measure][exit][slot] : labels.measure(exit, entry, measure);
        return way < missing[measure]
                ? approaches.out[measure][origin] + way + approaches.in[measure][destination]
                : missing[measure];
    }

    /** An open end lies beyond the approaches, and its legs stay 0. */
    private void keep(int[] kept, int measure) {
        new Workers(() -> row -> {
                    for (int other = 0; other < approaches.count && kept[row] < approaches.count; other++) {
                        from[measure][row][other] = find(kept[row], other, measure);
                        to[measure][row][other] = find(other, kept[row], measure);
                    }
                })
                .run(0, kept.length);
    }
}
