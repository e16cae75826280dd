package org.binroute.search.construct;

import org.binroute.model.Unserved.Reason;
import org.binroute.search.Parameters;
import org.binroute.search.Parameters.Crews;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Penalties;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.service.Repair;
import org.binroute.search.service.ServicePlanner;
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
    private final PatternInsertion patterns;
    private final Repair repair;
    private final Rng random;
    private final StopFlag stop;
    private final SoloRoutes solo;
    private final Shedding shedding;
    private final UnservedOrder unserved;
    private final IntList order = new IntList();
    private final IntList visits = new IntList();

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
        patterns = new PatternInsertion(solution, evaluator, insertion, random);
        solo = new SoloRoutes(instance, evaluator);
        shedding = new Shedding(solution, evaluator, patterns, repair, stop);
        unserved = new UnservedOrder(solution, random);
    }

    /** Fills an empty solution with routes of savings. {@link #complete} must follow. */
    public void addSavingsRoutes(ServicePlanner planner) {
        Penalties.Saved saved = evaluator.penalties.save();
        evaluator.penalties.prohibit();
        insertBound();
        FirstVisits first = new FirstVisits(solution, patterns, random);
        new SavingsRoutes(solution, evaluator, planner, first, random).build(stop);
        shedding.withdrawStrays();
        evaluator.settle();
        evaluator.penalties.restore(saved);
    }

    /** Mends what the routes break, then inserts the unserved points, from each to a near one, and commits. */
    public void complete() {
        complete(false);
    }

    /** As {@link #complete()}, in random order. */
    public void completeByChance() {
        complete(true);
    }

    private void complete(boolean byChance) {
        Penalties.Saved saved = evaluator.penalties.save();
        evaluator.penalties.prohibit();
        shedding.mend();
        insertBound();
        if (byChance) {
            unserved.byChance(order);
        } else {
            unserved.byNearness(order);
        }
        insertListed();
        evaluator.penalties.restore(saved);
    }

    /** Points that depend on others have least choice, so they go first, a lock at a time. */
    private void insertBound() {
        for (int lock = 0; lock < instance.locks.members.length; lock++) {
            int[] members = instance.locks.members[lock];
            order.clear();
            for (int point : members) {
                if (instance.locks.isBound(point) && solution.coverage.unserved.contains(point)) {
                    order.add(point);
                    bringNearer(point, lock);
                }
            }
            if (order.size() >= members.length
                    && members.length >= Crews.LARGE_LOCK
                    && instance.locks.rank(members[0], lock) >= 0) {
                insist(order.get(0), true);
            }
            insertListed();
        }
    }

    /** Trips of locked points alone would be far too long, and no small change parts them. */
    private void bringNearer(int point, int lock) {
        for (int rank = 0;
                rank < Math.min(Crews.MOST_BROUGHT, instance.neighbours.count)
                        && instance.locks.chain(point, 0) < 0
                        && !instance.locks.isClosed(lock);
                rank++) {
            int neighbour = instance.neighbours.of(point, rank);
            if (instance.locks.of[neighbour].length > 0) {
                return;
            }
            order.add(neighbour);
        }
    }

    private void insertListed() {
        for (int i = 0, patience = Parameters.Construction.MOST_FAILURES;
                i < order.size() && !stop.isRequested();
                i++) {
            int point = order.get(i);
            if (solution.coverage.unserved.contains(point)
                    && !keepIfValid(patterns.insertIgnoringWater(point))
                    && !instance.prizes.isOptional(point)
                    && patience > 0) {
                patience = Math.min(Parameters.Construction.MOST_FAILURES, patience + (insist(point, false) ? 1 : -1));
            }
        }
    }

    /** Tries a point's patterns in turn, and returns whether it is then served. */
    private boolean insist(int point, boolean alone) {
        int[] allowed = solution.coverage.patterns(point);
        int alike = solution.coverage.daysOfAlike(point);
        int first = random.below(allowed.length);
        for (int i = 0, left = Parameters.Construction.MOST_PATTERNS; i < allowed.length && left > 0; i++) {
            int pattern = allowed[(first + i) % allowed.length];
            if (alike == 0 || pattern == alike) {
                if (insist(point, pattern, alone)) {
                    return true;
                }
                left--;
            }
        }
        return false;
    }

    /** Finds each visit of a pattern a place far away, or a truck of its own, and returns whether it has. */
    private boolean insist(int point, int pattern, boolean alone) {
        patterns.list(point, pattern, visits);
        for (int i = 0; i < visits.size(); i++) {
            if (!((!alone && placeOnRoute(visits.get(i))) || placeAlone(visits.get(i)))) {
                if (i > 0) {
                    patterns.withdraw(point);
                    repair.run(Double.POSITIVE_INFINITY);
                    shedding.mend();
                }
                return false;
            }
        }
        return true;
    }

    private boolean placeOnRoute(int visit) {
        if (instance.rules.periodic && keepIfValid(insertion.insertIgnoringWater(visit))) {
            return true;
        }
        for (int i = 0,
                        routes = solution.openRoutes(),
                        first = random.below(routes),
                        left = Parameters.Construction.MOST_FAR_ROUTES;
                i < routes && left > 0;
                i++) {
            Route route = solution.routeAt((first + i) % routes);
            if (solution.eligibility.allows(route.truck, visit)) {
                if (keepIfValid(insertion.insertInto(route, visit))) {
                    return true;
                }
                left--;
            }
        }
        return false;
    }

    private boolean placeAlone(int visit) {
        for (Truck truck : instance.trucksOn[instance.calendar.day[visit]]) {
            int approach = visit;
            do {
                if (keepIfValid(sendAlone(approach, truck))) {
                    return true;
                }
                approach = instance.calendar.nextApproach[approach];
            } while (approach != visit);
        }
        return false;
    }

    /** Gives a visit the route that its solo trial found, which may use facilities that insertion would not. */
    private boolean sendAlone(int visit, Truck truck) {
        if (!solution.hasSpare(truck) || solo.obstacle(truck, visit) != Reason.FLEET) {
            return false;
        }
        solution.setSkipped(visit, false);
        solution.open(truck, solo.witness);
        solution.setSkipped(visit, !evaluator.isFeasible() && instance.rules.washes && !instance.mustWash[visit]);
        return true;
    }

    private boolean keepIfValid(boolean changed) {
        if (changed) {
            evaluator.settle();
            int routed = solution.totals.visits;
            repair.run(Double.POSITIVE_INFINITY);
            if (evaluator.isFeasible() && solution.totals.visits == routed) {
                evaluator.commit();
                return true;
            }
        }
        evaluator.rollback();
        return false;
    }
}
