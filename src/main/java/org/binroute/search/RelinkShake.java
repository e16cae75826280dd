package org.binroute.search;

import org.binroute.network.Detours;

/**
 * Changes how routes hang together: reverses a stretch, swaps tails, or moves and swaps whole trips, and then places
 * the services anew. Proposals are weighed as drafts, and only a promising one reaches the solution.
 */
final class RelinkShake extends Shake {
    /** Proposals for one pair of routes, where they are cut between trips. */
    private static final int PROPOSALS = 4;

    private static final double AT_TRIPS_SHARE = 0.6;

    /** A proposal that adds driving may still save on refills or compactions: by this many short legs, on average. */
    private static final double SLACK = 2;

    /** What the descent is trusted to gain at the new joints, likewise. */
    private static final double DESCENT_HOPE = 1;

    private static final int NEAR = 12;
    private static final int SPARE_TRUCK_PERIOD = 8;

    private final Instance instance;
    private final Draft one;
    private final Draft two;
    private final Draft newOne;
    private final Draft newTwo;
    private final Appraisal appraisal;
    private final Refills refills;

    RelinkShake(Workbench bench, Refills refills) {
        super(bench, "relink");
        this.refills = refills;
        instance = bench.instance;
        one = new Draft(bench);
        two = new Draft(bench);
        newOne = new Draft(bench);
        newTwo = new Draft(bench);
        appraisal = new Appraisal(instance, bench.prices);
    }

    @Override
    boolean reliesOnDescent() {
        return true;
    }

    @Override
    boolean apply(double limit) {
        int a = bench.anyRoutedPoint();
        boolean atTrips = instance.rules.unloads && random.unit() < AT_TRIPS_SHARE;
        int near = Math.min(NEAR, instance.neighbours.count);
        int b = atTrips || a == Nodes.NONE || near == 0
                ? bench.anyRoutedPoint()
                : instance.neighbours.of(a, random.below(near));
        if (a == Nodes.NONE || b == Nodes.NONE || !nodes.isRouted(b)) {
            return false;
        }
        Route first = solution.route(a);
        Route second = solution.route(b);
        Truck spare = instance.trucks[random.below(instance.trucks.length)];
        boolean usesSpare = random.below(SPARE_TRUCK_PERIOD) == 0 && solution.canOpen(spare);
        second = usesSpare ? first : second;
        one.read(bench, first);
        if (second == first) {
            two.clear(spare);
        } else {
            two.read(bench, second);
        }
        double allowance = limit - solution.value() + DESCENT_HOPE * bench.prices.leg * random.exponential();
        double penalties = penalties(first) + (second == first ? 0 : penalties(second));
        double reach =
                driving(one) + driving(two) + allowance + penalties + SLACK * bench.prices.leg * random.exponential();
        double budget = allowance + penalties + first.cost + (second == first ? 0 : second.cost);
        int freed = first.skips + (second == first ? 0 : second.skips);
        for (int tries = atTrips ? PROPOSALS : 1; tries > 0; tries--) {
            propose(atTrips, second == first && !usesSpare, a, b);
            if (driving(newOne) + driving(newTwo) < reach && isWorth(budget, freed, atTrips)) {
                solution.closeRoute(first);
                if (second != first) {
                    solution.closeRoute(second);
                }
                newOne.write(bench);
                newTwo.write(bench);
                return true;
            }
        }
        return false;
    }

    private void propose(boolean atTrips, boolean alone, int a, int b) {
        bench.tally.evaluatedMoves++;
        newOne.clear(one.truck);
        newTwo.clear(two.truck);
        Draft other = alone ? one : two;
        int i = atTrips ? anyTripStart(one) : cutBeside(one, a);
        int j = atTrips ? anyTripStart(other) : cutBeside(other, b);
        int joint = atTrips ? Detours.UNLOAD : Detours.DIRECT;
        boolean blocks = atTrips && random.coin();
        if (alone) {
            rearrange(Math.min(i, j), Math.max(i, j), blocks, joint);
        } else if (blocks) {
            swapBlocks(i, endOfTrips(one, i, 1 + random.below(2)), j, endOfTrips(two, j, random.below(3)));
        } else {
            swapTails(two.size == 0 && random.below(4) == 0 ? 0 : i, j, joint);
        }
    }

