package org.binroute.network;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.binroute.model.Problem;
import org.binroute.study.generate.Factors;
import org.binroute.study.generate.Generator;
import org.binroute.study.generate.Recipe;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Building the tables of 500 points, with each kernel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class TableBenchmark {
    @Param({"vector", "scalar"})
    public String kind;

    private Problem problem;
    private Kernel kernel;
    private Places places;
    private PlaceNetwork network;
    private Ruler ruler;
    private Detours detours;

    @Setup
    public void setUp() {
        problem = Generator.generate(new Recipe(Recipe.Layout.A2, 500, 1), new Factors());
        kernel = kind.equals("vector") ? new VectorKernel() : Kernel.scalar();
        int[] pointOf = IntStream.range(0, problem.points().size()).toArray();
        places = new Places(problem, HilbertOrder.of(problem.points()), pointOf, new int[pointOf.length]);
        network = new PlaceNetwork(problem, places, null);
        ruler = distances();
        detours = new Detours(network, kernel);
    }

    @Benchmark
    public Ruler distances() {
        return Ruler.of(List.of(network), kernel);
    }

    @Benchmark
    public void fullDetourTables(Blackhole sink) {
        for (int services = Detours.REFILL; services <= Detours.BOTH; services++) {
            sink.consume(detours.tabulate(services, kernel));
        }
    }

    @Benchmark
    public Neighbours neighbours() {
        return new Neighbours(network, ruler);
    }

    /** All the tables that a solve of this size builds. */
    @Benchmark
    public void all(Blackhole sink) {
        PlaceNetwork built = new PlaceNetwork(problem, places, null);
        sink.consume(new Neighbours(built, Ruler.of(List.of(built), kernel)));
        sink.consume(new Detours(built, kernel));
    }
}
