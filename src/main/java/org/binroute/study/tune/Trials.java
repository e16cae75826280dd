package org.binroute.study.tune;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.Instance;
import org.binroute.study.campaign.Run;
import org.binroute.study.campaign.RunResult;

/** An endless row of trials, each an instance with a seed of its own. The instances take turns. */
record Trials(CampaignRunner runner, List<Instance> instances, long firstSeed) {
    /** Gives each candidate those of the first {@code count} trials that it has not had. */
    void bringTo(int count, List<Candidate> candidates) {
        List<Run> runs = new ArrayList<>();
        List<Candidate> owners = new ArrayList<>();
        for (int trial = candidates.stream().mapToInt(Candidate::runs).min().orElse(count); trial < count; trial++) {
            List<Candidate> order = new ArrayList<>(candidates);
            Collections.rotate(order, -trial);
            for (Candidate candidate : order) {
                if (candidate.runs() <= trial) {
                    runs.add(new Run(instances.get(trial % instances.size()), candidate.variant(), firstSeed + trial));
                    owners.add(candidate);
                }
            }
        }
        List<RunResult> results = runner.run(runs);
        for (int index = 0; index < results.size(); index++) {
            RunResult result = results.get(index);
            result.failure().ifPresent(reason -> {
                throw new IllegalStateException(result.run() + " failed: " + reason);
            });
            owners.get(index).add(result);
        }
    }
}
