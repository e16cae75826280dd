package org.binroute.search.cost.draft;

import org.binroute.network.Ruler;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.DurationRule;
import org.binroute.search.cost.InsertionCost;
import org.binroute.search.cost.Penalties;
import org.binroute.search.cost.Tariff;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;
import org.jspecify.annotations.Nullable;

/** Changes drafts, and keeps what the changes of one attempt would add to the value. */
public final class DraftCost {
    public final Drafts drafts;

    /** Of the present attempt. */
    public double change;

    /** What the best offer adds; the budget while there is none. */
    public double bestPrice;

    private final Instance instance;
    private final Ruler ruler;
    private final long[] amounts;
    private final Penalties penalties;
    private final DraftLoads loads;
    private final DraftTimes times;
    private final DraftWater water;
    private final InsertionCost exact;
    private final DurationRule duration;

    /** Whether it matters how long a route takes, and which truck makes a visit. */
    private final boolean pricesTime;

    private final boolean pricesAssignment;

    /** By route: the time that the drafts have more than the solution. */
    private final double[] addedTime;

    private final Marks timedRoutes;

    /** The best offer: its draft and leg, and the overload that it brings. */
    private @Nullable Draft best;

    private int bestLeg;
    private double bestOverload;

    public DraftCost(Solution solution, CostEvaluator evaluator) {
        instance = solution.instance;
        ruler = instance.ruler;
        amounts = instance.packed.amounts;
        penalties = evaluator.penalties;
        duration = evaluator.duration;
        loads = new DraftLoads(instance.packed);
        times = new DraftTimes(solution, duration);
        water = new DraftWater(solution, 2 * Drafts.MOST_COPIES * Draft.MOST_LEGS);
        exact = new InsertionCost(solution, evaluator);
        drafts = new Drafts(solution, loads, times);
        addedTime = new double[solution.journal.routes.length];
        timedRoutes = new Marks(addedTime.length);
        boolean minds = false;
        for (Truck truck : instance.trucks) {
            minds |= truck.paysForTime || Double.isFinite(truck.longestDay);
        }
        pricesTime = minds;
        pricesAssignment = instance.rules.restricted || instance.rules.keepsAreas;
    }

    /** Catches up with the solution, which must be committed. */
    public void begin() {
        drafts.refresh();
    }

    /** Ends an attempt, and leaves the drafts as they were before it. */
    public void undo() {
        for (int i = 0; pricesTime && i < drafts.copies(); i++) {
            addedTime[drafts.copy(i).route.id] -= drafts.copy(i).addedTime;
        }
        drafts.dropCopies();
        water.undo();
        change = 0;
    }

    /** Ends an attempt, and lets the next go on from its result. */
    public void keep() {
        for (int i = 0; i < drafts.copies(); i++) {
            timedRoutes.add(drafts.copy(i).route.id);
        }
        drafts.keepCopies();
        water.keep();
        change = 0;
    }

    /** Makes the attempts that were kept in the solution, without committing. */
    public void write() {
        drafts.write();
        water.clear();
        for (int i = 0; i < timedRoutes.size(); i++) {
            addedTime[timedRoutes.get(i)] = 0;
        }
        timedRoutes.clear();
    }

    // Screen

    /** The least that so much more load could add to a draft. Most trips are full, and this rules them out. */
    public double bound(Draft draft, long more) {
        return penalties.load * draft.weight * (loads.bound(draft, more) - draft.overload);
    }

    /** What the attempt has added to the penalty on a copy's overload. */
    public double addedOverload(Draft copy) {
        return penalties.load * copy.weight * (copy.overload - drafts.original(copy).overload);
    }

    /** The driving that is saved without the visit at a position. */
    public double saving(Draft draft, int position) {
        return draft.drivingCost
                * (draft.lengths[position - 1]
                        + draft.lengths[position]
                        - ruler.between(draft.places[position - 1], draft.places[position + 1]));
    }

    // Inserting

    /** Begins the offers for one visit, which must add less than the budget. */
    public void clearOffers(double budget) {
        best = null;
        bestPrice = budget;
    }

    /** Prices the visit on a draft's best leg, and notes that if no offer so far was cheaper. */
    public void offer(Draft draft, int visit) {
        double bound = bound(draft, amounts[visit]);
        if (bound < bestPrice && drafts.hasSpaceOn(draft)) {
            if (times.apply) {
                offerInTime(draft, visit, bound);
            } else {
                int key = ruler.shortestDetour(visit, draft.places, draft.lengths, draft.legs);
                if (bound + draft.drivingCost * Ruler.detourOf(key) < bestPrice) {
                    offerLeg(draft, visit, Ruler.legOf(key), 0);
                }
            }
        }
    }

    /** Offers a route of its own, and returns whether that is the best. */
    public boolean offerAlone(int visit) {
        double price = exact.alone(visit, bestPrice);
        if (price >= bestPrice) {
            return false;
        }
        change += price;
        return true;
    }

