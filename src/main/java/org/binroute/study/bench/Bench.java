package org.binroute.study.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.binroute.model.InputException;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.Instance;
import org.binroute.study.campaign.InstanceFiles;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Run;
import org.binroute.study.campaign.Variant;
import org.jspecify.annotations.Nullable;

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
        List<Entrant> settled = settled(runner);
        Results results = Results.of(campaign, settled, runner.run(runs(settled)), references);
        Map<String, BestKnown> best = results.bestKnown();
        Function<Variant, Series> runAlone = variant -> {
            List<Entrant> alone = List.of(new Entrant(variant, variant.label(), false));
            return Results.of(campaign, alone, runner.run(runs(alone)), best)
                    .series()
                    .get(0);
        };
        List<Scaling> scalings = Stream.of(Variant.CORES, Variant.THREADS)
                .flatMap(option -> results.familiesAlong(option).stream())
                .filter(family -> family.first().variant().isTimed())
                .map(family -> Scaling.measure(family, campaign.sizing().mostTimes(family), runAlone))
                .toList();
        return new BenchReport(campaign, results, scalings, runner.warnings());
    }

    /** Sends each variant's runs to a service, so many at once or else as many as fill its threads. */
    public ServiceReport drive(ServiceClient service, @Nullable Integer clients) throws InterruptedException {
        entrants.forEach(entrant -> ServiceClient.requireSendable(entrant.variant()));
        int threads = service.awaitWarm();
        List<ServiceClient.Load> loads = new ArrayList<>();
        for (Entrant entrant : entrants) {
            Variant variant = entrant.variant().withThreadsUnlessSet(threads);
            if (variant.options().threads() > threads) {
                throw new InputException("--threads: the service has only " + threads);
            }
            int atOnce = clients == null ? threads / variant.options().threads() : clients;
            loads.add(service.load(runs(List.of(entrant.as(variant))), atOnce));
        }
        return new ServiceReport(loads, references, campaign.targetGap());
    }

    private List<Entrant> settled(CampaignRunner runner) {
        List<Entrant> settled = new ArrayList<>();
        for (Entrant entrant : entrants) {
            settled.add(entrant.as(
                    campaign.outline().withJvm(entrant.variant(), runner).on(runner.defaultThreads())));
        }
        if (campaign.sizing().checkForecast()) {
            List<Entrant> forecasts = settled.stream()
                    .flatMap(entrant -> entrant.forecast().stream())
                    .toList();
            if (forecasts.isEmpty()) {
                throw new InputException("--check-forecast needs --cores with a count above 1 that can run for real; "
                        + "a run has " + runner.defaultThreads() + " here");
            }
            settled.addAll(forecasts);
        }
        return settled;
    }

    /** Variants take turns, and turns at going first, so that a machine's drift falls on all of them alike. */
    private List<Run> runs(List<Entrant> field) {
        List<Run> runs = new ArrayList<>();
        List<Entrant> order = new ArrayList<>(field);
        for (long seed : campaign.seeds()) {
            for (Instance instance : instances) {
                order.forEach(entrant -> runs.add(new Run(instance, entrant.variant(), seed)));
                Collections.rotate(order, -1);
            }
        }
        return runs;
    }

    List<Run> runs() {
        return runs(entrants);
    }
}
