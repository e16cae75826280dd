package org.binroute.search.parts;

import java.util.ArrayList;
import java.util.List;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Marks;
import org.jspecify.annotations.Nullable;

/** Lets one island's search work on a part as if it were the whole problem. */
public final class Confinement {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Incumbent incumbent;
    private final Instance instance;
    private final IntList scratch;

    private @Nullable Part entered;

    public Confinement(Solution solution, CostEvaluator evaluator, Incumbent incumbent) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.incumbent = incumbent;
        instance = solution.instance;
        scratch = new IntList();
    }

    /** Replaces the solution and the best plan by the part. */
    public void enter(Loan loan) {
        Part part = loan.part;
        entered = part;
        solution.closeAll();
        evaluator.longest.setElsewhere(loan.border.longest);
        evaluator.commit();
        int[] trucks = part.spareTrucks.clone();
        int moves = part.spareMoves;
        IntList anchored = new IntList();
        for (StoredRoute route : part.routes) {
            trucks[route.truck]++;
            moves += route.moves;
            for (int place : route.places) {
                anchored.addIf(place, place < instance.visits && loan.border.anchors(instance.calendar.point[place]));
            }
        }
        Marks points = part.points(instance);
        scratch.clear();
        for (int i = 0; i < points.size(); i++) {
            scratch.add(points.get(i));
        }
        int[] skips = Part.add(part.spareSkips, 1, StoredRoute.skipsByDay(instance, part.routes));
        solution.confine(scratch, anchored, trucks, skips, moves);
        // Until the part is valid, its best plan is the one with no routes.
        incumbent.replace();
        evaluator.adopt(DividedPlan.snapshot(instance, part.routes, incumbent.objective()));
        incumbent.update();
    }

    /** The solution as a part. If the best plan is asked for, and there is one, the solution becomes that first. */
    public Part leave(boolean best, long stamp) {
        if (best && (incumbent.required() > 0 || evaluator.isFeasible())) {
            evaluator.adopt(incumbent.snapshot());
        }
        if (entered != null && solution.coverage.anchors.lost > 0) {
            // Only a fault that nothing else cures costs as much. The point's other visits are not this island's to
            // drop.
            return entered;
        }
        List<StoredRoute> routes = new ArrayList<>();
        for (int i = 0; i < solution.openRoutes(); i++) {
            Route route = solution.routeAt(i);
            routes.add(new StoredRoute(solution, evaluator, route, scratch, stamp));
        }
        IntSet left = solution.coverage.unserved;
        int[] unserved = new int[left.size()];
        for (int i = 0; i < unserved.length; i++) {
            unserved[i] = left.get(i);
        }
        int[] trucks = new int[instance.trucks.length];
        for (Truck truck : instance.trucks) {
            trucks[truck.index] = solution.spare(truck);
        }
        int[] skips = new int[instance.calendar.days];
        for (int day = 0; day < skips.length; day++) {
            skips[day] = evaluator.water.spareSkips(day);
        }
        return new Part(routes, unserved, trucks, skips, instance.today.mostMoved - solution.coverage.movedPoints);
    }
}
