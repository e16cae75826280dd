package org.binroute.islands;

import org.binroute.model.Objective;
import org.binroute.search.Hvns;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.strategy.Elite;
import org.jspecify.annotations.Nullable;

/** Each island searches a whole plan of its own, and crosses it with the elites that others send. */
final class EliteExchange extends Cooperation {
    private final Hvns search;
    private final Migration<Elite>.Endpoint endpoint;
    private final long interval;
    private final @Nullable Profile profile;
    private long epoch;

    EliteExchange(Hvns search, Migration<Elite>.Endpoint endpoint, long interval, @Nullable Profile profile) {
        this.search = search;
        this.endpoint = endpoint;
        this.interval = interval;
        this.profile = profile;
    }

    @Override
    long interval() {
        return interval;
    }

    @Override
    boolean isReady(boolean isLast) {
        return isLast || endpoint.isReady(epoch);
    }

    @Override
    void exchange() {
        Migration.Migrant<Elite> migrant = endpoint.receive(epoch);
        if (migrant != null) {
            if (profile != null) {
                profile.recordMigration(System.nanoTime() - migrant.sentAt());
            }
            improved += search.receive(migrant.elite()) ? 1 : 0;
        }
        endpoint.send(search.elite(), epoch++);
        sent = endpoint.sent;
        dropped = endpoint.dropped;
    }

    @Override
    void close() {
        endpoint.close();
    }

    @Override
    Snapshot best() {
        return search.best();
    }

    @Override
    Objective bestObjective() {
        return search.bestObjective();
    }

    @Override
    long improvements() {
        return search.improvements();
    }
}
