package org.binroute.search.localsearch;

import java.util.List;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Splice;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;
import org.binroute.search.util.Tally;
import org.jspecify.annotations.Nullable;

/** Local search. It looks only at the visits whose surroundings have changed, and takes the best move or the first. */
public final class Descent {
    /** In the order that they are tried; callers may reorder them. */
    public final Move[] moves;

    public final Tally tally;

    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Nodes nodes;
    private final Neighbourhood around;
    private final Rng random;

    private final StopFlag stop;
    private final IntSet pending;

    public Descent(
            Neighbourhood around, List<Move> moves, CostEvaluator evaluator, Rng random, Tally tally, StopFlag stop) {
        this.around = around;
        this.moves = moves.toArray(new Move[0]);
        this.evaluator = evaluator;
        this.random = random;
        this.tally = tally;
        this.stop = stop;
        solution = around.solution;
        nodes = solution.nodes;
        pending = new IntSet(solution.instance.visits);
    }

    public void revisitAll() {
        for (int visit = 0; visit < solution.instance.visits; visit++) {
            revisit(visit);
        }
    }

    public boolean hasWork() {
        return !pending.isEmpty();
    }

    public void run() {
        Marks touched = solution.journal.touchedNodes;
        for (int i = 0; i < touched.size(); i++) {
            if (solution.isRelinked(touched.get(i))) {
                revisit(touched.get(i));
            }
        }
        double value = evaluator.value();
        while (!pending.isEmpty() && !stop.isRequested()) {
            int visit = pending.get(random.below(pending.size()));
            pending.remove(visit);
            // A visit may have given way to another approach since it was listed.
            Move move = nodes.isRouted(visit) ? bestMove(visit, evaluator.scale.noise(value)) : null;
            if (move != null) {
                apply(move);
                // It ends on an estimate that proves wrong, or it could circle, and once it has undone the shake.
                if (evaluator.value() >= value || !evaluator.hasChanged()) {
                    break;
                }
                value = evaluator.value();
            }
        }
        pending.clear();
    }

    private @Nullable Move bestMove(int visit, double noise) {
        around.begin(visit, noise);
        for (Move move : moves) {
            move.earnings.calls++;
            move.scan();
        }
        tally.evaluatedMoves += (long) moves.length * (around.within.size() + around.between.size());
        return around.choose();
    }

    private void apply(Move move) {

        revisitEnds();
        around.proposal.apply();
        evaluator.settle();
        revisitEnds();
        revisit(solution.coverage.standIn(around.visit));
        move.earnings.improvements++;
        tally.involve(move.earnings);
    }

    private void revisitEnds() {
        revisitEnds(around.proposal.one);
        if (around.proposal.trades()) {
            revisitEnds(around.proposal.two);
        }
    }

    private void revisitEnds(Splice splice) {
        revisit(splice.before);
        revisit(nodes.next[splice.before]);
        revisit(nodes.prev[splice.after]);
        revisit(splice.after);
    }

    private void revisit(int node) {
        if (moves.length > 0 && solution.isVisit(node) && nodes.isRouted(node)) {
            pending.add(node);
        }
    }
}
