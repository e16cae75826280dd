package org.binroute.search.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.network.Places;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/** Works on plans of one problem with the search's own planners and prices, for one thread at a time. Routes count from 0. */
public final class Workbench {
    private final Instance instance;
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Completion completion;

    public Workbench(Instance instance, Eligibility eligibility) {
        this.instance = instance;
        solution = new Solution(instance, eligibility);
        evaluator = new CostEvaluator(solution, Integer.MAX_VALUE);
        completion = new Completion(solution, evaluator);
    }

    /** The plan's routes with their services. Each needs a point. */
    public List<Route> complete(Plan plan) {
        return complete(plan, IntStream.range(0, plan.routes().size()).boxed().collect(Collectors.toSet()));
    }

    /** The plan's routes, of which the edited ones have their services. Each of those needs a point. */
    public synchronized List<Route> complete(Plan plan, Set<Integer> edited) {
        Draft draft = new Draft(instance, plan);
        int[] spareSkips = new int[instance.calendar.days];
        Arrays.fill(spareSkips, instance.maxSkips);
        for (int r = 0; r < draft.routes.size(); r++) {
            spareSkips[Math.max(0, draft.day(r))] -= draft.points(r, false);
        }
        // A route keeps its own skips, unless its day has too many, as bare orders of points do.
        boolean[] isOverdrawn = new boolean[spareSkips.length];
        for (int day = 0; day < spareSkips.length; day++) {
            isOverdrawn[day] = spareSkips[day] < 0;
        }
        Map<Integer, Completion.Way> ways = new TreeMap<>();
        for (int r : new TreeSet<>(edited)) {
            int day = Math.max(0, draft.day(r));
            int own = draft.points(r, false);
            ways.put(r, complete(draft, r, isOverdrawn[day] ? 0 : own));
            spareSkips[day] += own - draft.points(r, false);
        }
        List<Integer> neediest = new ArrayList<>(ways.keySet());
        neediest.sort(Comparator.comparingInt(r -> -need(Objects.requireNonNull(ways.get(r)))));
        for (int r : neediest) {
            int day = draft.day(r);
            if (spareSkips[day] > 0) {
                spareSkips[day] += draft.points(r, false);
                complete(draft, r, spareSkips[day]);
                spareSkips[day] -= draft.points(r, false);
            }
        }
        return draft.routes;
    }

    /** The route with each point at its shortest detour, after so many stops. It is still to be completed. */
    public synchronized Route insert(Plan plan, int r, int fixedStops, List<String> points) {
        Draft draft = new Draft(instance, plan);
        Truck truck = draft.truck(r);
        Route route = draft.routes.get(r);
        List<Stop> stops = new ArrayList<>(route.stops());
        IntList places = new IntList();
        places.add(truck.depot);
        for (Stop stop : stops) {
            int place = stop instanceof Stop.Visit call ? draft.place(call) : Places.NONE;
            places.add(place == Places.NONE ? places.get(places.size() - 1) : place);
        }
        places.add(truck.end);
        for (String id : points) {
            int point = point(id);
            int bestLeg = fixedStops;
            int bestVisit = point;
            double least = Double.POSITIVE_INFINITY;
            for (int visit : draft.approaches(point)) {
                for (int leg = fixedStops; leg < places.size() - 1; leg++) {
                    double detour = truck.ruler.into(visit, places.get(leg))
                            + truck.ruler.between(visit, places.get(leg + 1))
                            - truck.ruler.between(places.get(leg), places.get(leg + 1));
                    if (detour < least) {
                        least = detour;
                        bestLeg = leg;
                        bestVisit = visit;
                    }
                }
            }
            places.insert(bestLeg + 1, bestVisit);
            stops.add(bestLeg, draft.stopAt(bestVisit));
        }
        return route.withStops(stops);
    }

    /**
     * Ways to add a point that the plan lacks, the most promising first.
     *
     * @param fixedStops by route: the stops that the point cannot come before; more than it has if it takes no point
     * @param goneDays as bits: the days to leave alone, if the point can do without them
     */
    public synchronized List<Opening> openings(Plan plan, String point, int[] fixedStops, int goneDays, int count) {
        try {
            return new Openings(solution, evaluator, new Draft(instance, plan), fixedStops)
                    .of(point(point), goneDays, count);
        } finally {
            evaluator.rollback();
            evaluator.penalties.prohibit();
        }
    }

    private Completion.Way complete(Draft draft, int r, int allowance) {
        Route route = draft.routes.get(r);
        Completion.Way way = completion.of(draft, r, allowance);
        Route spelt = completion.spell(way, route.vehicleType());
        draft.set(r, new Route(route.vehicleType(), spelt.departure(), spelt.stops(), route.day(), route.truck()));
        return way;
    }

    /** Skips are worth most where they could mend a route, then where they could save a refill. */
    private int need(Completion.Way way) {
        return !way.isValid() ? 2 : Arrays.stream(way.places().toArray()).anyMatch(instance.places::isStation) ? 1 : 0;
    }

    private int point(String id) {
        int point = instance.places.indexOf(id);
        if (point == Places.NONE || point >= instance.points) {
            throw new InputException("the problem has no point '" + id + "'");
        }
        return point;
    }
}
