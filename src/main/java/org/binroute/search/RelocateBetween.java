package org.binroute.search;

/** Moves a point to another trip: after a neighbour (way 0) or before it (way 1). */
final class RelocateBetween extends Move {
    private final long[] amounts;

    RelocateBetween(Workbench bench, Prospect prospect) {
        super(bench, prospect, "relocate between");
        amounts = bench.instance.packed.amounts;
    }

    @Override
    void scan() {
        int point = prospect.point;
        double saving = sketch.saving[point];
        for (int i = 0; i < prospect.between.size(); i++) {
            int neighbour = prospect.between.get(i);
            double withoutDetour = prospect.loadChange(solution.trip(neighbour), -amounts[point]) - saving;
            if (withoutDetour < prospect.reach) {
                double after = prospect.detour(point, neighbour);
                double before = prospect.detour(point, nodes.prev[neighbour]);
                if (withoutDetour + Math.min(after, before) < prospect.reach) {
                    prospect.offer(this, neighbour, after <= before ? 0 : 1);
                }
            }
        }
    }

    @Override
    void describe(int point, int neighbour, int way) {
        int target = way == 0 ? neighbour : nodes.prev[neighbour];
        edit.trade(nodes.prev[point], nodes.next[point], target, nodes.next[target], false);
    }
}
