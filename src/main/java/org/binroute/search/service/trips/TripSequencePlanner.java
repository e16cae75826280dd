package org.binroute.search.service.trips;

import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.DurationRule;
import org.binroute.search.cost.Penalties;
import org.binroute.search.cost.RangeRule;
import org.binroute.search.cost.Tariff;
import org.binroute.search.cost.TripSchedule;
import org.binroute.search.cost.WaterRule;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.service.RefillPath;
import org.binroute.search.solution.Moments;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;

/** Values a {@link TripSequence} in two steps, so that a poor one is dropped after the first. */
public final class TripSequencePlanner {
    /** What a skipped wash is charged while refills are placed. */
    public double skipPrice;

    private final Instance instance;
    private final CostEvaluator evaluator;
    private final Penalties penalties;
    private final TripTable table;
    private final RefillPath path;
    private final TripSchedule schedule;

    private final double refillTime;

    /** Whether a route's times take more than its distance to work out. */
    private final boolean needsSchedule;

    /**
     * By twice the position, plus one if the entry there is reversed: the least value up to its last visit. The lowest
     * bit says whether the entry before is reversed, so the winner is a plain minimum, with no branch to mispredict.
     */
    private final long[] keys = new long[TripTable.MOST_ENTRIES];

    /** By kind of truck, then visits in a row: the least that their water costs, unless a station is a short cut. */
    private final double[][] leastWater;

    private final Marks bounded;
    private final Moments area = new Moments();
    private final IntList listed = new IntList();
    private int allowance;

    public TripSequencePlanner(Instance instance, CostEvaluator evaluator, TripTable table) {
        this.instance = instance;
        this.evaluator = evaluator;
        this.table = table;
        penalties = evaluator.penalties;
        path = new RefillPath(instance);
        schedule = new TripSchedule(instance, penalties);

        refillTime = instance.refillTime();
        needsSchedule = instance.rules.timed || !instance.usualRoads.hasOnePace();
        leastWater = new double[instance.trucks.length][];
        bounded = new Marks(leastWater.length);
    }

    /** Readies this for a summarised table, whose sequences may skip so many washes between them. */
    public void begin(int skips, double priceOfSkip) {
        skipPrice = Math.min(priceOfSkip, penalties.water);
        allowance = skips;
        bounded.clear();
    }

    /** Chooses the trips' directions if asked to, and returns the least that {@link #finish} could then return. */
    public double bound(TripSequence route, boolean choosesDirections) {
        route.visits = 0;
        route.value = 0;
        route.busy = 0;
        if (route.size() == 0) {
            return 0;
        }
        Truck truck = route.truck;
        TripTable.OnTruck figures = table.on(truck);
        if (choosesDirections) {
            chooseDirections(route.entries, truck, figures);
        }
        double distance = figures.wayOut[route.entries.get(0)];
        double waste = 0;
        for (int i = 0; i < route.size(); i++) {
            int entry = route.entries.get(i);
            distance += wayOn(route, i, figures);
            waste += table.waste[entry];
            route.value += figures.value[entry];
            route.busy += figures.busy[entry];
            route.visits += table.last(entry) - table.first(entry) + 1;
        }
        double overload = evaluator.load.dailyOverload(truck, route.visits, waste);
        route.value += truck.fixedCost
                + evaluator.crews.ofOwning(truck)
                + penalties.price(truck, distance, 0, 0, overload, RangeRule.lateness(truck, distance));
        route.value += instance.rules.keepsAreas ? sprawl(route) : 0;
        route.busy += truck.network.pace() * distance;
        return route.value + ofTime(truck, route.busy) + leastWater(truck)[route.visits];
    }

    /**
     * Places refills and chooses sites, and returns the value with the price of its skips. Where that is not below the
     * limit, the result may be any number that is not.
     */
    public double finish(TripSequence route, int spareSkips, double limit) {
        Truck truck = route.truck;
        route.refills.clear();
        route.sites.clear();
        route.skips = 0;
        if (evaluator.locks.applies && breaksTie(route)) {
            return Double.POSITIVE_INFINITY;
        }
        double refilling = 0;
        if (route.visits > truck.firstWashes) {
            double budget = limit - route.value - ofTime(truck, route.busy);
            int skipsATank = spareSkips;
            do {
                if (findRefills(route, skipsATank, budget) >= budget) {
                    return Double.POSITIVE_INFINITY;
                }
                skipsATank /= 2;
            } while (path.skips > spareSkips);
            route.refills.copy(path.refills);
            route.skips = path.skips;
            route.value += instance.cheapestRefill * path.refills.size() + Tariff.ofUse(truck, path.detours, 0, 0);
            route.value += penalties.water * path.dry;
            refilling = refillTime * path.refills.size() + truck.network.pace() * path.detours;
        }
        route.value +=
                needsSchedule && route.size() > 0 ? schedule(route, refilling) : ofTime(truck, route.busy + refilling);
        return route.value + skipPrice * route.skips;
    }

    private boolean breaksTie(TripSequence route) {
        listed.clear();
        for (int i = 0; i < route.size(); i++) {
            for (int at = table.first(route.entries.get(i)); at <= table.last(route.entries.get(i)); at++) {
                listed.add(table.row.get(at));
            }
        }
        return evaluator.locks.offender(listed) != Visits.NONE;
    }

    private double sprawl(TripSequence route) {
        area.clear();
        for (int i = 0; i < route.size(); i++) {
            area.add(table.areas[route.entries.get(i)], 1);
        }
        return evaluator.areas.charge(area);
    }

