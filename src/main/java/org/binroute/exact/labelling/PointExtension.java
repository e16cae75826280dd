package org.binroute.exact.labelling;

import java.util.Arrays;
import java.util.function.Consumer;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Link;
import org.binroute.exact.instance.Links;

/** Grows a plan by one link: to a point, washed or not, or to a hub. These are the rules of the model. */
public final class PointExtension implements Extension {
    private final Instance instance;
    private final Links links;
    private final Compartments compartments;
    private final Label next;

    public PointExtension(Instance instance, Links links) {
        this.instance = instance;
        this.links = links;
        compartments = new Compartments(instance);
        next = new Label(instance.wasteTypes);
    }

    /** Which of the links from its parent's node the label took. */
    public static int linkOf(Label label) {
        return label.move >> 1;
    }

    public static boolean washes(Label label) {
        return (label.move & 1) != 0;
    }

    @Override
    public int compartments() {
        return instance.wasteTypes;
    }

    @Override
    public void extend(Label label, double cutoff, Consumer<Label> successors) {
        if (label.node == instance.depot && !instance.trucks.permits(label.trucksLeft)) {
            return;
        }
        for (long left = instance.everyPoint() & ~label.visited; left != 0; left &= left - 1) {
            collect(label, Long.numberOfTrailingZeros(left), successors);
        }
        Arrays.fill(next.loads, 0);
        next.visited = label.visited;
        boolean mayGoHome = !instance.hasSites() || Compartments.areEmpty(label.loads);
        for (int hub = mayGoHome ? instance.depot : instance.depot + 1; hub < instance.nodes; hub++) {
            Link[] ways = links.between(label.node, hub);
            for (int way = 0; way < ways.length; way++) {
                follow(label, ways[way], 0);
                next.move = way << 1;
                offerIfInTime(successors);
            }
        }
    }

    private void collect(Label label, int point, Consumer<Label> successors) {
        int compactions = compartments.load(label.loads, point, next.loads);
        if (compactions == Compartments.OVERFLOW) {
            return;
        }
        next.visited = label.visited | 1L << point;
        boolean maySkip = !instance.mustWash(point) && instance.skips.permits(label.skipsLeft);
        Link[] ways = links.between(label.node, point);
        for (int way = 0; way < ways.length; way++) {
            follow(label, ways[way], compactions);
            if (instance.washing && instance.water.permits(next.washesLeft)) {
                next.move = way << 1 | 1;
                next.washesLeft -= instance.water.use();
                spend(instance.washTime(point));
                offerIfInTime(successors);
            }
            if (maySkip) {
                follow(label, ways[way], compactions);
                next.move = way << 1;
                next.skipsLeft -= instance.skips.use();
                offerIfInTime(successors);
            }
        }
    }

    private void follow(Label label, Link link, int compactions) {
        next.node = link.to();
        next.cost = label.cost + link.cost() + compactions * instance.truck.compactionCost();
        next.time = label.time + link.time();
        spend(compactions * instance.truck.compactionTime());
        next.washesLeft = link.refills() || link.to() == instance.depot ? instance.water.initial() : label.washesLeft;
        next.skipsLeft = label.skipsLeft;
        next.trucksLeft = label.trucksLeft;
        if (label.node == instance.depot) {
            next.cost += instance.truck.fixedCost();
            next.trucksLeft -= instance.trucks.use();
        }
    }

    private void spend(double time) {
        if (instance.hasTimeLimit()) {
            next.time += time;
        }
    }

    private void offerIfInTime(Consumer<Label> successors) {
        if (next.time + links.timeHome(next.node) <= instance.timeLimit) {
            successors.accept(next);
        }
    }
}
