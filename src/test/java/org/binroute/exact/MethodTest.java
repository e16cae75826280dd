package org.binroute.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.binroute.exact.TinyProblems.served;
import static org.binroute.exact.TinyProblems.servingNothing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.binroute.check.Checker;
import org.binroute.exact.bound.CombinatorialBound;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Links;
import org.binroute.exact.instance.Preprocessing;
import org.binroute.exact.labelling.Label;
import org.binroute.exact.labelling.Labelling;
import org.binroute.exact.labelling.PointExtension;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

class MethodTest {
    private static final List<Method.Factory> METHODS = List.of(Method::byPoints, Method::byTrips);

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void bothMethodsMatchBruteForce(@ForAll long seed) {
        Problem problem = TinyProblems.onEither(seed, 4);
        double[] least = BruteForce.leastCosts(problem);

        for (Method.Factory method : METHODS) {
            Plan plan = optimum(problem, method);

            assertThat(served(problem, plan)).isEqualTo(least.length - 1);
            assertThat(plan.cost()).isCloseTo(least[least.length - 1], within(1e-9));
            assertThat(Checker.check(problem, plan).faults()).isEmpty();
        }
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void noBoundCutsOffTheOptimum(@ForAll long seed) {
        Problem problem = TinyProblems.onEither(seed, 7);
        Plan optimum = optimum(problem, MethodTest::withoutBound);
        Budget budget = Budget.unlimited();
        Instance instance = Preprocessing.of(problem, budget);
        int served = served(problem, optimum);
        List<Double> bounds = new ArrayList<>(List.of(0.0));
        DoubleConsumer heard = bounds::add;

        if (served > 0) {
            new CombinatorialBound(instance, served).raise(budget, heard);
        }
        for (Method.Factory factory : METHODS) {
            Method method = factory.create(instance, new Links(instance, budget), budget);
            List<Label> path = method.cheapest(instance.size - served, optimum.cost() + 1e-6, heard);

            assertThat(path).isNotEmpty();
            assertThat(path.get(path.size() - 1).cost).isCloseTo(optimum.cost(), within(1e-9));
        }
        assertThat(bounds).allMatch(bound -> bound <= optimum.cost() + 1e-9);
    }

    private static Plan optimum(Problem problem, Method.Factory method) {
        Proof proof = new Prover(problem, method, Long.MAX_VALUE).prove(servingNothing(problem), Duration.ofMinutes(5));
        assertThat(proof.optimal()).isTrue();
        return proof.plan();
    }

    private static Method withoutBound(Instance instance, Links links, Budget budget) {
        Labelling labelling = new Labelling(instance, new PointExtension(instance, links), budget);
        return (unserved, cutoff, lowerBounds) -> labelling.cheapest(unserved, cutoff, label -> 0, lowerBounds);
    }
}
