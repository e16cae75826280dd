package org.binroute.network;

import java.util.Arrays;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Arcs;
import org.binroute.network.graph.HubLabels;
import org.binroute.network.graph.Ways;

/**
 * Joins each origin to the hubs in its label. That suits a few near origins, for which one sum rules out most hubs, while
 * a {@link HierarchySweep} would go through the whole top of the hierarchy.
 */
final class HubSweep extends Sweep {
    private final HubLabels labels;

    /** By the rank of a hub: its least weight in any lane. */
    private final double[] lightest;

    HubSweep(HubLabels labels, Approaches approaches, Kernel kernel) {
        super(approaches, kernel);
        this.labels = labels;
        lightest = new double[down.ways.length];
    }

    @Override
    void descendTo(int first, int end) {
        for (int to = first; to < end; to++) {
            if (approaches.entry[to] != Approaches.NONE) {
                descendTo(labels.inward(approaches.entry[to]), to);
            }
        }
    }

    private void descendTo(Arcs label, int to) {
        for (int i = 0; i < label.size(); i++) {
            int hub = label.end(i);
            double weight = label.measure(i, Ways.WEIGHT);
            lightest[hub] = down.ways[hub] == UNREACHED || weight < lightest[hub] ? weight : lightest[hub];
            down.set(
                    hub,
                    to % LANES,
                    weight,
                    label.measure(i, Ways.DISTANCE) + approaches.in[Ways.DISTANCE][to],
                    label.measure(i, Ways.DURATION) + approaches.in[Ways.DURATION][to]);
        }
    }

    @Override
    void join(int junction, double[] ways) {
        Arcs label = labels.outward(junction);
        Arrays.fill(ways, Double.POSITIVE_INFINITY);
        int heaviest = 0;
        for (int i = 0; i < label.size(); i++) {
            double[] onward = down.ways[label.end(i)];
            if (onward != UNREACHED && label.measure(i, Ways.WEIGHT) + lightest[label.end(i)] <= ways[heaviest]) {
                double before = ways[heaviest];
                follow(onward, label, i, false, ways);
                heaviest = ways[heaviest] < before ? heaviestLane(ways) : heaviest;
            }
        }
    }

    private static int heaviestLane(double[] ways) {
        int heaviest = 0;
        for (int lane = 1; lane < LANES; lane++) {
            heaviest = ways[lane] > ways[heaviest] ? lane : heaviest;
        }
        return heaviest;
    }
}
