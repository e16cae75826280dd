package org.binroute.islands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    private final List<Watchdog> watchdogs = new ArrayList<>();
    private final List<Profile> profiles = new ArrayList<>();
    private @Nullable BestSoFar best;
    private @Nullable Throwable failure;
    private boolean interrupted;

    public IslandModel(RunConfiguration configuration, StopFlag cancellation) {
        this.configuration = configuration;
        this.cancellation = cancellation;
        islands = new AtomicReferenceArray<>(configuration.islands());
    }

    /**
     * Runs until the budget is spent, the run is cancelled, this thread is interrupted or an island fails. The listener
     * hears of each new best on this thread.
     */
    public void run(Consumer<BestSoFar> listener) {
        try {
            startWorkers();
            watch(listener);
        } finally {
            stopWorkers();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        report(listener);
    }

    /** What an island has thrown, or where it has stalled; null after a sound run. */
    public @Nullable Throwable failure() {
        return failure;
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

    /**
     * Each island's best plan, the best first, and last the plan with no routes. An island publishes its best as it
     * finishes, so this never reads one that has failed or is still stuck. Any thread may call this, at any time.
     */
    public List<Snapshot> published() {
        List<Snapshot> plans = new ArrayList<>();
        for (Island island : islands()) {
            Snapshot plan = island.published();
            int rank = 0;
            while (rank < plans.size()
                    && !plan.objective().isBetterThan(plans.get(rank).objective())) {
                rank++;
            }
            plans.add(rank, plan);
        }
        plans.add(Snapshot.empty(configuration.problem().instance));
        return plans;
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
            watchdogs.add(new Watchdog(worker, WATCH_PERIOD));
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
                if (hasFailed() || (due && (best != null || now - lastUncancelled > FIRST_PLAN_GRACE))) {
                    return;
                }
                boolean endsSoon = budget.isPast(now + WATCH_PERIOD) && !due;
                await(worker, endsSoon ? budget.deadline() - now : WATCH_PERIOD);
            }
        }
    }

    private boolean hasFailed() {
        for (Watchdog watchdog : watchdogs) {
            if (failure == null && watchdog.hasStalled(Watchdog.whileRunning(points()))) {
                failure = watchdog.stall();
            }
        }
        return failure != null || stop.isRequested();
    }

    /** A worker that does not stop is left behind. It is a daemon, and touches nothing that is read afterwards. */
    private void stopWorkers() {
        stop.request();
        for (Worker worker : workers) {
            // It may be waiting for a turn.
            worker.interrupt();
        }
        for (int i = 0; i < workers.size(); i++) {
            Worker worker = workers.get(i);
            Watchdog watchdog = watchdogs.get(i);
            watchdog.restart();
            while (worker.isAlive() && !watchdog.hasStalled(Watchdog.whileStopping(points()))) {
                await(worker, WATCH_PERIOD);
            }
            if (failure == null) {
                failure = worker.isAlive() ? watchdog.stall() : worker.failure();
            }
        }
    }

    private int points() {
        return configuration.problem().instance.points;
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
