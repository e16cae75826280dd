package org.binroute.search;

import org.binroute.network.Detours;

/**
 * MX1 between the solution and a donor, on one {@link Region}.
 *
 * <p>Both parents' tours list the region trip by trip, matched and turned the same way. A point's precedence is a
 * weighted mean of its two positions: at full weight the child inherits the donor's trips whole, at half it blends the
 * orders. The child is cut into trips as long as the donor's, and what is left over is inserted greedily.
 */
final class RegionCrossover {
    private final Workbench bench;
    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final Donor donor;
    private final Mx1 mx1;
    private final Filling filling;
    private final IntList ownTour;
    private final IntList donorTour;
    private final Marks listed;
    private final double[] precedence;

    RegionCrossover(Workbench bench, Donor donor) {
        this.bench = bench;
        this.donor = donor;
        solution = bench.solution;
        instance = bench.instance;
        nodes = bench.nodes;
        mx1 = new Mx1(instance.points);
        filling = new Filling(instance);
        ownTour = new IntList(instance.points);
        donorTour = new IntList(instance.points);
        listed = new Marks(instance.points);
        precedence = new double[instance.points];
    }

    /** Makes the child in the solution, or gives up halfway where it would need a truck that there is not. */
    boolean apply(Region region, double donorWeight) {
        listDonorTour(region);
        listOwnTour(region);
        for (int i = 0; i < ownTour.size(); i++) {
            precedence[donorTour.get(i)] = donorWeight * i;
        }
        for (int i = 0; i < ownTour.size(); i++) {
            precedence[ownTour.get(i)] += (1 - donorWeight) * i;
        }
        mx1.merge(donorTour, ownTour, precedence);
        IntList child = donorTour;
        Route home = solution.route(region.matches.get(0));
        for (int i = 0; i < child.size(); i++) {
            if (nodes.isRouted(child.get(i))) {
                solution.remove(child.get(i));
            }
        }
        int next = 0;
        for (int t = 0; t < region.matches.size(); t++) {
            int last = region.matches.get(t) == Nodes.NONE ? newTrip(home) : withoutRefills(region.matches.get(t));
            if (last == Nodes.NONE) {
                return false;
            }
            home = solution.route(last);
            for (int left = donor.size(region.donorTrips.get(t)); left > 0; left--) {
                solution.insert(child.get(next), last);
                last = child.get(next++);
            }
        }
        bench.visits.dropIdle();
        bench.visits.redirectUnloadings();
        bench.inserter.waterPrice = 0;
        bench.inserter.insertAll(child, next);
        return true;
    }

    private void listDonorTour(Region region) {
        donorTour.clear();
        for (int t = 0; t < region.donorTrips.size(); t++) {
            int trip = region.donorTrips.get(t);
            int match = region.matches.get(t);
            boolean reversed = match != Nodes.NONE && misfit(trip, match, true) < misfit(trip, match, false);
            for (int i = 0; i < donor.size(trip); i++) {
                donorTour.add(pointOf(trip, i, reversed));
            }
        }
        for (int i = 0; i < region.displaced.size(); i++) {
            donorTour.add(region.displaced.get(i));
        }
    }

    private void listOwnTour(Region region) {
        ownTour.clear();
        listed.clear();
        for (int t = 0; t < region.matches.size(); t++) {
            int match = region.matches.get(t);
            for (int node = match;
                    match != Nodes.NONE && node != solution.trip(match).closer;
                    node = nodes.next[node]) {
                if (solution.isPoint(node)) {
                    ownTour.add(node);
                    listed.add(node);
                }
            }
        }
        for (int i = 0; i < donorTour.size(); i++) {
            if (!listed.contains(donorTour.get(i))) {
                ownTour.add(donorTour.get(i));
            }
        }
    }

    /** What a donor trip is worth in its match's place, in one direction. Windows allow only the donor's. */
    private double misfit(int trip, int match, boolean reversed) {
        if (reversed && (instance.rules.timed || !instance.network.isSymmetric())) {
            return Double.POSITIVE_INFINITY;
        }
        Truck truck = solution.route(match).truck;
        filling.empty();
        for (int i = 0; truck.compacts && i < donor.size(trip); i++) {
            filling.add(pointOf(trip, i, reversed));
        }
        filling.weigh(truck);
        int end = nodes.place[solution.trip(match).closer];
        double ends = instance.network.distance(nodes.place[match], pointOf(trip, 0, reversed))
                + instance.network.distance(pointOf(trip, 0, !reversed), end);
        return truck.perDistance * ends + bench.prices.load * filling.overload;
    }

    private int pointOf(int trip, int position, boolean reversed) {
        return donor.point(trip, reversed ? donor.size(trip) - 1 - position : position);
    }

    /** Clears an emptied trip of its refills, which the repair places anew, and returns its opener. */
    private int withoutRefills(int opener) {
        while (nodes.next[opener] != solution.trip(opener).closer) {
            solution.removeVisit(nodes.next[opener]);
        }
        return opener;
    }

    /** Opens an empty trip at the end of a route, or without sites a route like it, and returns its opener. */
    private int newTrip(Route route) {
        if (!instance.rules.unloads) {
            return solution.canOpen(route.truck) ? solution.openRoute(route.truck).start : Nodes.NONE;
        }
        int last = nodes.prev[route.end];
        bench.links.build(last, route.truck.depot, Detours.UNLOAD);
        return last;
    }
}
