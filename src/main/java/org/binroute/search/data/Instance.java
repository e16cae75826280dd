package org.binroute.search.data;

import java.util.List;
import org.binroute.model.Depot;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.WaterStation;
import org.binroute.network.Detours;
import org.binroute.network.Kernel;
import org.binroute.network.Neighbours;
import org.binroute.network.PlaceNetwork;
import org.binroute.network.Places;
import org.binroute.network.RoadOrder;
import org.binroute.network.Ruler;
import org.binroute.network.TableOptions;

/** A problem as the search reads it. */
public final class Instance {
    /** Sends every detour past a site or station that is closed all day. */
    private static final double CLOSED_TOLL = 1e12;

    public final Problem problem;
    public final Visits calendar;
    public final Places places;
    public final Ruler ruler;
    public final NeighbourLists neighbours;
    public final Demand demand;
    public final PackedLoads packed;
    public final Sites sites;
    public final Locks locks;
    public final Prizes prizes;
    public final Today today;
    public final AreaMap areas;
    public final Rules rules;
    public final Magnitudes magnitudes;

    /** The hours of all visits. For those of sites and stations, ask a truck. */
    public final TimeWindows windows;

    /** The first truck's roads, for orders of magnitude. Prices come from each truck's own. */
    public final PlaceNetwork usualRoads;

    /** All kinds of truck, and by day those that work on it. */
    public final Truck[] trucks;

    public final Truck[][] trucksOn;

    public final int points;
    public final int visits;

    /** By visit. */
    public final double[] washTime;

    public final boolean[] mustWash;

    /** The most washes that a plan may leave out on one day. */
    public final int maxSkips;

    /** By place, for a crew of the usual speed. */
    public final double[] serviceTime;

    public final double[] fee;

    public final double cheapestRefill;

    /** By day: the hours of all places, and what each station costs above the cheapest, as distance. */
    final TimeWindows[] windowsOn;

    final double[][] tollsOn;

    public Instance(Problem problem, SideConstraints side, TableOptions options) {
        this.problem = problem;
        List<Point> ordered = RoadOrder.of(problem);
        locks = new Locks(problem, ordered);
        calendar = new Visits(problem, ordered, locks);
        places = new Places(problem, ordered, calendar.point, calendar.approach);
        points = places.points;
        visits = places.visits;
        mustWash = calendar.mustWash;
        maxSkips = problem.washing().isPresent()
                ? Math.min(points, problem.washing().get().maxUnwashed())
                : 0;
        washTime = new double[visits];
        serviceTime = new double[places.size];
        fee = new double[places.size];
        for (int place = 0; place < places.size; place++) {
            read(place);
        }
        cheapestRefill = least(fee, places.firstStation, places.size);
        prizes = new Prizes(ordered);
        demand = new Demand(problem, places, calendar);
        windowsOn = TimeWindows.byDay(problem, places, calendar);
        windows = windowsOn[0];

        tollsOn = new double[calendar.days][];
        for (int day = 0; day < tollsOn.length; day++) {
            tollsOn[day] = day > 0 && windowsOn[day] == windows ? tollsOn[0] : tolls(windowsOn[day]);
        }
        Roads roads = new Roads(problem, places, options);
        usualRoads = roads.profiles.get(0);
        Kernel kernel = options.kernelFor(Detours.cells(places));
        ruler = Ruler.of(roads.profiles, kernel);
        sites = new Sites(problem, places, ruler, demand);
        roads.measure(ruler, sites.unloadings, kernel);
        neighbours = new NeighbourLists(this, new Neighbours(usualRoads, ruler));

        trucks = new Fleet(this, roads, side).trucks();
        trucksOn = Fleet.byDay(trucks, calendar.days);
        today = new Today(side, calendar, places, trucks, problem.week());
        packed = new PackedLoads(demand, places.size, trucks);
        rules = new Rules(this, side);
        magnitudes = new Magnitudes(this);

        areas = new AreaMap(this);
    }

    /** A truck's time at a place, compacting aside. Only a visit can be washed. */
    public double work(Truck truck, int place, boolean washed) {
        return truck.serviceTime[place] + (washed ? washTime[place] : 0);
    }

    /** The time of the quickest unloading. */
    public double unloadingTime() {
        return least(serviceTime, places.firstSite, places.firstStation);
    }

    /** The time of the quickest refill. */
    public double refillTime() {
        return least(serviceTime, places.firstStation, places.size);
    }

    private void read(int index) {
        Place place = places.place(index);
        serviceTime[index] = place instanceof Depot ? 0 : place.serviceTime();
        if (place instanceof WaterStation station) {
            fee[index] = station.refillCost();
        } else if (place instanceof Point point && problem.washing().isPresent()) {
            washTime[index] = point.washTime();
        }
    }

    private double[] tolls(TimeWindows hours) {
        List<VehicleType> types = problem.vehicleTypes();
        double perDistance = types.isEmpty() ? 0 : types.get(0).costPerDistance();
        double[] tolls = new double[places.size];
        for (int station = places.firstStation; station < places.size; station++) {
            tolls[station] = (fee[station] - cheapestRefill) / (perDistance > 0 ? perDistance : 1);
        }
        for (int facility = places.firstSite; facility < places.size; facility++) {
            tolls[facility] = hours.isClosed(facility) ? CLOSED_TOLL : tolls[facility];
        }
        return tolls;
    }

    private static double least(double[] values, int first, int end) {
        double least = 0;
        for (int place = first; place < end; place++) {
            least = place == first ? values[place] : Math.min(least, values[place]);
        }
        return least;
    }
}
