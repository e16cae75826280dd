package org.binroute.search;

/** Takes what is better in another solution: all of it if it is clearly cheaper, and then the best regions of the loser. */
final class Recombination extends Operator {
    private static final int MOST_TRIPS = 10;
    private static final int MOST_DISPLACED = 24;
    private static final int TRIES_A_TRIP = 2;

    /** Keeps a migration of thousands of points well below the work of an epoch. */
    private static final int MOST_TRIES = 80;

    /** The share of children that blend both parents' orders; the others take the donor's. */
    private static final double BLENDED_SHARE = 0.1;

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
        Snapshot own = Snapshot.of(solution);
        migrant.restore(solution);
        bench.auditor.audit();
        boolean adopted = solution.value() < before - bench.adoptionMargin || bench.incumbent.isBeaten();
        improver.conclude(adopted);
        if (crosses) {
            donor.read(adopted ? own : migrant);
            // In haste an epoch is cheap, and a crossing must stay a small part of it.
            double tries = bench.leisure * bench.leisure * Math.min(MOST_TRIES, TRIES_A_TRIP * donor.trips());
            int first = random.below(donor.trips());
            for (int i = 0; i < tries && !bench.stop.isRequested(); i++) {
                cross((first + i) % donor.trips());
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
        boolean accepted =
                crossover.apply(region, random.unit() < BLENDED_SHARE ? 0.5 : 1) && improver.improve(limit, true);
        improver.conclude(accepted);
        if (accepted) {
            earnings.improved(value - solution.value());
        }
    }
}
