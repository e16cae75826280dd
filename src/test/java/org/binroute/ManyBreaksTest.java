package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.binroute.check.Checker;
import org.binroute.model.Break;
import org.binroute.model.Limits;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The iteration limit is out of reach, so only {@link Solver#cancel()} ends these runs. */
@Timeout(120)
class ManyBreaksTest {
    private final Problem problem = withEightBreaks();
    private final SolverOptions.Builder endless =
            SolverOptions.builder().iterations(1_000_000_000).islands(1);

    @Test
    void cancellingBeforeTheStartGivesAValidPlan() {
        Solver solver = new Solver(problem, endless.build());
        solver.cancel();

        assertThat(Checker.check(problem, solver.solve().plan()).faults()).isEmpty();
    }

    @Test
    void cancellingAtTheFirstPlanKeepsIt() {
        AtomicReference<Solver> solver = new AtomicReference<>();
        solver.set(new Solver(
                problem, endless.onImprovement(found -> solver.get().cancel()).build()));

        Plan plan = solver.get().solve().plan();

        assertThat(Checker.check(problem, plan).faults()).isEmpty();
        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.routes()).anyMatch(route -> route.stops().contains(new Stop.Rest(Limits.MAX_BREAKS - 1)));
    }

    private static Problem withEightBreaks() {
        Sketch sketch = new Sketch();
        Random random = new Random(1);
        for (int bin = 0; bin < 1000; bin++) {
            sketch.bin(random.nextInt(100), random.nextInt(100)).serviceTime(2);
        }
        sketch.problem.addSeparationSite(
                SeparationSite.builder("site").at(60, 40).serviceTime(10).build());
        VehicleType.Builder truck =
                Sketch.truck(20).shift(new TimeWindow(0, 1000)).fixedCost(200);
        for (int hour = 1; hour <= Limits.MAX_BREAKS; hour++) {
            truck.addBreak(new Break(new TimeWindow(100 * hour - 15, 100 * hour + 15), 10));
        }
        return sketch.build(truck);
    }
}
