package org.binroute.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Local search. It looks only at the points whose surroundings have changed, and takes the best move at each; under the
 * paper preset, the first that improves.
 */
final class Descent {
    private final Solution solution;
    private final Nodes nodes;
    private final Workbench bench;
    private final Prospect prospect;
    private final Move[] moves;
    private final IntSet pending;

    Descent(Workbench bench) {
        this.bench = bench;
        solution = bench.solution;
        nodes = bench.nodes;
        Settings settings = bench.settings;
        prospect = new Prospect(bench, settings.count(Setting.NEIGHBOURS), settings.isPaper());
        moves = settings.isOn(Setting.DESCENT) ? allMoves() : new Move[0];
        pending = new IntSet(bench.instance.points);
    }

    /** The moves, in the order that they are tried; callers may reorder them. */
    Move[] moves() {
        return moves;
    }

    void revisitAll() {
        for (int point = 0; point < bench.instance.points; point++) {
            revisit(point);
        }
    }

    boolean hasWork() {
        return !pending.isEmpty();
    }

    void run() {
        Nodes committed = solution.journal.committedNodes;
        Marks touched = solution.journal.touchedNodes;
        for (int i = 0; i < touched.size(); i++) {
            int node = touched.get(i);
            if (nodes.next[node] != committed.next[node] || nodes.prev[node] != committed.prev[node]) {
                revisit(node);
            }
        }
        double value = solution.value();
        while (!pending.isEmpty() && !bench.stop.isRequested()) {
            int point = pending.get(bench.random.below(pending.size()));
            pending.remove(point);
            Move move = bestMove(point, 1e-9 * (bench.prices.leg + value));
            if (move != null) {
                apply(move);
                // It ends on an estimate that proves wrong, or it could circle, and once it has undone the shake.
                if (solution.value() >= value || !solution.hasChanged()) {
                    break;
                }
                value = solution.value();
            }
        }
        pending.clear();
    }

    private Move[] allMoves() {
        List<Move> all = new ArrayList<>(List.of(
                new TwoOpt(bench, prospect),
                new TwoOptStar(bench, prospect),
                new RelocateWithin(bench, prospect),
                new RelocateBetween(bench, prospect)));
        if (bench.settings.isOn(Setting.SWAP_STAR)) {
            all.add(new SwapStar(bench, prospect));
        }
        return all.toArray(new Move[0]);
    }

    private @Nullable Move bestMove(int point, double noise) {
        prospect.begin(point, noise);
        for (Move move : moves) {
            move.earnings.calls++;
            move.scan();
        }
        bench.tally.evaluatedMoves += (long) moves.length * (prospect.within.size() + prospect.between.size());
        return prospect.choose();
    }

    private void apply(Move move) {
        Edit edit = prospect.edit;
        double cost = solution.totals.cost;
        revisitEnds(edit);
        edit.apply();
        revisitEnds(edit);
        revisit(prospect.point);
        move.earnings.improved(cost - solution.totals.cost);
    }

    private void revisitEnds(Edit edit) {
        revisitEnds(edit.one);
        if (edit.trades()) {
            revisitEnds(edit.two);
        }
    }

    private void revisitEnds(Splice splice) {
        revisit(splice.before);
        revisit(nodes.next[splice.before]);
        revisit(nodes.prev[splice.after]);
        revisit(splice.after);
    }

    private void revisit(int node) {
        if (moves.length > 0 && solution.isPoint(node) && nodes.isRouted(node)) {
            pending.add(node);
        }
    }
}
