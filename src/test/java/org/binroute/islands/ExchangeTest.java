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
class ExchangeTest {
    private static final int ISLANDS = Math.max(13, 2 * Runtime.getRuntime().availableProcessors() + 1);
    private static final int EPOCHS = 2000;

    @ParameterizedTest
    @CsvSource({"RING, true", "RING, false", "SHUFFLE, true", "SHUFFLE, false"})
    void moreThreadsThanCoresSeeNoTornMigrantAndNoneHangs(Topology topology, boolean repeatable) throws Exception {
        Exchange<long[]> exchange = new Exchange<>(ISLANDS, topology, repeatable);
        List<Callable<Integer>> islands = new ArrayList<>();
        for (int i = 0; i < ISLANDS; i++) {
            int island = i;
            islands.add(() -> trade(exchange.port(island), island, topology, repeatable));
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
        Exchange<String> exchange = new Exchange<>(2, Topology.RING, true);
        assertThat(exchange.port(1).isReady(1)).isFalse();

        exchange.port(0).close();

        assertThat(exchange.port(1).isReady(1)).isTrue();
        assertThat(exchange.port(1).receive(1)).isNull();
    }

    @Test
    void aTimedRunTakesTheNewestMigrantAndCountsTheRestAsDropped() {
        Exchange<String> exchange = new Exchange<>(2, Topology.RING, false);
        for (int epoch = 0; epoch < 6; epoch++) {
            exchange.port(0).send("elite " + epoch, epoch);
        }

        assertThat(exchange.port(1).receive(0).elite()).isEqualTo("elite 3");
        assertThat(exchange.port(0).dropped + exchange.port(1).dropped).isEqualTo(5);
    }

    /** Every word of a migrant names its sender and epoch, so one that is half written shows. */
    private static int trade(Exchange<long[]>.Port port, int island, Topology topology, boolean repeatable) {
        int received = 0;
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            do {
                Thread.yield();
            } while (!port.isReady(epoch) && !Thread.currentThread().isInterrupted());
            Exchange.Migrant<long[]> migrant = port.receive(epoch);
            if (migrant != null) {
                int sender = Math.floorMod(island - topology.stride(migrant.epoch(), ISLANDS), ISLANDS);
                assertThat(Arrays.equals(migrant.elite(), stamp(sender, repeatable ? epoch - 1 : migrant.epoch())))
                        .isTrue();
                received++;
            }
            port.send(stamp(island, epoch), epoch);
        }
        port.close();
        return received;
    }

    private static long[] stamp(int island, long epoch) {
        long[] words = new long[64];
        Arrays.fill(words, 1 + epoch * ISLANDS + island);
        return words;
    }
}
