package org.binroute;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;
import org.binroute.islands.Island;
import org.binroute.islands.Profile;
import org.binroute.search.util.Operator;
import org.binroute.search.util.Tally;

/** The counters of a finished run. It keeps no island, so a result does not hold on to the search's memory. */
final class RunStatistics implements Statistics {
    private final Duration searchTime;
    private final SolverOptions options;
    private final List<Profile> profiles;
    private final List<Tally> tallies = new ArrayList<>();
    private long iterations;
    private long migrantsSent;
    private long migrantsDropped;
    private long migrantsImproved;

    RunStatistics(Duration searchTime, SolverOptions options, List<Island> islands, List<Profile> profiles) {
        this.searchTime = searchTime;
        this.options = options;
        this.profiles = profiles;
        for (Island island : islands) {
            tallies.add(island.tally());
            iterations += island.iterations();
            migrantsSent += island.migrantsSent();
            migrantsDropped += island.migrantsDropped();
            migrantsImproved += island.migrantsImproved();
        }
    }

    @Override
    public Duration searchTime() {
        return searchTime;
    }

    @Override
    public int threads() {
        return Math.min(options.threads(), options.islands());
    }

    @Override
    public int islands() {
        return options.islands();
    }

    @Override
    public long iterations() {
        return iterations;
    }

    @Override
    public long evaluatedMoves() {
        return tallies.stream()
                .mapToLong(tally -> tally.evaluatedMoves + tally.evaluatedInsertions)
                .sum();
    }

    @Override
    public long allocatedBytes() {
        return profiles.stream().mapToLong(profile -> profile.allocatedBytes).sum();
    }

    @Override
    public long migrantsSent() {
        return migrantsSent;
    }

    @Override
    public long migrantsDropped() {
        return migrantsDropped;
    }

    @Override
    public long migrantsImproved() {
        return migrantsImproved;
    }

    @Override
    public List<Operator> operators() {
        Map<String, Operator> byName = new LinkedHashMap<>();
        for (Tally tally : tallies) {
            for (Tally.Earnings earned : tally.operators()) {
                Operator operator = new Operator(earned.name, earned.calls, earned.improvements, earned.gain);
                byName.merge(earned.name, operator, RunStatistics::sum);
            }
        }
        return List.copyOf(byName.values());
    }

    @Override
    public List<Double> infeasibleShares() {
        List<Double> shares = new ArrayList<>();
        for (int stage = 0; stage < Tally.STAGES; stage++) {
            double infeasible = 0;
            double all = 0;
            for (Tally tally : tallies) {
                infeasible += (double) tally.infeasibleByStage[stage];
                all += (double) tally.iterationsByStage[stage];
            }
            shares.add(infeasible / all);
        }
        return List.copyOf(shares);
    }

    @Override
    public Histogram iterationTimes() {
        Histogram merged = new Profile().iterationTimes;
        profiles.forEach(profile -> merged.add(profile.iterationTimes));
        return merged;
    }

    @Override
    public Histogram migrationDelays() {
        Histogram merged = new Profile().migrationDelays;
        profiles.forEach(profile -> merged.add(profile.migrationDelays));
        return merged;
    }

    /** The stages count only the loop's own iterations, so they give the shape, and the islands give the total. */
    List<Long> pace() {
        long[] untilEndOf = new long[Tally.STAGES];
        long counted = 0;
        for (int stage = 0; stage < Tally.STAGES; stage++) {
            for (Tally tally : tallies) {
                counted += tally.iterationsByStage[stage];
            }
            untilEndOf[stage] = counted;
        }
        double scale = counted == 0 ? 0 : (double) iterations / tallies.size() / counted;
        List<Long> pace = new ArrayList<>();
        long before = 0;
        for (long count : untilEndOf) {
            long scaled = Math.round(scale * (double) count);
            pace.add(scaled - before);
            before = scaled;
        }
        return List.copyOf(pace);
    }

    private static Operator sum(Operator one, Operator other) {
        return new Operator(
                one.name(),
                one.calls() + other.calls(),
                one.improvements() + other.improvements(),
                one.gain() + other.gain());
    }
}
