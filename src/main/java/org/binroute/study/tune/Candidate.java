package org.binroute.study.tune;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.binroute.study.campaign.Machine;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.RunResult;
import org.binroute.study.campaign.Variant;

/** Some changes to the defaults, and the runs that they have had. All candidates meet the same trials in turn. */
final class Candidate {
    private final Map<String, String> changes;
    private final Variant variant;
    private final List<RunResult> results = new ArrayList<>();

    Candidate(Variant defaults, Map<String, String> changes) {
        this.changes = changes;
        String label = changes.entrySet().stream().map(String::valueOf).collect(joining(" "));
        variant = defaults.withAll(changes).labelled(changes.isEmpty() ? "defaults" : label);
    }

    Map<String, String> changes() {
        return changes;
    }

    Variant variant() {
        return variant;
    }

    int runs() {
        return results.size();
    }

    void add(RunResult result) {
        results.add(result);
    }

    boolean searched() {
        return results.stream().noneMatch(RunResult::madeNoIteration);
    }

    List<Machine> machines() {
        return results.stream()
                .map(result -> result.measurement().machine())
                .distinct()
                .toList();
    }

    /** On the trials that both have had. */
    PairedDifference against(Candidate other) {
        int shared = Math.min(runs(), other.runs());
        return PairedDifference.between(results.subList(0, shared), other.results.subList(0, shared));
    }
}
