package org.binroute.exact.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Links;
import org.binroute.exact.milp.LpWriter.Sum;

/** The MILP's arcs, their binary variables and sums of those. */
final class Multigraph {
    private final Instance instance;
    private final List<List<Arc>> arcs = new ArrayList<>();

    Multigraph(Instance instance) {
        this.instance = instance;
        Links links = new Links(instance, Budget.unlimited());
        for (int from = 0; from <= instance.depot; from++) {
            for (int to = 0; to <= instance.depot; to++) {
                arcs.add(from == to ? List.of() : Arc.between(from, to, instance, links));
            }
        }
    }

    /** An arc's cost includes its refills and, from the depot, its truck. */
    void declareIn(LpWriter lp) {
        for (int from = 0; from <= instance.depot; from++) {
            double truck = from == instance.depot ? instance.truck.fixedCost() : 0;
            for (int to = 0; to <= instance.depot; to++) {
                for (int arc = 0; arc < between(from, to).size(); arc++) {
                    lp.binary(
                            variable(from, to, arc),
                            truck + between(from, to).get(arc).cost());
                }
            }
        }
    }

    /** The points with an arc to this one. */
    int[] predecessors(int point) {
        return IntStream.range(0, instance.size)
                .filter(from -> !between(from, point).isEmpty())
                .toArray();
    }

    Sum leaving(int from) {
        Sum sum = new Sum();
        for (int to = 0; to <= instance.depot; to++) {
            sum.plus(1, driven(from, to, arc -> 1));
        }
        return sum;
    }

    Sum arriving(int to, ToDoubleFunction<Arc> factor) {
        Sum sum = new Sum();
        for (int from = 0; from <= instance.depot; from++) {
            sum.plus(1, driven(from, to, factor));
        }
        return sum;
    }

    Sum all(ToDoubleFunction<Arc> factor) {
        Sum sum = new Sum();
        for (int to = 0; to <= instance.depot; to++) {
            sum.plus(1, arriving(to, factor));
        }
        return sum;
    }

    /** The factor of the arc taken between two nodes, or 0 if none is. */
    Sum driven(int from, int to, ToDoubleFunction<Arc> factor) {
        Sum sum = new Sum();
        for (int arc = 0; arc < between(from, to).size(); arc++) {
            sum.plus(factor.applyAsDouble(between(from, to).get(arc)), variable(from, to, arc));
        }
        return sum;
    }

    private List<Arc> between(int from, int to) {
        return arcs.get(from * (instance.depot + 1) + to);
    }

    private String variable(int from, int to, int arc) {
        return "x_" + number(from) + '_' + number(to) + '_'
                + between(from, to).get(arc).kind() + '_' + (arc + 1);
    }

    private int number(int node) {
        return node == instance.depot ? 0 : node + 1;
    }
}
