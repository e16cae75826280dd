package org.binroute.search.service.trips;

import org.binroute.network.Detours;
import org.binroute.network.PlaceNetwork;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.DurationSegment;
import org.binroute.search.cost.LoadRule;
import org.binroute.search.cost.LoadSums;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.service.LinkLengths;
import org.binroute.search.solution.Moments;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;

/**
 * The trips of a few routes, each in both directions. An <em>entry</em> is twice the trip's number as it is driven
 * now, and one more when it is reversed.
 */
public final class TripTable {
    static final int MOST_ENTRIES = 192;

    /** By entry: its times from the first visit to the last, compacting aside, and its waste. */
    final DurationSegment[] times = new DurationSegment[MOST_ENTRIES];

    public final double[] waste = new double[MOST_ENTRIES];
    final Moments[] areas = new Moments[MOST_ENTRIES];

    /** The visits of all entries, one entry after the other. */
    final IntList row;

    /** By position in the row: the mandatory washes before it, and the detour of a refill before the next. */
    final int[] mandatoryBefore;

    final double[] refillDetour;
    public int entries;

    private final Instance instance;

    private final CostEvaluator evaluator;
    private final LinkLengths lengths;
    private final LoadSums loads;
    private final int[] starts = new int[MOST_ENTRIES + 1];
    private final double[] length = new double[MOST_ENTRIES];
    private final double[] busy = new double[MOST_ENTRIES];
    private final float[] links = new float[MOST_ENTRIES * MOST_ENTRIES];

    /** By kind of truck, made on first use, and which of them are current. */
    private final OnTruck[] onTrucks;

    private final Marks current;

    /** One of the trucks, which all drive alike. */
    @SuppressWarnings("NullAway.Init") // Set by take.
    private Truck driver;

    public TripTable(Solution solution, CostEvaluator evaluator, LinkLengths lengths) {

        this.evaluator = evaluator;
        this.lengths = lengths;
        instance = solution.instance;

        loads = new LoadSums(instance.demand);
        row = new IntList();
        mandatoryBefore = new int[2 * instance.points + 1];
        refillDetour = new double[2 * instance.points];
        onTrucks = new OnTruck[instance.trucks.length];
        current = new Marks(onTrucks.length);
        for (int entry = 0; entry < MOST_ENTRIES; entry++) {
            times[entry] = new DurationSegment();
            areas[entry] = new Moments();
        }
    }

    public void clear() {
        entries = 0;
        row.clear();
        current.clear();
    }

    /** Takes in a route's trips and lists their entries, unless there would be too many or its truck drives unlike the others. */
    public boolean take(Route route, IntList taken) {
        if (entries + 2 * route.figures.trips > MOST_ENTRIES || (entries > 0 && !route.truck.drivesLike(driver))) {
            return false;
        }
        driver = route.truck;
        taken.clear();
        for (int index = 0; index < route.tripCount; index++) {
            if (route.trips[index].visits() > 0) {
                taken.add(entries);
                list(route.trips[index]);
                list(route.trips[index]);
                instance.calendar.reverse(row, first(entries - 1), row.size());
            }
        }
        return true;
    }

    /** Works out what holds on any truck, once all routes are taken in. */
    public void summarise() {
        boolean symmetric = driver.network.isSymmetric() && !instance.rules.selective && !instance.rules.directed;
        for (int entry = 0; entry < entries; entry++) {
            summarise(entry);
            for (int next = 0; next < entries; next++) {
                boolean mirrored = symmetric && (next ^ 1) < entry;
                links[entry * entries + next] =
                        (float) (mirrored ? link(next ^ 1, entry ^ 1) : between(entry, next, Detours.UNLOAD));
            }
        }
    }

    OnTruck on(Truck truck) {
        if (!current.contains(truck.index)) {
            current.add(truck.index);
            if (onTrucks[truck.index] == null) {
                onTrucks[truck.index] = new OnTruck();
            }
            for (int entry = 0; entry < entries; entry++) {
                price(entry, truck, onTrucks[truck.index]);
            }
        }
        return onTrucks[truck.index];
    }