    /** Reverses a stretch of the route, or swaps its two parts. */
    private void rearrange(int from, int to, boolean swapParts, int joint) {
        int middle = swapParts ? Math.min(to, endOfTrips(one, from, 1 + random.below(3))) : from;
        newOne.append(one, 0, from, false, joint);
        newOne.append(one, middle, to, !swapParts || random.coin(), joint);
        newOne.append(one, from, middle, random.coin(), joint);
        newOne.append(one, to, one.size, false, joint);
    }

    private void swapBlocks(int from, int to, int otherFrom, int otherTo) {
        newOne.append(one, 0, from, false, Detours.UNLOAD);
        newOne.append(two, otherFrom, otherTo, random.coin(), Detours.UNLOAD);
        newOne.append(one, to, one.size, false, Detours.UNLOAD);
        newTwo.append(two, 0, otherFrom, false, Detours.UNLOAD);
        newTwo.append(one, from, to, random.coin(), Detours.UNLOAD);
        newTwo.append(two, otherTo, two.size, false, Detours.UNLOAD);
    }

    private void swapTails(int cut, int otherCut, int joint) {
        newOne.append(one, 0, cut, false, joint);
        if (random.coin()) {
            newOne.append(two, otherCut, two.size, false, joint);
            newTwo.append(two, 0, otherCut, false, joint);
        } else {
            newOne.append(two, 0, otherCut, true, joint);
            newTwo.append(two, otherCut, two.size, true, joint);
        }
        newTwo.append(one, cut, one.size, false, joint);
    }

    /** Places the new drafts' services, and returns whether they are then worth less than the budget. */
    private boolean isWorth(double budget, int freedSkips, boolean atTrips) {
        double value = 0;
        int skips = Math.max(0, solution.spareSkips() + freedSkips);
        boolean oneFirst = random.coin();
        for (int turn = 0; turn < 2; turn++) {
            Draft draft = oneFirst == (turn == 0) ? newOne : newTwo;
            if (!atTrips || random.below(4) == 0) {
                bench.planner.placeUnloadings(draft, bench.prices.load);
            }
            refills.place(draft, skips);
            appraisal.water(draft);
            value += appraisal.value(draft) + bench.prices.water * appraisal.thirst(skips);
            skips = Math.max(0, skips - appraisal.skips);
        }
        return value < budget;
    }

    private double driving(Draft draft) {
        return draft.size == 0 ? 0 : draft.truck.fixedCost + draft.truck.perDistance * draft.length(Detours.UNLOAD);
    }

    private double penalties(Route route) {
        int thirst = route.dry + Math.max(0, Math.min(route.skips, -solution.spareSkips()));
        return bench.prices.load * route.overload + bench.prices.time * route.late + bench.prices.water * thirst;
    }

    private int cutBeside(Draft draft, int point) {
        int i = 0;
        while (i < draft.size && draft.points[i] != point) {
            i++;
        }
        return Math.min(draft.size, i + random.below(2));
    }

    /** A random position where a trip starts, or the end. */
    private int anyTripStart(Draft draft) {
        if (draft.size == 0) {
            return 0;
        }
        int cut = random.below(draft.size);
        if (random.coin()) {
            return endOfTrips(draft, cut, 1);
        }
        while (cut > 0 && !draft.has(cut - 1, Detours.UNLOAD)) {
            cut--;
        }
        return cut;
    }

    private static int endOfTrips(Draft draft, int from, int trips) {
        int end = from;
        for (int left = trips; left > 0 && end < draft.size; end++) {
            left -= draft.has(end, Detours.UNLOAD) ? 1 : 0;
        }
        return end;
    }
}
