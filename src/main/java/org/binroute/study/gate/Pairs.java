package org.binroute.study.gate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.io.text.Durations;
import org.binroute.model.InputException;
import org.binroute.model.Objective;
import org.binroute.study.campaign.Machine;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.StoredRun;
import org.binroute.study.campaign.Variant;

/**
 * The runs of one variant that were made on both sides, in the same order.
 *
 * @param failed the pairs that were left out because a run failed
 * @param unpaired the runs that only one side has
 */
record Pairs(String label, List<StoredRun> before, List<StoredRun> after, int failed, int unpaired) {
    static Pairs of(Side before, Side after) {
        List<StoredRun> earlier = new ArrayList<>();
        List<StoredRun> later = new ArrayList<>();
        List<String> shared = before.runs().keySet().stream()
                .filter(after.runs()::containsKey)
                .toList();
        for (String trial : shared) {
            Side.Entry one = Objects.requireNonNull(before.runs().get(trial));
            Side.Entry other = Objects.requireNonNull(after.runs().get(trial));
            if (!one.content().isEmpty()
                    && !other.content().isEmpty()
                    && !one.content().equals(other.content())) {
                throw new InputException(trial + ": the two sides solved different files of that name");
            }
            if (one.stored() != null && other.stored() != null) {
                earlier.add(one.stored());
                later.add(other.stored());
                requireSameBudget(trial, one.stored(), other.stored());
            }
        }
        int unpaired = before.runs().size() + after.runs().size() - 2 * shared.size();
        return new Pairs(after.label(), earlier, later, shared.size() - earlier.size(), unpaired);
    }

    private static void requireSameBudget(String trial, StoredRun before, StoredRun after) {
        if (!budgetOf(before).equals(budgetOf(after))) {
            throw new InputException(trial + ": the budget was " + budgetOf(before) + " before and " + budgetOf(after)
                    + " after, so the runs cannot be compared");
        }
    }

    private static String budgetOf(StoredRun run) {
        List<String> limits = new ArrayList<>();
        Variant variant = new Variant("", run.variant());
        variant.value(Variant.TIME)
                .ifPresent(time -> limits.add(Durations.parse(time).toMillis() + " ms"));
        variant.value(Variant.ITERATIONS).ifPresent(count -> limits.add(count + " iterations"));
        return limits.isEmpty() ? "the default" : String.join(" or ", limits);
    }

    PairedDifference cost() {
        return PairedDifference.ofObjectives(objectives(after), objectives(before));
    }

    PairedDifference wallTime() {
        return PairedDifference.of(IntStream.range(0, before.size())
                .mapToDouble(pair -> PairedDifference.percent(
                        after.get(pair).measurement().seconds(),
                        before.get(pair).measurement().seconds()))
                .toArray());
    }

    int seeds() {
        return (int) before.stream().mapToLong(StoredRun::seed).distinct().count();
    }

    /** What sets the sides apart, besides their builds and the spelling of their budget. */
    Set<String> otherDifferences() {
        Set<String> differences = new TreeSet<>();
        for (int pair = 0; pair < before.size(); pair++) {
            Map<String, String> one = conditions(before.get(pair));
            Map<String, String> other = conditions(after.get(pair));
            Stream.concat(one.keySet().stream(), other.keySet().stream())
                    .filter(name -> !Objects.equals(one.get(name), other.get(name)))
                    .forEach(name -> differences.add(name + " is " + one.getOrDefault(name, "not set") + " before and "
                            + other.getOrDefault(name, "not set") + " after"));
        }
        return differences;
    }

    private static Map<String, String> conditions(StoredRun run) {
        Map<String, String> conditions = new HashMap<>(run.variant());
        Stream.of(Variant.LAUNCHER, Variant.TIME).forEach(conditions::remove);
        conditions.put(Variant.JVM, new Variant("", run.variant()).way().toString());
        Machine machine = run.measurement().machine();
        conditions.put("the machine", machine.cpu() + " x " + machine.cores() + " with " + machine.jvm());
        return conditions;
    }

    private static List<Objective> objectives(List<StoredRun> runs) {
        return runs.stream().map(run -> run.measurement().objective()).toList();
    }
}
