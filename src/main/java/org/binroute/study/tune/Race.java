package org.binroute.study.tune;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.study.campaign.PairedDifference;

/**
 * Gives the candidates trial after trial, and drops each as soon as a paired test finds it worse than the leader. They
 * begin with one change each; halfway, combinations of the changes that look helpful join and catch up.
 */
final class Race {
    static final int TRIALS_BEFORE_FIRST_TEST = 5;

    /** Stricter than the usual 5%, because the test is made again after every step. */
    private static final double DROP_LEVEL = 0.025;

    /** Lenient: a combination must still win the race. */
    private static final double HELPFUL_LEVEL = 0.25;

    private final Trials trials;
    private final int budget;
    private final PrintWriter log;
    private final Candidate defaults;
    private final List<Candidate> field;
    private final List<Candidate> alive;

    /** The first candidate is the defaults. The budget is in runs, and covers the first test. */
    Race(List<Candidate> candidates, Trials trials, int budget, PrintWriter log) {
        this.trials = trials;
        this.budget = budget;
        this.log = log;
        defaults = candidates.get(0);
        field = new ArrayList<>(candidates);
        alive = new ArrayList<>(candidates);
    }

    /** Returns the leader at the end. */
    Candidate run(int step) {
        advanceTo(TRIALS_BEFORE_FIRST_TEST);
        advanceWithin(budget / 2, step);
        enterCombinations();
        advanceWithin(budget, step);
        return leader();
    }

    /** All that took part, the survivors first. */
    List<Candidate> standings() {
        return field.stream()
                .sorted(Comparator.comparing((Candidate candidate) -> !survived(candidate))
                        .thenComparing(bestFirstAgainst(leader())))
                .toList();
    }

    boolean survived(Candidate candidate) {
        return alive.contains(candidate);
    }

    int spent() {
        return field.stream().mapToInt(Candidate::runs).sum();
    }

    private void advanceWithin(int limit, int step) {
        while (alive.size() > 1 && spent() + alive.size() <= limit) {
            advanceTo(leader().runs() + Math.min(step, (limit - spent()) / alive.size()));
        }
    }

    private void advanceTo(int count) {
        trials.bringTo(count, alive);
        Candidate leader = leader();
        alive.removeIf(candidate -> candidate.against(leader).isWorse(DROP_LEVEL));
        log.println("After " + count + " trials, " + alive.size() + " of " + field.size() + " candidates are left; "
                + leader.variant().label() + " leads.");
    }

    /** The earliest of equals, which favours the defaults. */
    private Candidate leader() {
        return alive.stream().min(bestFirstAgainst(alive.get(0))).orElseThrow();
    }

    private static Comparator<Candidate> bestFirstAgainst(Candidate yardstick) {
        return Comparator.comparing(candidate -> candidate.against(yardstick), PairedDifference.BEST_FIRST);
    }

    /** The best two changes together, the best three, and so on, while half of the remaining budget pays for them. */
    private void enterCombinations() {
        int count = leader().runs();
        int affordable = (budget - spent()) / 2 / count;
        Map<String, String> combined = new LinkedHashMap<>();
        List<Candidate> combinations = new ArrayList<>();
        for (Candidate helpful : helpfulChanges()) {
            int before = combined.size();
            helpful.changes().forEach(combined::putIfAbsent);
            if (before > 0 && combined.size() > before && combinations.size() < affordable) {
                combinations.add(new Candidate(defaults.variant(), new LinkedHashMap<>(combined)));
            }
        }
        if (!combinations.isEmpty()) {
            field.addAll(combinations);
            alive.addAll(combinations);
            advanceTo(count);
        }
    }

    private List<Candidate> helpfulChanges() {
        return field.stream()
                .filter(candidate -> candidate.against(defaults).isBetter(HELPFUL_LEVEL))
                .sorted(bestFirstAgainst(defaults))
                .toList();
    }
}
