package org.binroute.search;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.crossover.Donor;
import org.binroute.search.crossover.Region;
import org.binroute.search.crossover.RegionCrossover;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.service.ServicePlanner;
import org.binroute.search.shake.RuinAndRecreate;
import org.binroute.search.solution.Solution;
import org.binroute.search.strategy.Elite;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;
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

    private ServicePlanner planner;
    private RoutePlan route;
    private Region region;
    private RegionCrossover crossover;
    private CostEvaluator evaluator;
    private RuinAndRecreate strings;

    @Setup
    public void setUp() {
        SearchProblem problem =
                new SearchProblem(Generator.generate(new Recipe(Recipe.Layout.A2, 500, 1), new Factors()));
        search = Hvns.of(problem, new Settings(false, Map.of()), 1, new StopFlag());
        search.construct(null);
        search.begin();
        search.advance(0.5);
        migrant = settle();

        Solution solution = new Solution(problem.instance, problem.eligibility);
        evaluator = new CostEvaluator(solution, Parameters.Windows.MOST_LABELS);
        evaluator.penalties.relax();
        evaluator.adopt(settle().solution());
        planner = new ServicePlanner(problem.instance, evaluator);
        route = new RoutePlan(problem.instance);
        new RoutePlans(solution, evaluator).read(solution.route(0), route);
        Donor donor = new Donor(solution);
        donor.read(migrant.solution());
        region = new Region(solution, donor);
        region.grow(donor.tripOf(0), 4);
        BestInsertion insertion = new BestInsertion(solution, evaluator, new Rng(1), 5);
        crossover = new RegionCrossover(solution, evaluator, insertion, donor, new Rng(1));
        strings = new RuinAndRecreate(solution, evaluator, insertion, new Rng(1), 10, false);
    }

    @Benchmark
    public void iteration() {
        search.iterate();
    }

    /** One quick removal of strings, and its undoing. */
    @Benchmark
    public boolean strings() {
        boolean made = strings.apply(0);
        evaluator.rollback();
        return made;
    }

    @Benchmark
    public int placeUnloadings() {
        planner.placeUnloadings(route);
        return route.services[0];
    }

    @Benchmark
    public int placeRefills() {
        planner.placeRefills(route, 1, 5);
        return route.services[0];
    }

    /** One child of up to four trips, and its undoing. */
    @Benchmark
    public boolean mx1() {
        boolean made = crossover.apply(region, 1);
        evaluator.rollback();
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
