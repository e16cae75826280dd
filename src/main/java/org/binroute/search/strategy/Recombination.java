package org.binroute.search.strategy;

import org.binroute.search.StrategyParameters.Crossover;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.crossover.Donor;
import org.binroute.search.crossover.Region;
import org.binroute.search.crossover.RegionCrossover;
import org.binroute.search.data.Instance;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Operator;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;
import org.jspecify.annotations.Nullable;

/** Takes what is better in another solution: all of it if it is clearly cheaper, then the best regions of the loser. */
public final class Recombination extends Operator {
    /** How much cheaper another solution must be to take this one's place. */
    public double adoptionMargin;

    /** The share of the usual crossings to try. */
    public double effort = 1;

    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Incumbent incumbent;
    private final Improver improver;
    private final Rng random;
    private final StopFlag stop;
    private final Donor donor;
    private final Region region;
    private final @Nullable RegionCrossover crossover;

    /** Without an insertion to finish children with, it only adopts. */
    public Recombination(
            Solution solution,
            CostEvaluator evaluator,
            Incumbent incumbent,
            Improver improver,
            @Nullable BestInsertion insertion,
            Rng random,
            StopFlag stop) {
        super("MX1");
        this.solution = solution;
        this.evaluator = evaluator;
        this.incumbent = incumbent;
        this.improver = improver;
        this.random = random;
        this.stop = stop;
        donor = new Donor(solution);
        region = new Region(solution, donor);
        crossover = insertion == null ? null : new RegionCrossover(solution, evaluator, insertion, donor, random);
    }

    /** In usual epochs. Sending and reading an elite takes time in proportion to its size, so a large one goes seldom. */
    public static double epochLength(Instance instance) {
        return 1 + Math.floor(instance.calendar.planned / Crossover.VISITS_AN_EPOCH);
    }

    /** Returns whether the value fell. A new best plan takes this one's place unless it is clearly dearer. */
    public boolean absorb(Snapshot other) {
        double before = evaluator.value();
        Snapshot own = evaluator.snapshot();
        other.restore(solution);
        boolean isBest = incumbent.isBeaten();
        boolean adopted = evaluator.value() < before + (isBest ? adoptionMargin : -adoptionMargin);
        improver.conclude(adopted || isBest);
        if (isBest && !adopted) {
            // It is saved as the best plan, but a solution that is still at fault promises more.
            evaluator.adopt(own);
        }
        if (crossover != null) {
            donor.read(adopted ? own : other);
            double tries = effort
                    * Math.min(
                            Crossover.MOST_TRIES * epochLength(solution.instance),
                            Crossover.TRIES_A_TRIP * donor.trips());
            int first = random.below(donor.trips());
            int all = Crossover.TRIES_A_TRIP * donor.trips();
            for (int i = 0, tried = 0; i < all && tried < tries && !stop.isRequested(); i++) {
                int trip = (first + i) % donor.trips();
                if (!donor.isShared(trip)) {
                    tried++;
                    cross(crossover, trip);
                }
            }
        }
        return evaluator.value() < before - evaluator.scale.leastGain(before);
    }

    /**
     * Goes back to the best plan if the solution is dearer by more than a margin. A fault that lasts drives its penalty up until
     * any cure is accepted, and a cold search does not recover from that.
     */
    void fallBack(double margin) {
        if (solution.coverage.missing() == 0
                && incumbent.compareService() == 0
                && evaluator.value() > incumbent.cost() + margin) {
            evaluator.adopt(incumbent.snapshot());
        }
    }

    private void cross(RegionCrossover mx1, int trip) {
        region.grow(trip, 1 + random.below(Crossover.MOST_TRIPS));
        if (region.matches.get(0) == 0 || region.displaced.size() > Crossover.MOST_DISPLACED) {
            return;
        }
        earnings.calls++;
        double value = evaluator.value();
        double donorWeight = random.unit() < Crossover.BLENDED_SHARE ? 0.5 : 1;
        boolean accepted = mx1.apply(region, donorWeight)
                && improver.improve(value - evaluator.scale.leastGain(value), Crossover.HOPE * evaluator.scale.leg);
        improver.involve(this);
        improver.conclude(accepted);
        earnings.improvements += accepted ? 1 : 0;
    }
}
