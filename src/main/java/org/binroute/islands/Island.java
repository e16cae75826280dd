package org.binroute.islands;

import java.util.concurrent.TimeUnit;
import org.binroute.model.Objective;
import org.binroute.search.Hvns;
import org.binroute.search.Setting;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.strategy.Elite;
import org.binroute.search.strategy.Recombination;
import org.binroute.search.util.StopFlag;
import org.binroute.search.util.Tally;
import org.jspecify.annotations.Nullable;

/** One search, cut into short slices so that a worker can run several in turn. */
public final class Island {
    /** The iterations between two looks at the clock; also how rarely one is timed. */
    private static final int SLICE = 64;

    private static final long LEAST_PUBLISH_PERIOD = TimeUnit.MILLISECONDS.toNanos(5);

    /** Publishing copies the plan, so a large one is published less often. */
    private static final long PUBLISH_NANOS_A_POINT = 5_000;

    private final Budget budget;
    private final StopFlag stop;
    private final Hvns search;
    private final int index;
    private final Teams teams;
    private final @Nullable Profile profile;

    private final long publishPeriod;
    private final long begun;
    private final BestSoFar first;
    private volatile BestSoFar latest;
    private volatile Snapshot published;
    private long iterations;

    /** The epoch ends after so many iterations, or at this share of the budget. */
    private long due;

    private double dueProgress = 1;

    private long publishedImprovements;
    private Cooperation cooperation;
    private boolean hasBegun;
    private boolean finished;

    /** Builds the first solution, so call it on the island's worker. */
    Island(
            RunConfiguration configuration,
            int index,
            Migration<Elite> migration,
            Teams teams,
            StopFlag stop,
            @Nullable Profile profile) {
        this.stop = stop;
        this.profile = profile;
        budget = configuration.budget();
        this.index = index;
        this.teams = teams;
        long interval = migration.isOpen()
                ? (long) (configuration.settings().count(Setting.MIGRATION_INTERVAL)
                        * Recombination.epochLength(configuration.problem().instance))
                : Long.MAX_VALUE;
        search = Hvns.of(configuration.problem(), configuration.settings(), configuration.seedOf(index), stop);
        search.construct(configuration.start());
        cooperation = new EliteExchange(search, migration.endpoint(index), interval, profile);
        teams.offer(index, search);
        publishPeriod = Math.max(LEAST_PUBLISH_PERIOD, PUBLISH_NANOS_A_POINT * configuration.problem().instance.points);
        published = search.best();
        first = new BestSoFar(System.nanoTime(), 0, search.bestObjective());
        publishedImprovements = search.improvements();
        latest = first;
        begun = first.time();
    }

    public long iterations() {
        return iterations;
    }

    public long migrantsSent() {
        return cooperation.sent;
    }

    public long migrantsDropped() {
        return cooperation.dropped;
    }

    public long migrantsImproved() {
        return cooperation.improved;
    }

    public Tally tally() {
        return search.tally();
    }

    /** Any thread may call this. */
    BestSoFar first() {
        return first;
    }

    /** Any thread may call this. */
    BestSoFar latest() {
        return latest;
    }

    /** A plan at least as good as {@link #latest()} says. Any thread may call this. */
    Snapshot published() {
        return published;
    }

    boolean isFinished() {
        return finished;
    }

    /** Does a slice of work, and returns false if it had to wait for another island instead. */
    boolean step() {
        long now = System.nanoTime();
        if (budget.isPast(now) || iterations >= budget.iterations() || mustStop()) {
            return finish(now);
        }
        publishBest(now);
        if (!hasBegun && !begin()) {
            return false;
        }
        double progress = budget.progress(begun, now, iterations);
        if (iterations >= due || progress > dueProgress) {
            if (!cooperation.isReady(false)) {
                return false;
            }
            cooperation.exchange();
            due = Math.min(due, iterations) + cooperation.interval();
            dueProgress = progress + cooperation.mostShare();
        }
        double left = Math.min(
                (double) (due - iterations) / cooperation.interval(),
                (dueProgress - progress) / cooperation.mostShare());
        cooperation.advance(1 - left, progress);
        // These shakes count as iterations, so that epochs take equally long and islands seldom wait for each other.
        long shakes = search.advance(progress);
        iterations += Math.min(shakes, budget.iterations() - iterations - 1);
        long count = Math.min(SLICE, Math.min(budget.iterations() - iterations, due - iterations));
        long end = iterations + count;
        iterateAndTime();
        for (iterations++; iterations < end && !mustStop(); iterations++) {
            search.iterate();
        }
        return true;
    }

    private boolean begin() {
        hasBegun = teams.areFormed();
        if (hasBegun) {
            search.begin();
            Cooperation inTeam = teams.join(index, search);
            // A team's member needs a part at once, while an elite is sent only after an epoch.
            due = inTeam == null ? cooperation.interval() : 0;
            if (inTeam != null) {
                cooperation = inTeam;
                publishedImprovements = 0;
            }
        }
        return hasBegun;
    }

    private boolean finish(long now) {
        if (!stop.isRequested()) {
            if (!cooperation.isReady(true)) {
                return false;
            }
            search.finish();
        }
        finished = true;
        cooperation.close();
        publishBest(now);
        return true;
    }

    private boolean mustStop() {
        return stop.isRequested() || (budget.isOpenEnded() && search.hasConverged());
    }

    private void iterateAndTime() {
        long before = profile == null ? 0 : System.nanoTime();
        search.iterate();
        if (profile != null) {
            profile.recordIteration(System.nanoTime() - before);
        }
    }

    private void publishBest(long now) {
        if (cooperation.improvements() > publishedImprovements && (finished || now - latest.time() >= publishPeriod)) {
            publishedImprovements = cooperation.improvements();
            Objective objective = cooperation.bestObjective();
            published = cooperation.best();
            latest = new BestSoFar(now, iterations, objective);
        }
    }
}
