package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.binroute.RandomProblems;
import org.binroute.RandomProblems.Level;
import org.binroute.model.Problem;
import org.binroute.network.Detours;

class ServicePlannerTest {
    private static final int POINTS = 8;
    private static final double FORBIDDEN = 1e9;

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void unloadingsAndCompactionsAreTheCheapestOfAll(@ForAll int seed) {
        Workbench bench = Benches.empty(RandomProblems.any(seed, POINTS, Level.CORE));
        Assume.that(bench.instance.rules.unloads);
        Draft draft = draftWith(bench, Detours.REFILL);
        ToDoubleFunction<Draft> cost = tried -> driving(tried) + compacting(bench.instance, tried);
        double cheapest = cheapestOfAll(draft, Detours.UNLOAD, cost);
        Assume.that(cheapest < FORBIDDEN);

        bench.planner.placeUnloadings(draft, FORBIDDEN);

        assertThat(cost.applyAsDouble(draft)).isCloseTo(cheapest, within(1e-9));
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void refillsAndSkipsAreTheCheapestOfAll(
            @ForAll int seed, @ForAll @IntRange(max = 4) int skipPrice, @ForAll @IntRange(max = 3) int mostSkips) {
        Problem problem = RandomProblems.any(seed, POINTS, Level.CORE);
        Assume.that(problem.washing().isPresent() && !problem.waterStations().isEmpty());
        Workbench bench = Benches.empty(problem);
        Draft draft = draftWith(bench, Detours.UNLOAD);
        ToDoubleFunction<Draft> cost = tried -> driving(tried) + washing(bench.instance, tried, skipPrice, mostSkips);
        double cheapest = cheapestOfAll(draft, Detours.REFILL, cost);

        bench.planner.placeRefills(draft, skipPrice, mostSkips, FORBIDDEN);

        assertThat(cost.applyAsDouble(draft)).isCloseTo(cheapest, within(1e-9));
    }

    /** All points in order, with the service that is held fixed on some links. */
    private static Draft draftWith(Workbench bench, int fixed) {
        Draft draft = new Draft(bench);
        for (int point = 0; point < POINTS; point++) {
            int services = bench.instance.detours.offers(fixed) && bench.random.below(3) == 0 ? fixed : 0;
            draft.add(point, point < POINTS - 1 ? services : draft.lastServices());
        }
        return draft;
    }

    private static double cheapestOfAll(Draft draft, int service, ToDoubleFunction<Draft> cost) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int links = 0; links < 1 << (POINTS - 1); links++) {
            for (int i = 0; i < POINTS - 1; i++) {
                draft.services[i] = (draft.services[i] & ~service) | ((links >> i & 1) * service);
            }
            cheapest = Math.min(cheapest, cost.applyAsDouble(draft));
        }
        return cheapest;
    }

    private static double driving(Draft draft) {
        return draft.truck.perDistance * draft.length(Detours.BOTH);
    }

    /** Tries each compartment of each trip with no compaction, and with one at each of its points. */
    private static double compacting(Instance instance, Draft draft) {
        double cost = 0;
        for (List<Integer> trip : stretches(draft, Detours.UNLOAD)) {
            for (int k = 0; k < instance.compartments; k++) {
                int type = k;
                boolean withOne = trip.stream().anyMatch(point -> fits(instance, trip, type, point));
                cost += fits(instance, trip, k, -1) ? 0 : withOne ? draft.truck.compactionCost : FORBIDDEN;
            }
        }
        return cost;
    }

    private static boolean fits(Instance instance, List<Integer> trip, int type, int compactedAt) {
        double load = 0;
        for (int point : trip) {
            load += instance.problem.points().get(point).waste(type);
            if (load > instance.trucks[0].type.capacity(type)) {
                return false;
            }
            load *= point == compactedAt ? instance.trucks[0].type.compactionRatio(type) : 1;
        }
        return true;
    }

    private static double washing(Instance instance, Draft draft, double skipPrice, int mostSkips) {
        double cost = -instance.cheapestRefill;
        for (List<Integer> tank : stretches(draft, Detours.REFILL)) {
            long optional =
                    tank.stream().filter(point -> !instance.mustWash[point]).count();
            int missed = Math.max(0, tank.size() - draft.truck.washes);
            cost += instance.cheapestRefill
                    + (missed <= Math.min(optional, mostSkips) ? missed * skipPrice : FORBIDDEN);
        }
        return cost;
    }

    private static List<List<Integer>> stretches(Draft draft, int service) {
        List<List<Integer>> stretches = new ArrayList<>();
        for (int i = 0; i < draft.size; i++) {
            if (i == 0 || draft.has(i - 1, service)) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(draft.points[i]);
        }
        return stretches;
    }
}
