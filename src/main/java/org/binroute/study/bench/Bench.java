package org.binroute.study.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.InputException;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.Instance;
import org.binroute.study.campaign.InstanceFiles;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Run;

/** A campaign whose input has all been read and found good. */
public final class Bench {
    private final Campaign campaign;
    private final List<Entrant> entrants;
    private final List<Instance> instances;
    private final Map<String, BestKnown> references = new HashMap<>();

    public Bench(Campaign campaign) {
        this.campaign = campaign;
        entrants = Entrant.allOf(campaign);
        List<Path> files = campaign.outline().instances();
        long runs = (long) entrants.size() * files.size() * campaign.seeds().size();
        if (runs > Outline.MAX_RUNS) {
            throw new InputException("the campaign has " + runs + " runs; the limit is " + Outline.MAX_RUNS);
        }
        Map<Instance, Path> read = InstanceFiles.read(files, campaign.outline().rounding());
        instances = List.copyOf(read.keySet());
        read.forEach((instance, file) ->
                ReferenceFile.lookUp(file).ifPresent(best -> references.put(instance.name(), best)));
    }

    public BenchReport run(CampaignRunner runner) {
        Results results = Results.of(campaign, entrants, runner.run(runs()), references);
        return new BenchReport(results, campaign.outline().warmUp());
    }

    /** Variants take turns, and turns at going first, so that a machine's drift falls on all of them alike. */
    List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        List<Entrant> order = new ArrayList<>(entrants);
        for (long seed : campaign.seeds()) {
            for (Instance instance : instances) {
                order.forEach(entrant -> runs.add(new Run(instance, entrant.variant(), seed)));
                Collections.rotate(order, -1);
            }
        }
        return runs;
    }
}
