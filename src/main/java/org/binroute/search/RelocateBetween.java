package org.binroute.search;

/** Moves a point to another trip: after a neighbour (way 0) or before it (way 1). */
final class RelocateBetween extends Move {
    private final double[] nothing;

    RelocateBetween(Workbench bench, Prospect prospect) {
        super(bench, prospect, "relocate between");
        nothing = new double[bench.instance.compartments];
    }

    @Override
    void scan() {
        int point = prospect.point;
        for (int i = 0; i < prospect.between.size(); i++) {
            int neighbour = prospect.between.get(i);
            double after = prospect.detour(point, neighbour);
            double before = prospect.detour(point, nodes.prev[neighbour]);
            double distance = Math.min(after, before) - prospect.saving;
            Trip other = solution.trip(neighbour);
            if (prospect.isHopeful(distance, other)
                    && prospect.couldWin(
                            distance,
                            prospect.loadChange(other, nothing, 0, bench.instance.amounts, point * nothing.length))) {
                prospect.offer(this, neighbour, after <= before ? 0 : 1);
            }
        }
    }

    @Override
    void describe(int point, int neighbour, int way) {
        int target = way == 0 ? neighbour : nodes.prev[neighbour];
        edit.trade(nodes.prev[point], nodes.next[point], target, nodes.next[target], false);
    }
}
