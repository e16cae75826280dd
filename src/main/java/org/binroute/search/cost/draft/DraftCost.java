package org.binroute.search.cost.draft;

import org.binroute.network.Ruler;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.DurationRule;
import org.binroute.search.cost.InsertionCost;
import org.binroute.search.cost.Penalties;
import org.binroute.search.cost.Tariff;
import org.binroute.search.data.Instance;
import org.binroute.search.data.PackedLoads;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/** Changes drafts, and keeps what the changes of one attempt would add to the value. */
public final class DraftCost {
    public final Drafts drafts;

    /** Since {@link #undo}. */
    public double change;

    /** The leg that the last {@link #price} was for. */
    public int leg;

    private final Solution solution;
    private final Instance instance;
    private final Ruler ruler;
    private final PackedLoads packed;
    private final long[] amounts;
    private final Penalties penalties;
    private final DraftTimes times;
    private final InsertionCost exact;

    /** By route: the time that the attempt has added. */
    private final double[] addedTime;

    public DraftCost(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        instance = solution.instance;
        ruler = instance.ruler;
        packed = instance.packed;
        amounts = packed.amounts;
        penalties = evaluator.penalties;
        times = new DraftTimes(solution, evaluator.duration);
        exact = new InsertionCost(solution, evaluator);
        drafts = new Drafts(solution, times);
        addedTime = new double[solution.journal.routes.length];
    }

    /** Catches up with the solution, which must be committed. */
    public void begin() {
        drafts.refresh();
    }

    public void undo() {
        for (int i = 0; i < drafts.copies(); i++) {
            addedTime[drafts.copy(i).route.id] = 0;
        }
        drafts.dropCopies();
        change = 0;
    }

    /** The least that a visit could add to a draft. Most trips are full, and this rules them out. */
    public double bound(Draft draft, int visit) {
        return penalties.load * draft.weight * (DraftLoads.bound(draft, packed, amounts[visit]) - draft.overload);
    }

    /** What a visit adds on a draft's best leg, if that is below the budget; otherwise anything that is not. */
    public double price(Draft draft, int visit, double budget) {
        Truck truck = draft.route.truck;
        double price = times.apply ? bestInTime(draft, visit, budget) : shortest(draft, visit);
        if (price >= budget) {
            return price;
        }
        long amount = amounts[visit];
        price += ofLoad(
                draft, DraftLoads.overload(draft, packed, amount, leg), draft.room.compactions(draft.load + amount));
        if (price >= budget) {
            return price;
        }
        double work = instance.work(truck, visit, true);
        return price + ofWork(draft, work, detour(draft, visit, leg)) + ofAssigning(draft, visit);
    }

    /** What a route of its own would add, if that is below the budget; otherwise anything that is not. */
    public double priceAlone(int visit, double budget) {
        double best = budget;
        for (Truck truck : instance.trucksOn[instance.calendar.day[visit]]) {
            float roundTrip = ruler.into(visit, truck.depot) + ruler.between(visit, truck.end);
            if (truck.fixedCost + truck.drivingCost * roundTrip < best
                    && solution.canOpen(truck)
                    && solution.eligibility.allows(truck, visit)) {
                best = Math.min(best, exact.onNewRoute(truck, visit));
            }
        }
        return best;
    }

    public void insert(Draft target, int visit, int onLeg) {
        Draft draft = drafts.edit(target);
        double distance = -draft.lengths[onLeg];
        draft.shift(onLeg + 1, onLeg + 2);
        draft.places[onLeg + 1] = visit;
        distance += measure(draft, onLeg);
        distance += measure(draft, onLeg + 1);
        draft.load += amounts[visit];
        change += ofAssigning(draft, visit);
        enter(draft, distance, instance.work(draft.route.truck, visit, true));
        settle(draft);
    }