    private double ofTime(Truck truck, double duration) {
        return penalties.price(truck, 0, duration, 0, 0, DurationRule.lateness(truck, duration))
                + Tariff.overtime(truck, duration);
    }

    private double wayOn(TripSequence route, int i, TripTable.OnTruck figures) {
        int entry = route.entries.get(i);
        return i + 1 < route.size() ? table.link(entry, route.entries.get(i + 1)) : figures.wayHome[entry];
    }

    /** Chooses the sites by the clock, and returns what the times and any farther sites add to the value. */
    private double schedule(TripSequence route, double refilling) {
        Truck truck = route.truck;
        TripTable.OnTruck figures = table.on(truck);
        boolean hasTimeToWait = route.busy + refilling < Parameters.Trips.RELAXED_SHARE * truck.longestDay;
        double farther = 0;
        double ownWarp = 0;
        int served = 0;
        int refill = route.refills.size() - 1;
        schedule.depart(truck);
        for (int i = 0; i < route.size(); i++) {
            int entry = route.entries.get(i);
            int last = table.row.get(table.last(entry));
            schedule.pass(table.row.get(table.first(entry)), table.times[entry], last);
            schedule.delay(figures.compacting[entry]);
            ownWarp += table.times[entry].warp;
            served += table.last(entry) - table.first(entry) + 1;
            for (; refill >= 0 && route.refills.get(refill) <= served; refill--) {
                schedule.delay(refilling / route.refills.size());
            }
            int to = i + 1 < route.size() ? table.row.get(table.first(route.entries.get(i + 1))) : truck.end;
            int site = schedule.unload(to, hasTimeToWait);
            if (instance.windows.atFacilities) {
                route.sites.add(site);
                farther += truck.detours.lengthVia(last, site, to) - wayOn(route, i, figures);
            }
        }
        return schedule.arrive() + penalties.price(truck, farther, 0, 0, 0, -ownWarp);
    }

    private void chooseDirections(IntList entries, Truck truck, TripTable.OnTruck figures) {
        double perDistance = truck.drivingCost;
        double turnPrice = Parameters.Trips.REVERSAL_PRICE * evaluator.scale.leg;
        int entry = entries.get(0);
        double kept = perDistance * figures.wayOut[entry] + figures.value[entry];
        double turned = perDistance * figures.wayOut[entry ^ 1] + figures.value[entry ^ 1] + turnPrice;
        for (int i = 1; i < entries.size(); i++) {
            int next = entries.get(i);
            keys[2 * i] = lesser(
                    kept + perDistance * table.link(entry, next), turned + perDistance * table.link(entry ^ 1, next));
            keys[2 * i + 1] = lesser(
                    kept + perDistance * table.link(entry, next ^ 1),
                    turned + perDistance * table.link(entry ^ 1, next ^ 1));
            kept = Double.longBitsToDouble(keys[2 * i]) + figures.value[next];
            turned = Double.longBitsToDouble(keys[2 * i + 1]) + figures.value[next ^ 1] + turnPrice;
            entry = next;
        }
        long key =
                lesser(kept + perDistance * figures.wayHome[entry], turned + perDistance * figures.wayHome[entry ^ 1]);
        for (int i = entries.size() - 1; i >= 0; i--) {
            int turn = (int) key & 1;
            entries.set(i, entries.get(i) ^ turn);
            key = keys[2 * i + turn];
        }
    }

    /** Offers the path only the links where a refill could leave the water's cost within the budget. */
    private double findRefills(TripSequence route, int skipsATank, double budget) {
        Truck truck = route.truck;
        double[] least = leastWater(truck);
        path.begin(truck, skipsATank, skipPrice, penalties.water);
        double afterFee = canRefill(truck) ? budget - instance.cheapestRefill : 0;
        int position = 0;
        int mandatory = 0;
        for (int i = 0; i < route.size(); i++) {
            int entry = route.entries.get(i);
            int last = table.last(entry);
            mandatory -= table.mandatoryBefore[table.first(entry)];
            for (int at = table.first(entry); at <= last && ++position < route.visits; at++) {
                double forDetour = afterFee - least[position] - least[route.visits - position];
                if (forDetour > 0) {
                    double detour =
                            at < last ? table.refillDetour[at] : table.refillDetour(entry, route.entries.get(i + 1));
                    if (truck.drivingCost * detour < forDetour) {
                        path.offer(position, mandatory + table.mandatoryBefore[at + 1], detour);
                    }
                }
            }
            mandatory += table.mandatoryBefore[last + 1];
        }
        return path.finish(route.visits, mandatory);
    }

    private boolean canRefill(Truck truck) {
        return instance.rules.refills && truck.washes > 0;
    }

    private double[] leastWater(Truck truck) {
        if (!bounded.contains(truck.index)) {
            bounded.add(truck.index);
            if (leastWater[truck.index] == null) {
                leastWater[truck.index] = new double[instance.points + 1];
            }
            boundWater(truck, leastWater[truck.index]);
        }
        return leastWater[truck.index];
    }

    private void boundWater(Truck truck, double[] least) {
        for (int count = 0; count <= table.visits(); count++) {
            int missed = WaterRule.skips(count, 0, truck.washes);
            int skipped = Math.min(missed, allowance);
            least[count] = skipPrice * skipped + penalties.water * (missed - skipped);
            if (missed > 0 && canRefill(truck)) {
                least[count] = Math.min(least[count], instance.cheapestRefill + least[missed]);
            }
        }
    }

    /** The bits of the lesser of two values that are not negative, ending in 1 if that is the second. */
    private static long lesser(double first, double second) {
        return Math.min(Double.doubleToRawLongBits(first) & ~1, Double.doubleToRawLongBits(second) | 1);
    }
}
