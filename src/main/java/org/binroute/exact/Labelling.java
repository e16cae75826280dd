package org.binroute.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Best-first search (A*) for the cheapest plan, with its routes chained into one path through the depot. */
final class Labelling {
    private final Instance instance;
    private final Moves moves;
    private final Budget budget;
    private final Twins twins;
    private final Labels labels;
    private final LabelQueue open;

    Labelling(Instance instance, Moves moves, Budget budget) {
        this.instance = instance;
        this.moves = moves;
        this.budget = budget;
        twins = new Twins(instance);
        labels = new Labels(moves.compartments(), budget);
        open = new LabelQueue(budget);
    }

    /**
     * The labels of the cheapest plan that leaves out this many points, or none if it does not cost less than the cutoff.
     *
     * @param lowerBounds hears, as the search goes, costs that no such plan undercuts
     */
    List<Label> cheapest(int unserved, double cutoff, CompletionBound bound, DoubleConsumer lowerBounds) {
        labels.clear();
        open.clear();
        Intake intake = new Intake(cutoff, bound);
        giveUp(unserved, 0, 0, intake);
        Label label = new Label(moves.compartments());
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
            moves.extend(label, cutoff, intake);
        }
        lowerBounds.accept(cutoff);
        return List.of();
    }

    /** Starts a label for each way to give up {@code count} more points, numbered {@code first} or higher. */
    private void giveUp(int count, int first, long givenUp, Intake intake) {
        budget.check();
        if (count == 0) {
            Label start = Label.fresh(instance, instance.depot, moves.compartments());
            start.visited = givenUp;
            intake.enqueue(start);
            return;
        }
        for (int point = first; point <= instance.size - count; point++) {
            if (twins.areInOrder(givenUp | 1L << point)) {
                giveUp(count - 1, point + 1, givenUp | 1L << point, intake);
            }
        }
    }

    private List<Label> pathTo(int last) {
        List<Label> path = new ArrayList<>();
        for (int id = last; id != Labels.NONE; id = labels.parentOf(id)) {
            path.add(labels.read(id, new Label(moves.compartments())));
        }
        Collections.reverse(path);
        return path;
    }

    /** Keeps the successors that are worth extending. */
    private final class Intake implements Consumer<Label> {
        private final double cutoff;
        private final CompletionBound bound;
        private int parent = Labels.NONE;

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
            if (twins.areInOrder(label.visited)) {
                enqueue(label);
            }
        }

        void enqueue(Label label) {
            double least = label.cost + bound.of(label);
            int id = least < cutoff ? labels.add(label, parent) : Labels.NONE;
            if (id != Labels.NONE) {
                open.add(id, least);
            }
        }
    }
}