    /** Takes the visits at some positions off a draft, lists them, and returns the draft that is left to settle. */
    public Draft remove(Draft source, int first, int count, IntList removed) {
        Draft draft = drafts.edit(source);
        Truck truck = draft.route.truck;
        double distance = -draft.lengths[first - 1];
        double work = 0;
        int free = first;
        for (int position = first; position < first + count; position++) {
            int place = draft.places[position];
            distance -= draft.lengths[position];
            if (place < instance.visits) {
                removed.add(place);
                draft.load -= amounts[place];
                work -= instance.work(truck, place, true);
                change -= ofAssigning(draft, place);
            } else {
                draft.places[free] = place;
                distance += measure(draft, free++ - 1);
            }
        }
        draft.shift(first + count, free);
        enter(draft, distance + measure(draft, free - 1), work);
        return draft;
    }

    /** Gives a changed draft its new loads and times. */
    public void settle(Draft draft) {
        double overload = DraftLoads.overload(draft, packed, 0, 0);
        int compactions = draft.room.compactions(draft.load);
        change += ofLoad(draft, overload, compactions);
        draft.overload = overload;
        draft.compactions = compactions;
        if (times.apply) {
            double warp = draft.warp;
            times.schedule(draft);
            change += penalties.time * (draft.warp - warp);
        }
    }

    private double shortest(Draft draft, int visit) {
        int key = ruler.shortestDetour(visit, draft.places, draft.lengths, draft.legs);
        leg = Ruler.legOf(key);
        return draft.route.truck.drivingCost * Ruler.detourOf(key);
    }

    private double bestInTime(Draft draft, int visit, double budget) {
        double perDistance = draft.route.truck.drivingCost;
        double best = budget;
        for (int i = 0; i < draft.legs && penalties.time * times.leastWarp(draft, visit, i) < best; i++) {
            float in = ruler.into(visit, draft.places[i]);
            float out = ruler.between(visit, draft.places[i + 1]);
            double price = perDistance * (in + out - draft.lengths[i]);
            if (price < best) {
                price += penalties.time * times.addedWarp(draft, visit, i, in, out);
                leg = price < best ? i : leg;
                best = price < best ? price : best;
            }
        }
        return best;
    }

    private float detour(Draft draft, int visit, int onLeg) {
        return ruler.into(visit, draft.places[onLeg])
                + ruler.between(visit, draft.places[onLeg + 1])
                - draft.lengths[onLeg];
    }

    private float measure(Draft draft, int measured) {
        draft.lengths[measured] = ruler.between(draft.places[measured], draft.places[measured + 1]);
        return draft.lengths[measured];
    }

    private void enter(Draft draft, double distance, double work) {
        Truck truck = draft.route.truck;
        change += truck.drivingCost * distance + ofWork(draft, work, distance);
        addedTime[draft.route.id] += work + distance * truck.network.pace();
    }

    private double ofLoad(Draft draft, double overload, int compactions) {
        Truck truck = draft.route.truck;
        int more = compactions - draft.compactions;
        return penalties.load * draft.weight * (overload - draft.overload)
                + Tariff.ofUse(truck, 0, more * truck.compactionTime, more);
    }

    /** The wages for some work, and the overtime and lateness that it brings together with some driving. */
    private double ofWork(Draft draft, double work, double distance) {
        Truck truck = draft.route.truck;
        double before = draft.route.busy + addedTime[draft.route.id];
        double after = before + work + distance * truck.network.pace();
        double late = DurationRule.lateness(truck, after) - DurationRule.lateness(truck, before);
        double price = Tariff.ofUse(truck, 0, work, 0) + penalties.time * late;
        return instance.rules.nonlinear
                ? price + Tariff.overtime(truck, after) - Tariff.overtime(truck, before)
                : price;
    }

    /** Taken as the same for a visit that leaves as for one that comes, so that putting it back changes nothing. */
    private double ofAssigning(Draft draft, int visit) {
        return exact.ofAssigning(draft.route, visit, 1);
    }
}
