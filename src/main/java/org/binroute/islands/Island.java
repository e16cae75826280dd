package org.binroute.islands;

import java.util.concurrent.TimeUnit;
import org.binroute.search.Elite;
import org.binroute.search.Hvns;
import org.binroute.search.Setting;
import org.binroute.search.solution.Snapshot;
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
    private final Migration<Elite>.Endpoint endpoint;
    private final @Nullable Profile profile;
    private final long interval;
    private final long publishPeriod;
    private final long begun;
    private final BestSoFar first;
    private volatile BestSoFar latest;
    private volatile Snapshot published;
    private long iterations;
    private long epoch;
    private long publishedImprovements;
    private long migrantsImproved;
    private boolean finished;

    /** Builds the first solution, so call it on the island's worker. */
    Island(
            RunConfiguration configuration,
            int index,
            Migration<Elite> migration,
            StopFlag stop,
            @Nullable Profile profile) {
        this.stop = stop;
        this.profile = profile;
        budget = configuration.budget();
        endpoint = migration.endpoint(index);
        interval = migration.isOpen() ? configuration.settings().count(Setting.MIGRATION_INTERVAL) : Long.MAX_VALUE;
        search = Hvns.of(configuration.problem(), configuration.settings(), configuration.seedOf(index), stop);
        search.construct(configuration.start());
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
        return endpoint.sent;
    }

    public long migrantsDropped() {
        return endpoint.dropped;
    }

    public long migrantsImproved() {
        return migrantsImproved;
    }

    public Tally tally() {
        return search.tally();
    }

    public Snapshot best() {
        return search.best();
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

    /** Does a slice of work, and returns false if it had to wait for a migrant instead. */
    boolean step() {
        long now = System.nanoTime();
        finished = budget.isPast(now) || iterations >= budget.iterations() || mustStop();
        if (finished && !stop.isRequested()) {
            search.finish();
        }
        publishBest(now);
        if (finished) {
            endpoint.close();
            return true;
        }
        if (iterations == 0) {
            search.begin();
        }
        if (iterations / interval > epoch && !migrate()) {
            return false;
        }
        // These shakes count as iterations, so that epochs take equally long and islands seldom wait for each other.
        long shakes = search.advance(budget.progress(begun, now, iterations));
        iterations += Math.min(shakes, budget.iterations() - iterations - 1);
        long count = Math.min(SLICE, Math.min(budget.iterations() - iterations, interval - iterations % interval));
        iterateAndTime();
        for (int i = 1; i < count && !mustStop(); i++) {
            iterate();
        }
        return true;
    }

    private boolean mustStop() {
        return stop.isRequested() || (budget.isOpenEnded() && search.hasConverged());
    }

    private void iterate() {
        search.iterate();
        iterations++;
    }

    private void iterateAndTime() {
        long before = profile == null ? 0 : System.nanoTime();
        iterate();
        if (profile != null) {
            profile.recordIteration(System.nanoTime() - before);
        }
    }

    private boolean migrate() {
        if (!endpoint.isReady(epoch)) {
            return false;
        }
        Migration.Migrant<Elite> migrant = endpoint.receive(epoch);
        if (migrant != null) {
            if (profile != null) {
                profile.recordMigration(System.nanoTime() - migrant.sentAt());
            }
            migrantsImproved += search.receive(migrant.elite()) ? 1 : 0;
        }
        endpoint.send(search.elite(), epoch++);
        return true;
    }

    private void publishBest(long now) {

        if (search.improvements() > publishedImprovements && (finished || now - latest.time() >= publishPeriod)) {
            publishedImprovements = search.improvements();
            published = search.best();
            latest = new BestSoFar(now, iterations, search.bestObjective());
        }
    }
}
