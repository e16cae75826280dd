package org.binroute.exact.trips;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.exact.bound.HeldKarpBound;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Links;
import org.binroute.exact.labelling.Label;
import org.binroute.exact.labelling.LabelPool;
import org.binroute.exact.labelling.PointExtension;
import org.binroute.exact.trips.TripGroup.Outcome;

/** Every trip that an optimal plan may need, by the hub and the water that it starts with. */
public final class TripPool {
    /** With more sets than this, listing their trips takes longer than a proof by single points. */
    private static final int MAX_SETS = 8_000;
    /** Beyond the reach of {@link HeldKarpBound}, a long listing is the only hope. */
    private static final int MAX_SETS_OF_LARGE_PROBLEM = 100_000;

    private final Instance instance;
    private final List<List<TripGroup>> byStart = new ArrayList<>();
    private final List<TripGroup> all = new ArrayList<>();

    public TripPool(Instance instance, Links links, Budget budget) {
        this.instance = instance;
        PointExtension extension = new PointExtension(instance, links);
        LabelPool labels = new LabelPool(instance.wasteTypes, budget);
        for (int hub = instance.depot; hub < instance.nodes; hub++) {
            for (int washes = 0; washes <= instance.water.initial(); washes++) {
                Label start = Label.fresh(instance, hub, instance.wasteTypes);
                boolean possible = hub != instance.depot || washes == start.washesLeft;
                start.washesLeft = washes;
                List<TripGroup> groups = possible ? list(start, extension, labels, budget) : List.of();
                byStart.add(groups);
                all.addAll(groups);
            }
        }
    }

    /** Whether the sets of points that may fit one trip are few, both in number and as a share of all sets. */
    public static boolean areFew(Instance instance) {
        long limit = instance.size > HeldKarpBound.MAX_POINTS
                ? MAX_SETS_OF_LARGE_PROBLEM
                : Math.min(MAX_SETS, instance.everyPoint() / 32);
        return countSets(instance, 0, new double[instance.wasteTypes], limit) <= limit;
    }

    /** The number of a start; the depot's come first. */
    int start(int hub, int washesLeft) {
        return (hub - instance.depot) * (instance.water.initial() + 1) + washesLeft;
    }

    int starts() {
        return byStart.size();
    }

    List<TripGroup> from(int start) {
        return byStart.get(start);
    }

    List<TripGroup> all() {
        return all;
    }

    private List<TripGroup> list(Label start, PointExtension extension, LabelPool labels, Budget budget) {
        labels.clear();
        labels.add(start, LabelPool.NONE);
        extension.extend(start, Double.POSITIVE_INFINITY, next -> labels.add(next, LabelPool.NONE));
        Map<Outcome, TripGroup> groups = new LinkedHashMap<>();
        Label label = new Label(instance.wasteTypes);
        // In this order, all of a label's rivals exist before its turn comes.
        for (int id = 1; id < labels.size(); id++) {
            if (labels.isDominated(id)) {
                continue;
            }
            if (instance.isPoint(labels.read(id, label).node)) {
                budget.check();
                extension.extend(label, Double.POSITIVE_INFINITY, next -> labels.add(next, LabelPool.NONE));
            } else {
                Outcome outcome = new Outcome(
                        Long.bitCount(label.visited), label.node, label.washesLeft, start.skipsLeft - label.skipsLeft);
                groups.computeIfAbsent(outcome, key -> new TripGroup(all.size() + groups.size(), key))
                        .add(label, budget);
            }
        }
        return List.copyOf(groups.values());
    }

    /** Counts the ways to add points numbered {@code first} or higher to a trip, until they pass the limit. */
    private static long countSets(Instance instance, int first, double[] collected, long limit) {
        long count = 0;
        double[] more = new double[collected.length];
        for (int point = first; point < instance.size && count <= limit; point++) {
            boolean fits = true;
            for (int type = 0; type < more.length; type++) {
                more[type] = collected[type] + instance.points.get(point).waste(type);
                fits &= more[type] <= instance.tripCapacity(type);
            }
            if (fits) {
                count += 1 + countSets(instance, point + 1, more, limit - count - 1);
            }
        }
        return count;
    }
}
