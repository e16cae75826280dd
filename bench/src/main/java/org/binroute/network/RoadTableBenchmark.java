package org.binroute.network;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.binroute.model.Problem;
import org.binroute.network.graph.Hierarchy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Building the tables of bins in a {@link GridCity}, with each kernel, once its {@link Hierarchy} is there. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RoadTableBenchmark {
    @Param({"vector", "scalar"})
    public String kind;

    private Kernel kernel;
    private RoadNetworks roads;
    private double[] distances;
    private double[] durations;

    @Setup
    public void setUp() {
        Problem problem = GridCity.of(2000);
        kernel = kind.equals("vector") ? new VectorKernel() : Kernel.scalar();
        int[] pointOf = IntStream.range(0, problem.points().size()).toArray();
        Places places = new Places(problem, RoadOrder.of(problem), pointOf, new int[pointOf.length]);
        roads = new RoadNetworks(problem, places, problem.network().orElseThrow(), TableOptions.with(kernel));
        distances = new double[roads.locations() * roads.locations()];
        durations = new double[distances.length];
    }

    /** The sweeps that fill the tables of distances and durations. */
    @Benchmark
    public double[] legs() {
        roads.fill(distances, durations);
        return distances;
    }

    /** Those tables from nothing, with the ruler and the neighbours. */
    @Benchmark
    public Neighbours all() {
        PlaceNetwork network = roads.all();
        return new Neighbours(network, Ruler.of(List.of(network), kernel));
    }
}
