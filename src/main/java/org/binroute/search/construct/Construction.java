package org.binroute.search.construct;

import org.binroute.model.Unserved.Reason;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Penalties;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.service.Repair;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.service.ServicePlanner;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;

/** Makes the solution valid and as full as insertion can, under penalties that allow no fault. */
public final class Construction {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final BestInsertion insertion;
    private final Repair repair;
    private final Rng random;
    private final StopFlag stop;
    private final RoutePlans plans;
    private final SoloRoutes solo;
    private final RoutePlan plan;
    private final IntList order;
    private final IntList trail;
    private final boolean[] listed;

    public Construction(
            Solution solution,
            CostEvaluator evaluator,
            BestInsertion insertion,
            Repair repair,
            Rng random,
            StopFlag stop) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.insertion = insertion;
        this.repair = repair;
        this.random = random;
        this.stop = stop;
        instance = solution.instance;
        plans = new RoutePlans(solution, evaluator);
        solo = new SoloRoutes(instance, evaluator);
        plan = new RoutePlan(instance);
        order = new IntList(instance.points);
        trail = new IntList(instance.points);
        listed = new boolean[instance.points];
    }

    /** Fills an empty solution with routes of savings. {@link #complete} must follow. */
    public void addSavingsRoutes(ServicePlanner planner) {
        Penalties.Saved saved = evaluator.penalties.save();
        evaluator.penalties.prohibit();
        new SavingsRoutes(solution, evaluator, planner, random).build(stop);
        evaluator.penalties.restore(saved);
    }

    /**
     * Mends what the routes break, then inserts the unserved points one by one, and commits.
     *
     * @param scattered whether to insert in random order, rather than from each point to a near one
     */
    public void complete(boolean scattered) {
        Penalties.Saved saved = evaluator.penalties.save();
        evaluator.penalties.prohibit();
        mend();
        listUnserved(scattered);
        for (int i = 0; i < order.size() && !stop.isRequested(); i++) {
            int point = order.get(i);
            boolean done = keepIfValid(insertion.insertIgnoringWater(point));
            for (int tries = 0; !done && tries < Parameters.Construction.MOST_FAR_ROUTES; tries++) {
                int other = solution.anyRoutedPoint(random);
                done = other == Nodes.NONE || keepIfValid(insertion.insertInto(solution.route(other), point));
            }
            for (int t = 0; !solution.nodes.isRouted(point) && t < instance.trucks.length; t++) {
                keepIfValid(sendAlone(point, instance.trucks[t]));
            }
        }
        evaluator.penalties.restore(saved);
    }

    /** Gives a point the route that its solo trial found, which may use facilities that insertion would not. */
    private boolean sendAlone(int point, Truck truck) {
        if (!solution.canOpen(truck) || solo.obstacle(truck, point) != Reason.FLEET) {
            return false;
        }
        solution.setSkipped(point, false);
        int last = solution.openRoute(truck).start;
        for (int i = 0; i < solo.witness.size(); i++) {
            last = solution.append(solo.witness.get(i), last);
        }
        solution.setSkipped(point, !evaluator.isFeasible() && instance.rules.washes && !instance.mustWash[point]);
        return true;
    }

    private boolean keepIfValid(boolean changed) {
        if (changed) {
            int served = solution.totals.served;
            repair.run(Double.POSITIVE_INFINITY);
            if (evaluator.isFeasible() && solution.totals.served == served) {
                evaluator.commit();
                return true;
            }
        }
        solution.rollback();
        return false;
    }

    /** Places the services of broken routes anew, and sheds ever more points from those that stay broken. */
    private void mend() {
        evaluator.commit();
        for (Route route : solution.journal.routes) {
            for (int shed = 0; route != null && route.open && evaluator.isAtFault(route); shed += 1 + shed / 4) {
                plans.read(route, plan);
                solution.closeRoute(route);
                plan.endAt(Math.max(0, plan.size - shed));
                repair.placeServices(plan);
                plans.write(plan); // The pool hands the same route back.
                repair.run(Double.POSITIVE_INFINITY);
                evaluator.commit();
            }
        }
    }

    private void listUnserved(boolean scattered) {
        order.clear();
        for (int point = 0; point < instance.points; point++) {
            listed[point] = !solution.unserved.contains(point);
            order.addIf(point, scattered && !listed[point]);
        }
        order.shuffle(random);
        int first = random.below(instance.points);
        for (int i = 0; !scattered && i < instance.points; i++) {
            walkFrom((first + i) % instance.points);
        }
    }

    /** Lists points depth first, always on to the nearest unlisted neighbour. */
    private void walkFrom(int start) {
        for (int point = listed[start] ? Nodes.NONE : start; point != Nodes.NONE; ) {
            listed[point] = true;
            order.add(point);
            trail.add(point);
            point = Nodes.NONE;
            while (point == Nodes.NONE && !trail.isEmpty()) {
                point = nearestUnlisted(trail.get(trail.size() - 1));
                if (point == Nodes.NONE) {
                    trail.pop();
                }
            }
        }
    }

    private int nearestUnlisted(int point) {
        for (int rank = 0; rank < instance.neighbours.count; rank++) {
            if (!listed[instance.neighbours.of(point, rank)]) {
                return instance.neighbours.of(point, rank);
            }
        }
        return Nodes.NONE;
    }
}
