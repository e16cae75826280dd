package org.binroute.islands;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jctools.queues.atomic.MpscAtomicArrayQueue;
import org.jctools.queues.atomic.MpscLinkedAtomicQueue;
import org.jspecify.annotations.Nullable;

/**
 * A lock-free inbox for each island.
 *
 * <p>In a timed run an island takes the newest migrant that has come, and never waits. In a repeatable run it takes
 * exactly the one sent to it an epoch earlier, so the result cannot depend on which thread ran faster.
 *
 * @param <T> what travels; it must not change once sent
 */
final class Migration<T> {
    private static final int INBOX_SIZE = 4;

    private final Topology topology;
    private final boolean repeatable;
    private final List<Endpoint> endpoints = new ArrayList<>();

    Migration(int islands, Topology topology, boolean repeatable) {
        this.topology = islands > 1 ? topology : Topology.NONE;
        this.repeatable = repeatable;
        for (int island = 0; island < islands; island++) {
            endpoints.add(new Endpoint(island));
        }
    }

    boolean isOpen() {
        return topology != Topology.NONE;
    }

    Endpoint endpoint(int island) {
        return endpoints.get(island);
    }

    record Migrant<T>(T elite, long epoch, long sentAt) {}

    /** One island's end of the migration. Only that island's worker may call it. */
    final class Endpoint {
        long sent;
        long dropped;

        private final int island;
        private final Queue<Migrant<T>> inbox =
                repeatable ? new MpscLinkedAtomicQueue<>() : new MpscAtomicArrayQueue<>(INBOX_SIZE);

        /** Migrants that have come before their epoch. */
        private final List<Migrant<T>> early = new ArrayList<>();

        private volatile boolean closed;

        private Endpoint(int island) {
            this.island = island;
        }

        void send(T elite, long epoch) {
            sent++;
            Endpoint receiver = endpoints.get((island + topology.stride(epoch, endpoints.size())) % endpoints.size());
            if (receiver.closed || !receiver.inbox.offer(new Migrant<>(elite, epoch, System.nanoTime()))) {
                dropped++;
            }
        }

        /** Whether {@link #receive} may be called for this epoch yet. */
        boolean isReady(long epoch) {
            if (!repeatable || epoch == 0) {
                return true;
            }
            // Read first: a sender closes only after its last migrant is in the queue.
            boolean senderClosed = endpoints.get(
                            Math.floorMod(island - topology.stride(epoch - 1, endpoints.size()), endpoints.size()))
                    .closed;
            drain();
            return senderClosed || indexOf(epoch - 1) >= 0;
        }

        @Nullable
        Migrant<T> receive(long epoch) {
            drain();
            if (repeatable) {
                int index = indexOf(epoch - 1);
                return index < 0 ? null : early.remove(index);
            }
            Migrant<T> newest = early.isEmpty() ? null : early.get(early.size() - 1);
            dropped += Math.max(0, early.size() - 1);
            early.clear();
            return newest;
        }

        /** Tells the others not to wait for this island. */
        void close() {
            closed = true;
        }

        private void drain() {
            for (Migrant<T> migrant = inbox.poll(); migrant != null; migrant = inbox.poll()) {
                early.add(migrant);
            }
        }

        private int indexOf(long epoch) {
            for (int i = 0; i < early.size(); i++) {
                if (early.get(i).epoch() == epoch) {
                    return i;
                }
            }
            return -1;
        }
    }
}
