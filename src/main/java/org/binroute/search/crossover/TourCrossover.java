package org.binroute.search.crossover;

import java.util.Arrays;
import java.util.Comparator;
import org.binroute.network.Detours;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.service.Repair;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;

/** The paper's crossover: MX1 on the whole tours of two plans. The child's routes are as long as the first parent's. */
public final class TourCrossover {
    private final Solution solution;
    private final Instance instance;
    private final Repair repair;
    private final RoutePlans plans;
    private final Mx1 mx1;
    private final RoutePlan plan;
    private final IntList firstTour;
    private final IntList secondTour;
    private final int[] slotInFirst;
    private final Marks listed;

    /** Points that a truck could reach sooner come first, as those with earlier windows do in the original. */
    private final double[] precedence;

    public TourCrossover(Solution solution, CostEvaluator evaluator, Repair repair) {
        this.solution = solution;
        this.repair = repair;
        instance = solution.instance;
        plans = new RoutePlans(solution, evaluator);
        mx1 = new Mx1(instance.points);
        plan = new RoutePlan(instance);
        firstTour = new IntList(instance.points);
        secondTour = new IntList(instance.points);
        slotInFirst = new int[instance.points];
        listed = new Marks(instance.points);
        precedence = new double[instance.points];
        Truck truck = instance.trucks[0];
        for (int point = 0; point < instance.points; point++) {
            precedence[point] = Math.max(
                    instance.windows.opens[point], truck.opens + instance.network.duration(truck.depot, point));
        }
    }

    /** Replaces the solution by the child, which may break rules. */
    public void apply(Snapshot first, Snapshot second) {
        listFirst(first);
        listSecond(second);
        mx1.merge(firstTour, secondTour, precedence);
        solution.closeAll();
        for (int r = 0, slot = 0; r < first.routes.length; r++) {
            plan.clear(instance.trucks[first.trucks[r]]);
            for (int place : first.routes[r]) {
                if (solution.isPoint(place)) {
                    plan.add(firstTour.get(slot++), Detours.DIRECT);
                }
            }
            repair.placeServices(plan);
            plans.write(plan);
        }
    }

    private void listFirst(Snapshot first) {
        Arrays.fill(slotInFirst, -1);
        firstTour.clear();
        for (int[] route : first.routes) {
            for (int place : route) {
                if (solution.isPoint(place)) {
                    slotInFirst[place] = firstTour.size();
                    firstTour.add(place);
                }
            }
        }
    }

    /** Lines the second parent's routes up with the first's tour, since MX1 compares position by position. */
    private void listSecond(Snapshot second) {
        int[][] routes = new int[second.routes.length][];
        for (int r = 0; r < routes.length; r++) {
            routes[r] = Arrays.stream(second.routes[r])
                    .filter(place -> solution.isPoint(place) && slotInFirst[place] >= 0)
                    .toArray();
        }
        Arrays.sort(routes, Comparator.comparingDouble(this::meanSlot));
        secondTour.clear();
        listed.clear();
        for (int[] route : routes) {
            for (int i = 0; i < route.length; i++) {
                boolean backwards = slotInFirst[route[0]] > slotInFirst[route[route.length - 1]];
                secondTour.add(route[backwards ? route.length - 1 - i : i]);
                listed.add(route[i]);
            }
        }
        for (int i = 0; i < firstTour.size(); i++) {
            secondTour.addIf(firstTour.get(i), !listed.contains(firstTour.get(i)));
        }
    }

    private double meanSlot(int[] route) {
        return Arrays.stream(route).map(point -> slotInFirst[point]).average().orElse(0);
    }
}
