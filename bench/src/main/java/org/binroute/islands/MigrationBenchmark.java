package org.binroute.islands;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A migrant's way through the queue of a timed run, without contention. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class MigrationBenchmark {
    private final Migration<String> migration = new Migration<>(2, Topology.RING, false);

    @Benchmark
    public Object sendAndReceive() {
        migration.endpoint(0).send("elite", 0);
        return migration.endpoint(1).receive(1);
    }
}
