package org.binroute.exact.labelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;

/** Best-first search (A*) for the cheapest plan, with its routes chained into one path through the depot. */
public final class Labelling {
    private final Instance instance;
    private final Extension extension;
    private final Budget budget;
    private final SymmetryBreaking symmetry;
    private final LabelPool labels;
    private final LabelQueue open;

    public Labelling(Instance instance, Extension extension, Budget budget) {
        this.instance = instance;
        this.extension = extension;
        this.budget = budget;
        symmetry = new SymmetryBreaking(instance);
        labels = new LabelPool(extension.compartments(), budget);
        open = new LabelQueue(budget);
    }

    /**
     * The labels of the cheapest plan that leaves out this many points, or none if it does not cost less than the cutoff.
     *
     * @param lowerBounds hears, as the search goes, costs that no such plan undercuts
     */
    public List<Label> cheapest(int unserved, double cutoff, CompletionBound bound, DoubleConsumer lowerBounds) {
        labels.clear();
        open.clear();
        Intake intake = new Intake(cutoff, bound);
        giveUp(unserved, 0, 0, intake);
        Label label = new Label(extension.compartments());
        while (!open.isEmpty()) {
            lowerBounds.accept(open.leastKey());
            budget.check();
            int id = open.removeLeast();
            if (labels.isDominated(id)) {
                continue;
            }
            labels.read(id, label);
            if (label.node == instance.depot && label.visited == instance.everyPoint()) {
                return pathTo(id);
            }
            intake.parent = id;
            extension.extend(label, cutoff, intake);
        }
        lowerBounds.accept(cutoff);
        return List.of();
    }

    /** Starts a label for each way to give up {@code count} more points, numbered {@code first} or higher. */
    private void giveUp(int count, int first, long givenUp, Intake intake) {
        budget.check();
        if (count == 0) {
            Label start = Label.fresh(instance, instance.depot, extension.compartments());
            start.visited = givenUp;
            intake.enqueue(start);
            return;
        }
        for (int point = first; point <= instance.size - count; point++) {
            if (symmetry.areInOrder(givenUp | 1L << point)) {
                giveUp(count - 1, point + 1, givenUp | 1L << point, intake);
            }
        }
    }

    private List<Label> pathTo(int last) {
        List<Label> path = new ArrayList<>();
        for (int id = last; id != LabelPool.NONE; id = labels.parentOf(id)) {
            path.add(labels.read(id, new Label(extension.compartments())));
        }
        Collections.reverse(path);
        return path;
    }

    /** Keeps the successors that are worth extending. */
    private final class Intake implements Consumer<Label> {
        private final double cutoff;
        private final CompletionBound bound;
        private int parent = LabelPool.NONE;

        Intake(double cutoff, CompletionBound bound) {
            this.cutoff = cutoff;
            this.bound = bound;
        }

        @Override
        public void accept(Label label) {
            if (label.node == instance.depot) {
                // The order of routes is free, so let the first one serve point 0.
                if ((label.visited & 1) == 0) {
                    return;
                }
                label.time = 0;
            }
            if (symmetry.areInOrder(label.visited)) {
                enqueue(label);
            }
        }

        void enqueue(Label label) {
            double least = label.cost + bound.of(label);
            int id = least < cutoff ? labels.add(label, parent) : LabelPool.NONE;
            if (id != LabelPool.NONE) {
                open.add(id, least);
            }
        }
    }
}
