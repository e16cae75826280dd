package org.binroute.search;

/** Local search. It looks only at the points whose surroundings have changed. */
final class Descent {
    private final int WHOLE = (int) Knob.of("whole", 0);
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
        prospect = new Prospect(
                bench,
                settings.isPaper() ? settings.count(Setting.NEIGHBOURS) : (int) Knob.of("dn", 12),
                settings.isPaper());
        moves = settings.isOn(Setting.DESCENT) && Knob.of("ls", 1) > 0 ? allMoves() : new Move[0];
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
        Marks trips = solution.journal.touchedTrips;
        for (int i = 0; i < trips.size(); i++) {
            if (nodes.trip[trips.get(i)] == trips.get(i)) {
                revisitIfOverloaded(solution.journal.trips[trips.get(i)], 2);
            }
        }
        while (!pending.isEmpty() && !bench.stop.isRequested()) {
            int point = pending.get(bench.random.below(pending.size()));
            pending.remove(point);
            if (findsMove(point, 1e-9 * (bench.prices.leg + value))) {
                apply(prospect.choose());
                // An estimate that proves wrong ends the descent, which could otherwise circle.
                if (solution.value() >= value) {
                    break;
                }
                value = solution.value();
            }
        }
        pending.clear();
    }

    private Move[] allMoves() {
        Move[] all = {
            new TwoOpt(bench, prospect),
            new TwoOptStar(bench, prospect),
            new RelocateWithin(bench, prospect),
            new RelocateBetween(bench, prospect)
        };
        if (bench.settings.isPaper() || Knob.of("star", 1) == 0) {
            return all;
        }
        all = java.util.Arrays.copyOf(all, all.length + 1);
        all[all.length - 1] = new SwapStar(bench, prospect);
        return all;
    }

    private boolean findsMove(int point, double noise) {
        prospect.begin(point, noise);
        for (Move move : moves) {
            move.earnings.calls++;
            move.scan();
        }
        bench.tally.evaluatedMoves += (long) moves.length * (prospect.within.size() + prospect.between.size());
        return prospect.hasFound();
    }

    private void apply(Move move) {
        Edit edit = prospect.edit;
        double cost = solution.totals.cost;
        revisitEnds(edit);
        edit.apply();
        revisitEnds(edit);
        revisit(prospect.point);
        revisitIfOverloaded(edit.one.trip(), 3);
        if (edit.trades()) {
            revisitIfOverloaded(edit.two.trip(), 3);
        }
        move.earnings.improved(cost - solution.totals.cost);
    }

    private void revisitIfOverloaded(Trip trip, int level) {
        if (WHOLE >= level || (WHOLE >= 1 && trip.overload > 0)) {
            for (int node = nodes.next[trip.opener]; node != trip.closer; node = nodes.next[node]) {
                revisit(node);
            }
        }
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