    /** Takes the best offer, if there was one. */
    public boolean insertBest(int visit) {
        if (best == null) {
            return false;
        }
        Draft draft = drafts.edit(best);
        int leg = bestLeg;
        if (water.applies) {
            water.enter(draft, leg, visit, 1);
        }
        float in = ruler.into(visit, draft.places[leg]);
        float out = ruler.between(visit, draft.places[leg + 1]);
        if (pricesTime) {
            addTime(draft, duration.work(draft.route.truck, visit), in + out - draft.lengths[leg]);
        }
        draft.shift(leg + 1, leg + 2);
        draft.places[leg + 1] = visit;
        draft.lengths[leg] = in;
        draft.lengths[leg + 1] = out;
        draft.load += amounts[visit];
        draft.overload = bestOverload;
        draft.compactions = draft.room.compactions(draft.load);
        change += bestPrice;
        if (times.apply) {
            times.schedule(draft);
        }
        return true;
    }

    private void offerInTime(Draft draft, int visit, double bound) {
        double least = bestPrice - bound;
        double warpPrice = 0;
        int leg = -1;
        for (int i = 0; i < draft.legs && penalties.time * times.leastWarp(draft, visit, i) < least; i++) {
            float in = ruler.into(visit, draft.places[i]);
            float out = ruler.between(visit, draft.places[i + 1]);
            double driving = draft.drivingCost * (in + out - draft.lengths[i]);
            if (driving < least) {
                double late = penalties.time * times.addedWarp(draft, visit, i, in, out);
                if (driving + late < least) {
                    least = driving + late;
                    warpPrice = late;
                    leg = i;
                }
            }
        }
        if (leg >= 0) {
            offerLeg(draft, visit, leg, warpPrice);
        }
    }

    private void offerLeg(Draft draft, int visit, int leg, double warpPrice) {
        double detour = (double) ruler.into(visit, draft.places[leg])
                + ruler.between(visit, draft.places[leg + 1])
                - draft.lengths[leg];
        double overload = loads.overload(draft, amounts[visit], leg);
        double price = warpPrice + draft.drivingCost * detour + ofLoad(draft, overload, draft.load + amounts[visit]);
        if (price >= bestPrice) {
            return;
        }
        price += pricesTime ? ofWork(draft, duration.work(draft.route.truck, visit), detour) : 0;
        price += water.applies ? penalties.water * water.change(draft, leg, visit, 1) : 0;
        price += pricesAssignment ? ofAssigning(draft, visit) : 0;
        if (price < bestPrice) {
            bestPrice = price;
            best = draft;
            bestLeg = leg;
            bestOverload = overload;
        }
    }

    // Removing

    /** Takes the visits at some positions off a draft, lists them, and returns the copy, which is left to settle. */
    public Draft remove(Draft source, int first, int count, IntList removed) {
        Draft draft = drafts.edit(source);
        double distance = -draft.lengths[first - 1];
        double work = 0;
        int free = first;
        for (int position = first; position < first + count; position++) {
            int place = draft.places[position];
            distance -= draft.lengths[position];
            if (place < instance.visits) {
                removed.add(place);
                draft.load -= amounts[place];
                work -= pricesTime ? duration.work(draft.route.truck, place) : 0;
                change += water.applies ? penalties.water * water.enter(draft, free - 1, place, -1) : 0;
                change -= pricesAssignment ? ofAssigning(draft, place) : 0;
            } else {
                draft.places[free] = place;
                distance += measure(draft, free++ - 1);
            }
        }
        draft.shift(first + count, free);
        distance += measure(draft, free - 1);
        change += draft.drivingCost * distance;
        if (pricesTime) {
            change += ofWork(draft, work, distance);
            addTime(draft, work, distance);
        }
        return draft;
    }

    /** Gives a copy that has lost visits its new loads and times. */
    public void settle(Draft draft) {
        double overload = loads.overload(draft);
        change += ofLoad(draft, overload, draft.load);
        draft.overload = overload;
        draft.compactions = draft.room.compactions(draft.load);
        if (times.apply) {
            double warp = draft.warp;
            times.schedule(draft);
            change += penalties.time * (draft.warp - warp);
        }
    }

    private float measure(Draft draft, int leg) {
        draft.lengths[leg] = ruler.between(draft.places[leg], draft.places[leg + 1]);
        return draft.lengths[leg];
    }

    private void addTime(Draft draft, double work, double distance) {
        double time = work + distance * draft.route.truck.network.pace();
        draft.addedTime += time;
        addedTime[draft.route.id] += time;
    }

    private double ofLoad(Draft draft, double overload, long load) {
        double price = penalties.load * draft.weight * (overload - draft.overload);
        int more = draft.room.compactions(load) - draft.compactions;
        Truck truck = draft.route.truck;
        return more == 0 ? price : price + Tariff.ofUse(truck, 0, more * truck.compactionTime, more);
    }

    /** The wages for some work, and the overtime and lateness that it brings together with some driving. */
    private double ofWork(Draft draft, double work, double distance) {
        Truck truck = draft.route.truck;
        double before = draft.route.busy + addedTime[draft.route.id];
        double after = before + work + distance * truck.network.pace();
        double price = penalties.time * (DurationRule.lateness(truck, after) - DurationRule.lateness(truck, before));
        return truck.paysForTime
                ? price
                        + Tariff.ofUse(truck, 0, work, 0)
                        + Tariff.overtime(truck, after)
                        - Tariff.overtime(truck, before)
                : price;
    }

    /** Taken as the same for a visit that leaves as for one that comes, so that putting it back changes nothing. */
    private double ofAssigning(Draft draft, int visit) {
        return exact.ofAssigning(draft.route, visit, 1);
    }
}
