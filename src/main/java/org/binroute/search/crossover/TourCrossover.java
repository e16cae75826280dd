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

/** The paper's crossover: MX1 on the whole tours of two plans, day by day. The child's routes are as long as the first parent's. */
public final class TourCrossover {
    private final Solution solution;
    private final Instance instance;
    private final Repair repair;
    private final RoutePlans plans;
    private final Mx1 mx1;
    private final RoutePlan plan;
    private final IntList firstTour;
    private final IntList secondTour;
    /** By slot: the position of its visit in the first tour, or -1. */
    private final int[] positionInFirst;

    private final Marks listed;

    /** Visits that a truck could reach sooner come first, as those with earlier windows do in the original. */
    private final double[] precedence;

    public TourCrossover(Solution solution, CostEvaluator evaluator, Repair repair) {
        this.solution = solution;
        this.repair = repair;
        instance = solution.instance;
        plans = new RoutePlans(solution, evaluator);
        mx1 = new Mx1(instance.visits);
        plan = new RoutePlan(instance);
        firstTour = new IntList();
        secondTour = new IntList();
        positionInFirst = new int[instance.calendar.days * instance.points];
        listed = new Marks(instance.visits);
        precedence = new double[instance.visits];
        Truck truck = instance.trucks[0];
        for (int visit = 0; visit < instance.visits; visit++) {
            precedence[visit] =
                    Math.max(instance.windows.opens[visit], truck.opens + truck.network.duration(truck.depot, visit));
        }
    }

    /** Replaces the solution by the child, which may break rules. */
    public void apply(Snapshot first, Snapshot second) {
        solution.closeAll();
        for (int day = 0; day < instance.calendar.days; day++) {
            listFirst(first, day);
            listSecond(second);
            mx1.merge(firstTour, secondTour, precedence);
            write(first, day);
        }
    }

    private void write(Snapshot first, int day) {
        for (int r = 0, slot = 0; r < first.routes.length; r++) {
            if (instance.trucks[first.trucks[r]].day != day) {
                continue;
            }
            plan.clear(instance.trucks[first.trucks[r]]);
            for (int place : first.routes[r]) {
                if (solution.isVisit(place)) {
                    plan.add(firstTour.get(slot++), Detours.DIRECT);
                }
            }
            repair.placeServices(plan);
            plans.write(plan);
        }
    }

    private void listFirst(Snapshot first, int day) {
        Arrays.fill(positionInFirst, -1);
        firstTour.clear();
        for (int[] route : first.routes) {
            for (int place : route) {
                if (solution.isVisit(place) && instance.calendar.day[place] == day) {
                    positionInFirst[instance.calendar.slot[place]] = firstTour.size();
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
                    .filter(place -> solution.isVisit(place) && position(place) >= 0)
                    .map(visit -> firstTour.get(position(visit)))
                    .toArray();
        }
        Arrays.sort(routes, Comparator.comparingDouble(this::meanPosition));
        secondTour.clear();
        listed.clear();
        for (int[] route : routes) {
            for (int i = 0; i < route.length; i++) {
                boolean backwards = position(route[0]) > position(route[route.length - 1]);
                secondTour.add(route[backwards ? route.length - 1 - i : i]);
                listed.add(route[i]);
            }
        }
        for (int i = 0; i < firstTour.size(); i++) {
            secondTour.addIf(firstTour.get(i), !listed.contains(firstTour.get(i)));
        }
    }

    private double meanPosition(int[] route) {
        return Arrays.stream(route).map(this::position).average().orElse(0);
    }

    private int position(int visit) {
        return positionInFirst[instance.calendar.slot[visit]];
    }
}
