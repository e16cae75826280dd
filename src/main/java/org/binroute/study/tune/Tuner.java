package org.binroute.study.tune;

import java.io.PrintWriter;
import java.util.List;
import org.binroute.model.InputException;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.Instance;
import org.binroute.study.campaign.InstanceFiles;
import org.binroute.study.campaign.Outline;

/** Races the candidates, then tries the winner against the defaults on seeds that had no part in choosing it. */
public final class Tuner {
    private static final long FIRST_FRESH_SEED = Outline.MAX_RUNS + 1L;
    private static final int FEWEST_CONFIRMATIONS = 8;
    private static final int MOST_CONFIRMATIONS = 50;

    private final Outline outline;
    private final SearchSpace space;
    private final Budget budget;
    private final int runs;
    private final int step;
    private final List<Instance> instances;

    /** Reads the instances, and refuses whatever is wrong with the input. */
    public Tuner(Tuning tuning) {
        Budget given = tuning.budget();
        if (given == null) {
            throw new InputException("tune needs a budget, such as --budget 1h or --budget '300 runs'");
        }
        budget = given;
        outline = tuning.outline();
        space = new SearchSpace(outline);
        runs = budget.runsOf(space.fixed());
        step = tuning.step();
        instances = List.copyOf(InstanceFiles.read(
                        tuning.outline().instances(), tuning.outline().rounding())
                .keySet());
    }

    public TuneReport run(CampaignRunner runner, PrintWriter log) {
        List<Candidate> candidates =
                space.candidates(outline.withJvm(space.fixed(), runner).on(runner.defaultThreads()));
        Candidate defaults = candidates.get(0);
        Race race = new Race(candidates, new Trials(runner, instances, 1), raceBudget(candidates.size()), log);
        runner.expectAtMost(runs);
        Candidate winner = race.run(step);

        Candidate freshWinner = new Candidate(defaults.variant(), winner.changes());
        Candidate freshDefaults = new Candidate(defaults.variant(), defaults.changes());
        if (!winner.changes().isEmpty()) {
            int pairs = Math.min(MOST_CONFIRMATIONS, (runs - race.spent()) / 2);
            log.println("Confirming " + winner.variant().label() + " on " + pairs + " fresh seeds.");
            runner.expectAtMost(2 * pairs);
            new Trials(runner, instances, FIRST_FRESH_SEED).bringTo(pairs, List.of(freshDefaults, freshWinner));
        }
        return new TuneReport(
                race,
                space.fixed(),
                defaults,
                freshWinner,
                freshWinner.against(freshDefaults),
                runs,
                runner.warnings());
    }

    /** Keeps about a fifth back for confirming. */
    private int raceBudget(int candidates) {
        if (candidates < 2) {
            throw new InputException("there is nothing to race: every value is fixed, or the same as the default");
        }
        int firstTest = candidates * Race.TRIALS_BEFORE_FIRST_TEST;
        int least = firstTest + 2 * FEWEST_CONFIRMATIONS;
        if (runs < least) {
            throw new InputException("a budget of " + budget.text() + " is too small for " + candidates
                    + " candidates; give at least " + budget.express(least, space.fixed()) + ", or race fewer values");
        }
        int pairs = Math.max(FEWEST_CONFIRMATIONS, Math.min(MOST_CONFIRMATIONS, runs / 10));
        return Math.max(firstTest, runs - 2 * pairs);
    }
}
