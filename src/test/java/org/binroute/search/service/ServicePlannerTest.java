package org.binroute.search.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.binroute.RandomProblems;
import org.binroute.RandomProblems.Level;
import org.binroute.model.Problem;
import org.binroute.network.Detours;
import org.binroute.search.Fixture;
import org.binroute.search.data.Instance;

class ServicePlannerTest {
    private static final int POINTS = 8;
    private static final double FORBIDDEN = 1e9;

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void unloadingsAndCompactionsAreTheCheapestOfAll(@ForAll int seed) {
        Fixture fixture = Fixture.empty(RandomProblems.any(seed, POINTS, Level.CORE));
        Assume.that(fixture.instance.rules.unloads);
        RoutePlan plan = planWith(fixture, Detours.REFILL);
        ToDoubleFunction<RoutePlan> cost =
                tried -> driving(fixture.instance, tried) + compacting(fixture.instance, tried);
        double cheapest = cheapestOfAll(plan, Detours.UNLOAD, cost);
        Assume.that(cheapest < FORBIDDEN);

        fixture.evaluator.penalties.load = FORBIDDEN;
        fixture.planner.placeUnloadings(plan);

        assertThat(cost.applyAsDouble(plan)).isCloseTo(cheapest, within(1e-9));
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void refillsAndSkipsAreTheCheapestOfAll(
            @ForAll int seed, @ForAll @IntRange(max = 4) int skipPrice, @ForAll boolean skips) {
        Problem problem = RandomProblems.any(seed, POINTS, Level.CORE);
        Assume.that(problem.washing().isPresent() && !problem.waterStations().isEmpty());
        Fixture fixture = Fixture.empty(problem);
        RoutePlan plan = planWith(fixture, Detours.UNLOAD);
        ToDoubleFunction<RoutePlan> cost = tried ->
                driving(fixture.instance, tried) + washing(fixture.instance, tried, skipPrice, skips ? POINTS : 0);
        double cheapest = cheapestOfAll(plan, Detours.REFILL, cost);

        fixture.evaluator.penalties.water = FORBIDDEN;
        fixture.planner.placeRefills(plan, skipPrice, skips ? POINTS : 0);

        assertThat(cost.applyAsDouble(plan)).isCloseTo(cheapest, within(1e-9));
    }

    /** All points in order, with the service that is held fixed on some links. */
    private static RoutePlan planWith(Fixture fixture, int fixed) {
        RoutePlan plan = new RoutePlan(fixture.instance);
        plan.clear(fixture.instance.trucks[0]);
        for (int point = 0; point < POINTS; point++) {
            int services = fixture.instance.trucks[0].detours.offers(fixed) && fixture.random.below(3) == 0 ? fixed : 0;
            plan.add(point, services);
        }
        plan.endAt(POINTS);
        return plan;
    }

    private static double cheapestOfAll(RoutePlan plan, int service, ToDoubleFunction<RoutePlan> cost) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int links = 0; links < 1 << (POINTS - 1); links++) {
            for (int i = 0; i < POINTS - 1; i++) {
                plan.services[i] = (plan.services[i] & ~service) | ((links >> i & 1) * service);
            }
            cheapest = Math.min(cheapest, cost.applyAsDouble(plan));
        }
        return cheapest;
    }

    private static double driving(Instance instance, RoutePlan plan) {
        return plan.truck.perDistance
                * IntStream.range(0, plan.size)
                        .mapToDouble(
                                i -> instance.trucks[0].detours.length(plan.visits[i], plan.after(i), plan.services[i]))
                        .sum();
    }

    /** Tries each compartment of each trip with no compaction, and with one at each of its points. */
    private static double compacting(Instance instance, RoutePlan plan) {
        double cost = 0;
        for (List<Integer> trip : stretches(plan, Detours.UNLOAD)) {
            for (int k = 0; k < instance.demand.compartments; k++) {
                int type = k;
                boolean withOne = trip.stream().anyMatch(point -> fits(instance, trip, type, point));
                cost += fits(instance, trip, k, -1) ? 0 : withOne ? plan.truck.compactionCost : FORBIDDEN;
            }
        }
        return cost;
    }

    private static boolean fits(Instance instance, List<Integer> trip, int type, int compactedAt) {
        double load = 0;
        for (int point : trip) {
            load += instance.problem.points().get(point).waste(type);
            if (load > instance.trucks[0].type(0).capacity(type)) {
                return false;
            }
            load *= point == compactedAt ? instance.trucks[0].type(0).compactionRatio(type) : 1;
        }
        return true;
    }

    private static double washing(Instance instance, RoutePlan plan, double skipPrice, int mostSkips) {
        double cost = -instance.cheapestRefill;
        for (List<Integer> tank : stretches(plan, Detours.REFILL)) {
            long optional =
                    tank.stream().filter(point -> !instance.mustWash[point]).count();
            int missed = Math.max(0, tank.size() - plan.truck.washes);
            cost += instance.cheapestRefill
                    + (missed <= Math.min(optional, mostSkips) ? missed * skipPrice : FORBIDDEN);
        }
        return cost;
    }

    private static List<List<Integer>> stretches(RoutePlan plan, int service) {
        List<List<Integer>> stretches = new ArrayList<>();
        for (int i = 0; i < plan.size; i++) {
            if (i == 0 || plan.has(i - 1, service)) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(plan.visits[i]);
        }
        return stretches;
    }
}
