package org.binroute.exact.trips;

import java.util.function.Consumer;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Links;
import org.binroute.exact.labelling.Extension;
import org.binroute.exact.labelling.Label;
import org.binroute.exact.trips.TripGroup.Outcome;

/** Grows a plan by one whole trip, looking only at those whose reduced cost leaves a chance. */
public final class TripExtension implements Extension {
    private final Instance instance;
    private final Links links;
    private final TripPool trips;
    private final LagrangianBound bound;
    private final Label next = new Label(0);

    public TripExtension(Instance instance, Links links, TripPool trips, LagrangianBound bound) {
        this.instance = instance;
        this.links = links;
        this.trips = trips;
        this.bound = bound;
    }

    @Override
    public int compartments() {
        return 0;
    }

    @Override
    public void extend(Label label, double cutoff, Consumer<Label> successors) {
        next.trucksLeft = label.trucksLeft - (label.node == instance.depot ? instance.trucks.use() : 0);
        for (TripGroup group : trips.from(trips.start(label.node, label.washesLeft))) {
            Outcome outcome = group.outcome;
            double rest = bound.without(group, label, next.trucksLeft);
            if (Double.isFinite(rest)) {
                next.node = outcome.hub();
                next.washesLeft = outcome.washesLeft();
                next.skipsLeft = label.skipsLeft - outcome.skipsUsed();
                takeEach(label, group, cutoff - rest, successors);
            }
        }
    }

    private void takeEach(Label label, TripGroup group, double slack, Consumer<Label> successors) {
        double timeLeft = instance.timeLimit - label.time - links.timeHome(next.node);
        for (int trip = 0; trip < group.size && group.reducedCosts[trip] < slack; trip++) {
            if ((group.sets[trip] & label.visited) == 0 && group.times[trip] <= timeLeft) {
                next.visited = label.visited | group.sets[trip];
                next.cost = label.cost + group.costs[trip];
                next.time = label.time + group.times[trip];
                successors.accept(next);
            }
        }
    }
}
