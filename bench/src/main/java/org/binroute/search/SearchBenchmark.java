package org.binroute.search;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.binroute.network.Kernel;
import org.binroute.study.generate.Factors;
import org.binroute.study.generate.Generator;
import org.binroute.study.generate.Recipe;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The search's larger steps, at 500 points. Add {@code -prof gc} to see that an iteration allocates nothing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SearchBenchmark {
    private static final int SETTLING_ITERATIONS = 2000;

    private Hvns search;
    private Elite migrant;
    private Workbench bench;
    private Draft route;
    private Region region;
    private RegionCrossover crossover;

    @Setup
    public void setUp() {
        Instance instance =
                new Instance(Generator.generate(new Recipe(Recipe.Layout.A2, 500, 1), new Factors()), Kernel.scalar());
        Settings settings = new Settings(false, Map.of());
        search = new Hvns(instance, settings, 1, new Stop());
        search.construct(null);
        search.begin(false);
        search.advance(0.5);
        migrant = settle();
        Snapshot own = settle().solution();

        bench = new Workbench(instance, settings, 1, new Stop());
        bench.prices.relax();
        own.restore(bench.solution);
        bench.solution.commit();
        route = new Draft(bench);
        route.read(bench, bench.solution.route(0));
        Donor donor = new Donor(instance);
        donor.read(migrant.solution());
        region = new Region(bench.solution, donor);
        region.grow(donor.tripOf(0), 4);
        crossover = new RegionCrossover(bench, donor);
    }

    @Benchmark
    public void iteration() {
        search.iterate();
    }

    @Benchmark
    public int placeUnloadings() {
        bench.planner.placeUnloadings(route, bench.prices.load);
        return route.services[0];
    }

    @Benchmark
    public int placeRefills() {
        bench.planner.placeRefills(route, 1, 5, bench.prices.water);
        return route.services[0];
    }

    /** One child of up to four trips, and its undoing. */
    @Benchmark
    public boolean mx1() {
        boolean made = crossover.apply(region, 1);
        bench.solution.rollback();
        return made;
    }

    /** All that an island does between two epochs, the queue aside. */
    @Benchmark
    public Elite migration() {
        search.receive(migrant);
        return search.elite();
    }

    private Elite settle() {
        for (int i = 0; i < SETTLING_ITERATIONS; i++) {
            search.iterate();
        }
        return search.elite();
    }
}
