package org.binroute.search.shake;

import org.binroute.search.Parameters.Trips;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.service.LinkLengths;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.service.SkipPrice;
import org.binroute.search.service.trips.TripSequence;
import org.binroute.search.service.trips.TripSequencePlanner;
import org.binroute.search.service.trips.TripTable;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;
import org.binroute.search.util.Tally;

/**
 * Shares the trips of a few routes out anew, among their trucks and a spare one.
 *
 * <p>Which truck drives which trip, and in what order, decides the sites, the refills and the lateness all at once. A
 * better assignment is many steps away, so {@link TripAnnealing} takes them off the solution, where each costs little.
 */
public final class ReassignTrips extends Shake {
    private final CostEvaluator evaluator;
    private final Tally tally;
    private final TripTable table;
    private final TripSequencePlanner planner;
    private final TripAnnealing annealing;
    private final RoutePlans plans;
    private final RoutePlan plan;

    /** The ids of the routes that the first sequences were read from. */
    private final IntList routes = new IntList();

    public ReassignTrips(Solution solution, CostEvaluator evaluator, LinkLengths lengths, Rng random, Tally tally) {
        super("trips", solution, random);
        this.evaluator = evaluator;
        this.tally = tally;
        table = new TripTable(solution, evaluator, lengths);
        planner = new TripSequencePlanner(instance, evaluator, table);
        annealing = new TripAnnealing(instance, planner, random);
        plans = new RoutePlans(solution, evaluator);
        plan = new RoutePlan(instance);
    }

    @Override
    public boolean descends() {
        return false;
    }

    @Override
    public boolean apply(double tolerance) {
        drawRoutes();
        if (routes.isEmpty() || !valueRoutes()) {
            return false;
        }
        int steps = Trips.STEPS_AN_ENTRY * table.entries;
        tally.evaluatedMoves += steps;
        if (!annealing.run(steps, Trips.TEMPERATURE * evaluator.scale.leg * random.exponential())) {
            return false;
        }

        for (int i = 0; i < annealing.count; i++) {
            if (!annealing.best[i].isAsFound) {
                annealing.best[i].spellOut(table, plan);
                if (i < routes.size()) {
                    plans.rewrite(route(i), plan);
                } else {
                    plans.write(plan);
                }
            }
        }
        return true;
    }

    private void drawRoutes() {
        routes.clear();

        table.clear();
        for (int draw = 0; draw < Trips.ROUTE_DRAWS && routes.size() < Trips.MOST_ROUTES; draw++) {
            int visit = routes.isEmpty()
                    ? coverage.anyRoutedVisit(random)
                    : coverage.anyRoutedVisit(random, route(0).truck.day);
            if (visit != Visits.NONE && !routes.contains(solution.route(visit).id)) {
                take(solution.route(visit));
            }
        }
        annealing.count = routes.size();
        Truck[] kinds = instance.trucksOn[routes.isEmpty() ? instance.trucks[0].day : route(0).truck.day];
        Truck spare = kinds[random.below(kinds.length)];
        if (!routes.isEmpty() && spare.drivesLike(route(0).truck) && solution.hasSpare(spare)) {
            annealing.routes[annealing.count++].clear(spare);
        }
    }

    private void take(Route route) {

        TripSequence sequence = annealing.routes[routes.size()];
        sequence.clear(route.truck);
        if (table.take(route, sequence.entries)) {
            routes.add(route.id);
        }
    }

    /** Values the routes as they are, unless one lacks more water than the planner allows. */
    private boolean valueRoutes() {
        evaluator.settle();
        int skips = evaluator.water.spareSkips(route(0).truck.day);
        annealing.spareSkips = skips;
        for (int i = 0; i < routes.size(); i++) {
            skips += route(i).figures.skips;
        }
        table.summarise();
        planner.begin(Math.max(0, skips), SkipPrice.draw(instance, evaluator.scale, random));
        for (int i = 0; i < annealing.count; i++) {
            TripSequence sequence = annealing.routes[i];
            annealing.spareSkips += i < routes.size() ? route(i).figures.skips : 0;
            planner.bound(sequence, !instance.windows.atPoints);
            if (Double.isInfinite(planner.finish(sequence, Math.max(0, annealing.spareSkips), Double.MAX_VALUE))) {
                return false;
            }
            annealing.spareSkips -= sequence.skips;
            sequence.isAsFound = true;
        }
        return true;
    }

    private Route route(int index) {
        return solution.journal.routes[routes.get(index)];
    }
}
