package org.binroute.search;

/** First-improvement local search. It looks only at the points whose surroundings have changed. */
final class Descent {
    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final Tally tally;
    private final Stop stop;
    private final Edit edit;
    private final Move[] moves;
    private final int neighbours;
    private final IntSet pending;

    Descent(Workbench bench) {
        edit = new Edit(bench.solution);
        moves = bench.settings.isOn(Setting.DESCENT) && Knob.of("ls", 1) > 0
                ? new Move[] {
                    new TwoOpt(bench, edit),
                    new TwoOptStar(bench, edit),
                    new RelocateWithin(bench, edit),
                    new RelocateBetween(bench, edit)
                }
                : new Move[0];
        stop = bench.stop;
        solution = bench.solution;
        instance = bench.instance;
        nodes = bench.nodes;
        tally = bench.tally;
        neighbours = Math.min(
                bench.settings.isPaper() ? bench.settings.count(Setting.NEIGHBOURS) : (int) Knob.of("dn", 6),
                instance.neighbours.count);
        pending = new IntSet(instance.points);
    }

    /** The moves, in the order that they are tried; callers may reorder them. */
    Move[] moves() {
        return moves;
    }

    void revisitAll() {
        for (int point = 0; point < instance.points; point++) {
            revisit(point);
        }
    }

    void run() {
        Nodes committed = solution.journal.committedNodes;
        Marks touched = solution.journal.touchedNodes;
        for (int i = 0; moves.length > 0 && i < touched.size(); i++) {
            int node = touched.get(i);
            if (nodes.next[node] != committed.next[node] || nodes.prev[node] != committed.prev[node]) {
                revisit(node);
            }
        }
        solution.settle();
        while (!pending.isEmpty() && !stop.isRequested()) {
            int point = pending.pop();
            for (int m = 0; m < moves.length && !improve(moves[m], point); ) {
                m++;
            }
        }
        pending.clear();
    }

    private boolean improve(Move move, int point) {
        move.earnings.calls++;
        Trip trip = solution.trip(point);
        double stake = stake(trip);
        boolean within = move.isWithinTrip();
        for (int rank = 0; rank < neighbours; rank++) {
            int neighbour = instance.neighbours.of(point, rank);
            if (nodes.isRouted(neighbour) && (nodes.trip[neighbour] == trip.opener) == within) {
                tally.evaluatedMoves += Move.WAYS;
                for (int way = 0; way < Move.WAYS; way++) {
                    if (move.propose(point, neighbour, way, stake) && applyIfBetter(move)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The distance that is worth adding to mend what the trip breaks. */
    private double stake(Trip trip) {
        double penalty = solution.prices.load * trip.overload + solution.prices.time * trip.route.late;
        return penalty > 0 ? penalty / trip.route.truck.perDistance : 0;
    }

    private boolean applyIfBetter(Move move) {
        double before = solution.value();
        double noise = 1e-9 * (solution.prices.leg + before);
        if (edit.price(-noise) >= -noise) {
            return false;
        }
        double cost = solution.totals.cost;
        revisitEnds();
        edit.apply();
        revisitEnds();
        move.earnings.improved(cost - solution.totals.cost);
        // An estimate that proves wrong ends the descent, which could otherwise circle.
        if (solution.value() >= before) {
            pending.clear();
        }
        return true;
    }

    private void revisitEnds() {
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
        if (solution.isPoint(node) && nodes.isRouted(node)) {
            pending.add(node);
        }
    }
}
