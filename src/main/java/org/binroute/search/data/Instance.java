package org.binroute.search.data;

import org.binroute.model.Depot;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.WaterStation;
import org.binroute.network.Detours;
import org.binroute.network.Kernel;
import org.binroute.network.Neighbours;
import org.binroute.network.Network;

/** A problem as the search reads it. */
public final class Instance {
    public final Problem problem;
    public final Network network;
    public final Detours detours;
    public final NeighbourLists neighbours;
    public final Demand demand;
    public final PackedLoads packed;
    public final Sites sites;
    public final TimeWindows windows;
    public final Truck[] trucks;
    public final Rules rules;
    public final int points;

    /** By point. */
    public final double[] washTime;

    public final boolean[] mustWash;

    /** The most washes that a plan may leave out. */
    public final int maxSkips;

    /** By place. */
    public final double[] serviceTime;

    public final double[] fee;
    public final double cheapestRefill;

    /** By point; see {@link Effort}. */
    public final double[] effort;

    public Instance(Problem problem, Kernel kernel) {
        this.problem = problem;
        network = new Network(problem, kernel);
        points = network.points;
        demand = new Demand(problem, network);
        sites = new Sites(problem, network, demand);
        windows = new TimeWindows(problem, network);
        trucks = Fleet.of(problem, network, demand.compartments, windows.origin);
        packed = new PackedLoads(demand, trucks);
        rules = new Rules(problem, sites, windows, trucks);

        maxSkips =
                rules.washes ? Math.min(points, problem.washing().orElseThrow().maxUnwashed()) : 0;
        washTime = new double[points];
        mustWash = new boolean[points];
        serviceTime = new double[network.size];
        fee = new double[network.size];
        for (int place = 0; place < network.size; place++) {
            read(place);
        }
        cheapestRefill = least(fee, network.firstStation, network.size);
        detours = new Detours(network, tolls(), sites.unloadings, kernel);
        neighbours = new NeighbourLists(network, Neighbours.of(network, kernel), windows, serviceTime);
        effort = Effort.of(this);
    }

    /** The time at a place, compacting aside. Only a point can be washed. */
    public double work(int place, boolean washed) {
        return serviceTime[place] + (washed ? washTime[place] : 0);
    }

    /** The time of the quickest unloading. */
    public double unloadingTime() {
        return least(serviceTime, network.firstSite, network.firstStation);
    }

    /** The time of the quickest refill. */
    public double refillTime() {
        return least(serviceTime, network.firstStation, network.size);
    }

    private void read(int index) {
        Place place = network.place(index);
        serviceTime[index] = place instanceof Depot ? 0 : place.serviceTime();
        if (place instanceof WaterStation station) {
            fee[index] = station.refillCost();
        } else if (place instanceof Point point && rules.washes) {
            washTime[index] = point.washTime();
            mustWash[index] = point.mustWash() || maxSkips == 0;
        }
    }

    /** What each station costs above the cheapest, as distance. */
    private double[] tolls() {
        double perDistance = trucks.length > 0 && trucks[0].perDistance > 0 ? trucks[0].perDistance : 1;
        double[] tolls = new double[network.size];
        for (int station = network.firstStation; station < network.size; station++) {
            tolls[station] = (fee[station] - cheapestRefill) / perDistance;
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
