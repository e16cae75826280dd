package org.binroute.search;

import org.binroute.model.Unserved.Reason;

/** Makes the solution valid and as full as insertion can, under prices that allow no fault. */
final class Construction {
    /** How many whole routes are tried for a point that fits nowhere near. */
    private static final int MOST_FAR_ROUTES = 8;

    private final Workbench bench;
    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final Repair repair;
    private final Draft draft;
    private final IntList order;
    private final IntList trail;
    private final boolean[] listed;
    private final LoneTrial[] trials;

    Construction(Workbench bench, Repair repair) {
        this.bench = bench;
        this.repair = repair;
        solution = bench.solution;
        instance = bench.instance;
        nodes = bench.nodes;
        draft = new Draft(bench);
        order = new IntList(instance.points);
        trail = new IntList(instance.points);
        trials = new LoneTrial[instance.trucks.length];
        listed = new boolean[instance.points];
    }

    /**
     * Mends what the routes break, then inserts the unserved points one by one, and commits.
     *
     * @param scattered whether to insert in random order, rather than from each point to a near one
     */
    void complete(boolean scattered) {
        Prices prices = bench.prices;
        Prices.Level level = prices.level();
        prices.prohibit();
        mend();
        listUnserved(scattered);
        bench.inserter.waterPrice = 0;
        for (int i = 0; i < order.size() && !bench.stop.isRequested(); i++) {
            int point = order.get(i);
            boolean done = keepIfValid(bench.inserter.insert(point, prices.unserved));
            for (int tries = 0; !done && tries < MOST_FAR_ROUTES; tries++) {
                int other = bench.anyRoutedPoint();
                done = other == Nodes.NONE
                        || keepIfValid(bench.inserter.insertInto(solution.route(other), point, prices.unserved));
            }
            for (int t = 0; !nodes.isRouted(point) && t < trials.length; t++) {
                keepIfValid(sendAlone(point, instance.trucks[t]));
            }
        }
        prices.restore(level);
    }

    /** Gives a point the route that its lone trial found, which may use facilities that insertion would not. */
    private boolean sendAlone(int point, Truck truck) {
        if (!solution.canOpen(truck)) {
            return false;
        }
        if (trials[truck.index] == null) {
            trials[truck.index] = new LoneTrial(instance, truck);
        }
        LoneTrial trial = trials[truck.index];
        if (trial.obstacle(point) != Reason.FLEET) {
            return false;
        }
        solution.setSkipped(point, false);
        int last = solution.openRoute(truck).start;
        for (int i = 0; i < trial.witness.size(); i++) {
            last = solution.append(trial.witness.get(i), last);
        }
        bench.auditor.audit();
        solution.setSkipped(point, !solution.isFeasible() && instance.rules.washes && !instance.mustWash[point]);
        return true;
    }

    private boolean keepIfValid(boolean changed) {
        if (changed) {
            int served = solution.totals.served;
            repair.run(Double.POSITIVE_INFINITY);
            bench.auditor.audit();
            if (solution.isFeasible() && solution.totals.served == served) {
                solution.commit();
                return true;
            }
        }
        solution.rollback();
        return false;
    }

    /** Places the services of broken routes anew, and sheds points from those that stay broken. */
    private void mend() {
        bench.auditor.audit();
        solution.commit();
        for (Route route : solution.journal.routes) {
            for (int shed = 0; route != null && route.open && solution.isAtFault(route); shed = 1 + shed * 5 / 4) {
                draft.read(bench, route);
                solution.closeRoute(route);
                draft.size = Math.max(0, draft.size - shed);
                if (draft.size > 0) {
                    draft.services[draft.size - 1] = draft.lastServices();
                }
                bench.planner.placeUnloadings(draft, bench.prices.load);
                bench.planner.placeRefills(draft, 0, 0, bench.prices.water);
                draft.write(bench); // The pool hands the same route back.
                repair.run(Double.POSITIVE_INFINITY);
                bench.auditor.audit();
                solution.commit();
            }
        }
    }

    private void listUnserved(boolean scattered) {
        order.clear();
        for (int point = 0; point < instance.points; point++) {
            listed[point] = !solution.unserved.contains(point);
            if (scattered && !listed[point]) {
                order.add(point);
            }
        }
        order.shuffle(bench.random);
        int first = bench.random.below(instance.points);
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
