package org.binroute.search;

/** Takes what is better in a migrant: the cheaper of the two solutions goes on, and is crossed with the other. */
final class Recombination extends Operator {
    private final int MOST_TRIPS = (int) Knob.of("xtrips", 16);
    private final int ROUNDS = (int) Knob.of("xrounds", 2);
    private final double BLEND = Knob.of("blend", 0.1);
    private final double ADOPT = Knob.of("adopt", 0);
    private final double MARGIN = Knob.of("xmargin", 0);
    private final int MOST_DISPLACED = (int) Knob.of("xdisp", 12);
    double progress;

    private final Improver improver;
    private final Donor donor;
    private final Region region;
    private final RegionCrossover crossover;
    private final boolean crosses;

    Recombination(Workbench bench, Improver improver) {
        super(bench, "MX1");
        this.improver = improver;
        donor = new Donor(bench.instance);
        region = new Region(solution, donor);
        crossover = new RegionCrossover(bench, donor);
        crosses = bench.settings.isOn(Setting.CROSSOVER);
    }

    /** Returns whether the value fell. */
    boolean absorb(Snapshot migrant) {
        double before = solution.value();
        Snapshot other = migrant;
        if (progress >= ADOPT) {
            Snapshot own = Snapshot.of(solution);
            migrant.restore(solution);
            bench.auditor.audit();
            boolean adopted = solution.value() < before || bench.incumbent.isBeaten();
            improver.conclude(adopted);
            other = adopted ? own : migrant;
        }
        if (crosses) {
            donor.read(other);
            for (int attempt = 0; attempt < ROUNDS * donor.trips() && !bench.stop.isRequested(); attempt++) {
                cross(attempt % donor.trips());
            }
        }
        return solution.value() < before * (1 - 1e-9);
    }

    private void cross(int trip) {
        if (donor.isShared(trip, solution)) {
            return;
        }
        region.grow(trip, 1 + random.below(MOST_TRIPS));
        if (region.matches.get(0) == Nodes.NONE || region.displaced.size() > MOST_DISPLACED) {
            return;
        }
        earnings.calls++;
        double value = solution.value();
        double limit = value * (1 - 1e-9);
        boolean accepted = crossover.apply(region, random.unit() < BLEND ? 0.5 : 1, limit + MARGIN * bench.prices.leg)
                && improver.improve(limit, Knob.of("xforce", 0) > 0);
        improver.conclude(accepted);
        if (accepted) {
            earnings.improved(value - solution.value());
        }
    }
}