    public int visits() {
        return starts[entries] / 2;
    }

    /** The positions in the row of an entry's first and last visit. */
    public int first(int entry) {
        return starts[entry];
    }

    public int last(int entry) {
        return starts[entry + 1] - 1;
    }

    /** The way from one entry to another through the nearest site. */
    public double link(int entry, int next) {
        return links[entry * entries + next];
    }

    /** What that way is longer with a refill. */
    double refillDetour(int entry, int next) {
        return between(entry, next, Detours.BOTH) - link(entry, next);
    }

    private double between(int entry, int next, int services) {
        return driver.detours.length(row.get(last(entry)), row.get(first(next)), services);
    }

    private void list(Trip trip) {
        for (int position = 1; position < trip.legs; position++) {
            row.addIf(trip.places[position], trip.places[position] < instance.visits);
        }
        starts[++entries] = row.size();
    }

    private void summarise(int entry) {
        PlaceNetwork network = driver.network;
        areas[entry].clear();
        length[entry] = 0;
        waste[entry] = 0;
        busy[entry] = 0;
        times[entry].set(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double driving = 0;
        for (int at = first(entry); at <= last(entry); at++) {
            int visit = row.get(at);
            double work = evaluator.duration.work(driver, visit);
            busy[entry] += driving + work;
            times[entry].append(driving, work, 0, instance.windows.opens[visit], instance.windows.closes[visit]);
            waste[entry] += instance.demand.total[visit];
            if (instance.rules.keepsAreas) {
                areas[entry].add(instance.areas, visit, 1);
            }
            mandatoryBefore[at + 1] = mandatoryBefore[at] + (instance.mustWash[visit] ? 1 : 0);
            if (at < last(entry)) {
                int next = row.get(at + 1);
                double leg = lengths.of(driver, visit, next, Detours.DIRECT);
                length[entry] += leg;
                driving = network.hasOnePace() ? leg * network.pace() : network.duration(visit, next);
                refillDetour[at] = lengths.detour(driver, visit, next, Detours.DIRECT, Detours.REFILL);
            }
        }
    }

    private void price(int entry, Truck truck, OnTruck figures) {
        LoadRule load = evaluator.load;
        loads.clear();
        for (int at = first(entry); at <= last(entry); at++) {
            loads.add(row.get(at));
        }
        load.weigh(truck.compartments, loads, 0, loads.size());
        int barred = evaluator.access.barred(truck, row, first(entry), last(entry) + 1)
                + evaluator.access.foreign(truck, row, first(entry), last(entry) + 1);
        figures.value[entry] = evaluator.penalties.price(
                        truck, length[entry], 0, load.compactions, load.overload, times[entry].warp)
                + evaluator.penalties.access * barred
                + evaluator.crews.price(truck, row, first(entry), last(entry) + 1);
        if (evaluator.locks.applies && evaluator.locks.outOfOrder(row, first(entry), last(entry) + 1) != Visits.NONE) {
            figures.value[entry] += evaluator.scale.dominant;
        }
        figures.compacting[entry] = truck.compactionTime * load.compactions;
        figures.busy[entry] = busy[entry] + figures.compacting[entry] + instance.unloadingTime();
        figures.wayOut[entry] = truck.network.distance(truck.depot, row.get(first(entry)));
        figures.wayHome[entry] = truck.detours.length(row.get(last(entry)), truck.end, Detours.UNLOAD);
    }

    /** By entry, for one kind of truck. */
    static final class OnTruck {
        /** Without wages and the legs to and from its sites, but with the lateness that it has on any schedule. */
        final double[] value = new double[MOST_ENTRIES];

        final double[] compacting = new double[MOST_ENTRIES];

        /** Its time without waiting, with one unloading. */
        final double[] busy = new double[MOST_ENTRIES];

        /** The way from the depot, and the way home through a site. */
        final double[] wayOut = new double[MOST_ENTRIES];

        final double[] wayHome = new double[MOST_ENTRIES];
    }
}
