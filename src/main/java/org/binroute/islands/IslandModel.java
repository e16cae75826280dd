package org.binroute.islands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.binroute.search.Setting;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.strategy.Elite;
import org.binroute.search.util.StopFlag;
import org.jspecify.annotations.Nullable;

/** Starts the workers, watches them from the calling thread, and ends the run. Used once. */
public class IslandModel {
    private static final long WATCH_PERIOD = TimeUnit.MILLISECONDS.toNanos(20);

    /** How long a cancelled run waits for its first plan, before it settles for a part of one. */
    private static final long FIRST_PLAN_GRACE = TimeUnit.SECONDS.toNanos(1);

    private final RunConfiguration configuration;
    private final StopFlag cancellation;
    private final StopFlag stop = new StopFlag();
    private final AtomicReferenceArray<@Nullable Island> islands;
    private final List<Worker> workers = new ArrayList<>();
    private final List<Profile> profiles = new ArrayList<>();
    private @Nullable BestSoFar best;
    private boolean interrupted;

    public IslandModel(RunConfiguration configuration, StopFlag cancellation) {
        this.configuration = configuration;
        this.cancellation = cancellation;
        islands = new AtomicReferenceArray<>(configuration.islands());
    }

    /**
     * Runs until the budget is spent, the run is cancelled or this thread is interrupted. The listener hears of each
     * new best on this thread.
     *
     * @throws IllegalStateException if an island failed
     */
    public void run(Consumer<BestSoFar> listener) {
        try {
            startWorkers();
            watch(listener);
        } finally {
            stop.request();
            for (Worker worker : workers) {
                // It may be waiting for a turn.
                worker.interrupt();
                while (worker.isAlive()) {
                    await(worker, WATCH_PERIOD);
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        for (Worker worker : workers) {
            if (worker.failure() != null) {
                throw new IllegalStateException("an island failed: " + worker.failure(), worker.failure());
            }
        }
        report(listener);
    }

    /** The islands that were started. */
    public List<Island> islands() {
        List<Island> started = new ArrayList<>();
        for (int i = 0; i < islands.length(); i++) {
            Island island = islands.get(i);
            if (island != null) {
                started.add(island);
            }
        }
        return started;
    }

    /** One for each worker of a profiled run. */
    public List<Profile> profiles() {
        return profiles;
    }

    public Snapshot bestSnapshot() {
        Snapshot cheapest = Snapshot.empty(configuration.problem().instance);
        for (Island island : islands()) {
            Snapshot candidate = island.best();
            cheapest = candidate.objective().isBetterThan(cheapest.objective()) ? candidate : cheapest;
        }
        return cheapest;
    }

    /** The best plan that an island has published. Any thread may call this, during the run. */
    public Optional<Snapshot> published() {
        return islands().stream().map(Island::published).min(Comparator.comparing(Snapshot::objective));
    }

    private void startWorkers() {
        Topology topology =
                Topology.valueOf(configuration.settings().text(Setting.TOPOLOGY).toUpperCase(Locale.ROOT));
        Migration<Elite> migration = new Migration<>(
                configuration.islands(), topology, !configuration.budget().timed());
        Teams teams = new Teams(configuration, topology != Topology.NONE);
        int threads = Math.min(configuration.threads(), configuration.islands());
        for (int thread = 0; thread < threads; thread++) {
            int[] indices = new int[(configuration.islands() - thread + threads - 1) / threads];
            for (int i = 0; i < indices.length; i++) {
                indices[i] = thread + i * threads;
            }
            Profile profile = configuration.profiled() ? new Profile() : null;
            if (profile != null) {
                profiles.add(profile);
            }
            Turns turns = new Turns(configuration.turns());
            Worker worker =
                    new Worker(indices, index -> createIsland(index, migration, teams, profile), turns, stop, profile);
            workers.add(worker);
            worker.start();
        }
    }

    Island createIsland(int index, Migration<Elite> migration, Teams teams, @Nullable Profile profile) {
        Island island = new Island(configuration, index, migration, teams, stop, profile);
        islands.set(index, island);
        return island;
    }

    private void watch(Consumer<BestSoFar> listener) {
        Budget budget = configuration.budget();
        long lastUncancelled = System.nanoTime();
        for (Worker worker : workers) {
            while (worker.isAlive()) {
                long now = System.nanoTime();
                report(listener);
                boolean cancelled = cancellation.isRequested() || interrupted;
                lastUncancelled = cancelled ? lastUncancelled : now;
                boolean due = budget.isPast(now) || cancelled;
                // Late is better than empty, so no deadline cuts the first plan short.
                if (due && (best != null || now - lastUncancelled > FIRST_PLAN_GRACE)) {
                    return;
                }
                boolean endsSoon = budget.isPast(now + WATCH_PERIOD) && !due;
                await(worker, endsSoon ? budget.deadline() - now : WATCH_PERIOD);
            }
        }
    }

    private void report(Consumer<BestSoFar> listener) {
        BestSoFar leader = best;
        for (Island island : islands()) {
            if (leader == null) {
                leader = island.first();
                best = leader;
                listener.accept(leader);
            }
            BestSoFar latest = island.latest();
            leader = latest.isBetterThan(leader) ? latest : leader;
        }
        if (leader != null && best != null && leader.isBetterThan(best)) {
            best = leader;
            listener.accept(leader);
        }
    }

    private void await(Worker worker, long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedJoin(worker, nanos);
        } catch (InterruptedException e) {
            interrupted = true;
        }
    }
}
