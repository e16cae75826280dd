package org.binroute.search.localsearch;

import java.util.function.Function;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;

/** Each move, with the ways that it can be asked to describe. */
enum MoveKind {
    TWO_OPT(TwoOpt::new, 0, 2),
    RELOCATE_WITHIN(RelocateWithin::new, 0, 2),
    TWO_OPT_STAR(TwoOptStar::new, 0, 4),
    RELOCATE_BETWEEN(RelocateBetween::new, 0, 2),
    SWAP_STAR(SwapStar::new, 0, 1),
    OR_OPT(OrOpt::new, 4, 12);

    final Function<Neighbourhood, Move> maker;
    final int firstWay;
    final int endOfWays;

    MoveKind(Function<Neighbourhood, Move> maker, int firstWay, int endOfWays) {
        this.maker = maker;
        this.firstWay = firstWay;
        this.endOfWays = endOfWays;
    }

    /** Whether every way of the move makes sense for two points. */
    boolean fits(Solution solution, int point, int other) {
        Nodes nodes = solution.nodes;
        if (point == Nodes.NONE || other == Nodes.NONE || !nodes.isRouted(other)) {
            return false;
        }
        int ahead = point;
        int behind = point;
        for (int steps = 0; steps <= (this == OR_OPT ? 3 : 1); steps++) {
            boolean needsPoints = this == OR_OPT && steps < 3;
            if (ahead == other
                    || behind == other
                    || (needsPoints && !(solution.isVisit(ahead) && solution.isVisit(behind)))) {
                return false;
            }
            ahead = nodes.next[ahead];
            behind = nodes.prev[behind];
        }
        return this == OR_OPT
                || (nodes.trip[point] == nodes.trip[other]) == (this == TWO_OPT || this == RELOCATE_WITHIN);
    }
}
