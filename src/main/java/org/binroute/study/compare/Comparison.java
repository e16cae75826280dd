package org.binroute.study.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.Instance;
import org.binroute.study.campaign.InstanceFiles;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Run;
import org.binroute.study.campaign.RunResult;
import org.jspecify.annotations.Nullable;

/**
 * Solves every scenario twice for each problem and seed: from nothing or today's rounds, then from the best plan of any scenario that
 * keeps its rules. It ends on the best such plan again. So relaxing a rule never costs more, and all scenarios get
 * the same budget.
 */
public final class Comparison {
    static final String BASE = "base";

    /** Every plan is checked under every scenario, which grows with the square. */
    private static final int MAX_VARIANTS = 100;

    private static final int ROUNDS = 2;

    private final Question question;
    private final List<Scenario> scenarios = new ArrayList<>();

    private final @Nullable Today today;

    /** The first round: by problem, then by seed, then by scenario. */
    private final List<Run> coldRuns = new ArrayList<>();

    private final Set<String> warnings = new LinkedHashSet<>();

    /** Reads and changes all the problems, so that bad input is refused before anything is solved. */
    public Comparison(Question question) {
        this.question = question;
        List<Instance> originals = List.copyOf(
                InstanceFiles.read(question.problems(), question.rounding()).keySet());
        Path todayFile = question.today();
        if (todayFile != null && originals.size() > 1) {
            throw new InputException("today's rounds belong to one problem, but there are " + originals.size());
        }
        today = todayFile == null
                ? null
                : Today.read(todayFile, originals.get(0).problem());
        scenarios.add(question.base().labelled(BASE));
        (question.variants().isEmpty() ? usualVariants(originals) : question.variants())
                .forEach(variant -> scenarios.add(variant.over(question.base())));
        requireSensibleScenarios(originals.size());
        originals.forEach(this::planRuns);
    }

    public ComparisonReport run(CampaignRunner runner) {
        runner.expectAtMost(ROUNDS * coldRuns.size());
        List<Answer> starts = shareBestPlans(runner.run(coldRuns));
        List<Run> warmRuns = IntStream.range(0, coldRuns.size())
                .mapToObj(i -> coldRuns.get(i).startingFrom(starts.get(i).plan()))
                .toList();
        List<RunResult> results = runner.run(warmRuns);
        List<Answer> answers = shareBestPlans(results);
        List<Trial> trials = IntStream.range(0, answers.size())
                .mapToObj(i -> new Trial(results.get(i), answers.get(i), answers.get(firstOfGroup(i))))
                .toList();
        return new ComparisonReport(question, trials, List.copyOf(warnings), today);
    }

    private void planRuns(Instance original) {
        List<Instance> changed = scenarios.stream()
                .map(scenario -> Instance.of(
                        original.name(),
                        scenario.applyTo(
                                original.problem(),
                                warning -> warnings.add("Warning for '" + scenario.label() + "': " + warning + "."))))
                .toList();
        for (long seed : question.seeds()) {
            for (int i = 0; i < scenarios.size(); i++) {
                coldRuns.add(new Run(
                        changed.get(i),
                        question.solver().labelled(scenarios.get(i).label()),
                        seed,
                        today == null ? null : today.text()));
            }
        }
    }

    /** For each run, the best plan that it may use among those of the same problem and seed; its own wins a tie. */
    private List<Answer> shareBestPlans(List<RunResult> results) {
        List<Answer> own = results.stream().map(Comparison::answerOf).toList();
        List<Answer> best = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            List<Answer> candidates = new ArrayList<>(own.subList(firstOfGroup(i), firstOfGroup(i) + scenarios.size()));
            candidates.add(0, candidates.remove(i - firstOfGroup(i)));
            best.add(Answer.bestFor(results.get(i).run().instance().problem(), candidates));
        }
        return best;
    }

    /** The index of the base's run for the same problem and seed. */
    private int firstOfGroup(int run) {
        return run - run % scenarios.size();
    }

    private static Answer answerOf(RunResult result) {
        Run run = result.run();
        return Answer.of(
                run.instance().problem(),
                result.plan(),
                result.planFile(),
                run.variant().label());
    }

    private List<Scenario> usualVariants(List<Instance> originals) {
        // A fault of the base must be named, not pass for that of every variant.
        originals.forEach(original -> question.base().applyTo(original.problem()));
        return Factor.ALL.stream()
                .flatMap(factor -> factor.usualValues().stream().map(value -> Scenario.of(factor, value)))
                .filter(variant -> originals.stream().allMatch(original -> applies(variant, original.problem())))
                .toList();
    }

    private boolean applies(Scenario variant, Problem problem) {
        try {
            variant.over(question.base()).applyTo(problem);
            return true;
        } catch (InputException meaningless) {
            return false;
        }
    }

    private void requireSensibleScenarios(int problems) {
        int variants = scenarios.size() - 1;
        if (variants == 0) {
            throw new InputException("none of the usual variants applies; name one, such as --fleet 5 or --shift 480");
        }
        if (variants > MAX_VARIANTS) {
            throw new InputException(variants + " variants are more than the limit of " + MAX_VARIANTS);
        }
        long runs = (long) ROUNDS * problems * question.seeds().size() * scenarios.size();
        if (runs > Outline.MAX_RUNS) {
            throw new InputException(runs + " runs are more than the limit of " + Outline.MAX_RUNS);
        }
        Set<String> labels = new HashSet<>();
        for (Scenario scenario : scenarios) {
            if (!labels.add(scenario.label())) {
                throw new InputException("two scenarios are called '" + scenario.label() + "'");
            }
        }
    }
}
