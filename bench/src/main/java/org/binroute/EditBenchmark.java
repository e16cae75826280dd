package org.binroute;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.binroute.check.Verdict;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.replan.Routes;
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

/** A planner's edits at 2,000 points. Moving a point should take at most 20 ms. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class EditBenchmark {
    private Editor editor;
    private Plan plan;
    private String point;

    @Setup
    public void setUp() {
        Problem problem = Generator.generate(new Recipe(Recipe.Layout.A2, 2000, 1), new Factors());
        editor = new Editor(problem);
        SolverOptions options =
                SolverOptions.builder().iterations(100).threads(1).build();
        plan = editor.solver(options).solve().plan();
        point = ((Stop.Visit) plan.routes().get(0).stops().get(0)).id();
    }

    /** To another truck, with both routes completed and the plan priced. */
    @Benchmark
    public Verdict movePoint() {
        List<Route> routes = new ArrayList<>(plan.routes());
        routes.set(0, Routes.without(routes.get(0), Set.of(point)));
        Plan draft = editor.insert(plan.toBuilder().routes(routes).build(), 2, List.of(point));
        return editor.price(editor.complete(draft, Set.of(1, 2)));
    }

    @Benchmark
    public List<Suggestion> suggestThree() {
        return editor.suggest(plan, point, 3);
    }
}
