package org.binroute.islands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class MigrationTest {
    private static final int ISLANDS = Math.max(13, 2 * Runtime.getRuntime().availableProcessors() + 1);
    private static final int EPOCHS = 2000;

    @ParameterizedTest
    @CsvSource({"RING, true", "RING, false", "SHUFFLE, true", "SHUFFLE, false"})
    void moreThreadsThanCoresSeeNoTornMigrantAndNoneHangs(Topology topology, boolean repeatable) throws Exception {
        Migration<long[]> migration = new Migration<>(ISLANDS, topology, repeatable);
        List<Callable<Integer>> islands = new ArrayList<>();
        for (int i = 0; i < ISLANDS; i++) {
            int island = i;
            islands.add(() -> trade(migration.endpoint(island), island, topology, repeatable));
        }

        ExecutorService threads = Executors.newFixedThreadPool(ISLANDS);
        long received = 0;
        try {
            for (Future<Integer> island : threads.invokeAll(islands)) {
                received += island.get();
            }
        } finally {
            threads.shutdownNow();
        }

        assertThat(received).isBetween(repeatable ? ISLANDS * (EPOCHS - 1L) : 1, ISLANDS * (long) EPOCHS);
    }

    @Test
    void nobodyWaitsForAnIslandThatHasFinished() {
        Migration<String> migration = new Migration<>(2, Topology.RING, true);
        assertThat(migration.endpoint(1).isReady(1)).isFalse();

        migration.endpoint(0).close();

        assertThat(migration.endpoint(1).isReady(1)).isTrue();
        assertThat(migration.endpoint(1).receive(1)).isNull();
    }

    @Test
    void aTimedRunTakesTheNewestMigrantAndCountsTheRestAsDropped() {
        Migration<String> migration = new Migration<>(2, Topology.RING, false);
        for (int epoch = 0; epoch < 6; epoch++) {
            migration.endpoint(0).send("elite " + epoch, epoch);
        }

        assertThat(migration.endpoint(1).receive(0).elite()).isEqualTo("elite 3");
        assertThat(migration.endpoint(0).dropped + migration.endpoint(1).dropped)
                .isEqualTo(5);
    }

    /** Every word of a migrant names its sender and epoch, so one that is half written shows. */
    private static int trade(Migration<long[]>.Endpoint endpoint, int island, Topology topology, boolean repeatable) {
        int received = 0;
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            do {
                Thread.yield();
            } while (!endpoint.isReady(epoch) && !Thread.currentThread().isInterrupted());
            Migration.Migrant<long[]> migrant = endpoint.receive(epoch);
            if (migrant != null) {
                int sender = Math.floorMod(island - topology.stride(migrant.epoch(), ISLANDS), ISLANDS);
                assertThat(Arrays.equals(migrant.elite(), stamp(sender, repeatable ? epoch - 1 : migrant.epoch())))
                        .isTrue();
                received++;
            }
            endpoint.send(stamp(island, epoch), epoch);
        }
        endpoint.close();
        return received;
    }

    private static long[] stamp(int island, long epoch) {
        long[] words = new long[64];
        Arrays.fill(words, 1 + epoch * ISLANDS + island);
        return words;
    }
}
