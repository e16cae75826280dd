package org.binroute.search;

import java.util.Arrays;
import java.util.Comparator;

/** The paper's diversification: the solution is replaced by MX1 of the best one and a fresh construction. */
final class Restart extends Operator {
    private final Instance instance;
    private final Improver improver;
    private final Construction construction;
    private final Mx1 mx1;
    private final Draft draft;
    private final IntList bestTour;
    private final IntList freshTour;
    private final int[] slotInBest;

    /** Points that a truck could reach sooner come first, as those with earlier windows do in the original. */
    private final double[] precedence;

    Restart(Workbench bench, Improver improver, Construction construction) {
        super(bench, "MX1 restart");
        this.improver = improver;
        this.construction = construction;
        instance = bench.instance;
        mx1 = new Mx1(instance.points);
        draft = new Draft(bench);
        bestTour = new IntList(instance.points);
        freshTour = new IntList(instance.points);
        slotInBest = new int[instance.points];
        precedence = new double[instance.points];
        for (int point = 0; point < instance.points; point++) {
            double reach = instance.network.duration(instance.trucks[0].depot, point);
            precedence[point] = Math.max(instance.opens[point], reach);
        }
    }

    /** Runs the local search over the whole solution, and returns whether that gave a new best. */
    boolean polish() {
        boolean newBest = false;
        for (int served = -1; solution.totals.served > served && !bench.stop.isRequested(); ) {
            served = solution.totals.served;
            newBest |= improver.improveEverywhere();
            // Shorter routes have time for points that were left out.
            construction.complete(true);
            newBest |= bench.incumbent.update();
        }
        return newBest;
    }

    /** Returns whether the child is a new best. */
    boolean fromCrossover() {
        earnings.calls++;
        Snapshot best = bench.incumbent.snapshot();
        solution.closeAll();
        construction.complete(true);
        listTours(best, Snapshot.of(solution));
        mx1.merge(bestTour, freshTour, precedence);
        writeChild(best);
        construction.complete(true);
        boolean newBest = polish();
        if (newBest) {
            earnings.improved(best.cost() - bench.incumbent.cost());
        }
        return newBest;
    }

    /** Lines the fresh routes up with the best's tour, since MX1 compares position by position. */
    private void listTours(Snapshot best, Snapshot fresh) {
        Arrays.fill(slotInBest, -1);
        bestTour.clear();
        for (int[] route : best.routes) {
            for (int place : route) {
                if (solution.isPoint(place)) {
                    slotInBest[place] = bestTour.size();
                    bestTour.add(place);
                }
            }
        }
        int[][] routes = new int[fresh.routes.length][];
        for (int r = 0; r < routes.length; r++) {
            routes[r] = Arrays.stream(fresh.routes[r])
                    .filter(place -> solution.isPoint(place) && slotInBest[place] >= 0)
                    .toArray();
        }
        Arrays.sort(routes, Comparator.comparingDouble(this::meanSlot));
        freshTour.clear();
        for (int[] route : routes) {
            for (int i = 0; i < route.length; i++) {
                boolean backwards = slotInBest[route[0]] > slotInBest[route[route.length - 1]];
                freshTour.add(route[backwards ? route.length - 1 - i : i]);
            }
        }
        for (int i = 0; i < bestTour.size(); i++) {
            if (!nodes.isRouted(bestTour.get(i))) {
                freshTour.add(bestTour.get(i));
            }
        }
    }

    private double meanSlot(int[] route) {
        return Arrays.stream(route).map(point -> slotInBest[point]).average().orElse(0);
    }

    /** Cuts the child's tour into routes as long as the best's. */
    private void writeChild(Snapshot best) {
        solution.closeAll();
        for (int r = 0, slot = 0; r < best.routes.length; r++) {
            draft.clear(instance.trucks[best.trucks[r]]);
            for (int place : best.routes[r]) {
                if (solution.isPoint(place)) {
                    draft.add(bestTour.get(slot++), 0);
                }
            }
            bench.planner.placeUnloadings(draft, bench.prices.load);
            bench.planner.placeRefills(draft, 0, 0, bench.prices.water);
            draft.write(bench);
        }
    }
}
