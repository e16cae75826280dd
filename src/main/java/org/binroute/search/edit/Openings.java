package org.binroute.search.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.binroute.model.Limits;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.binroute.network.Detours;
import org.binroute.network.Places;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.InsertionCost;
import org.binroute.search.cost.Position;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.service.Links;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** Shortlists the positions for a point by the search's insertion prices, which take the services as they are. */
final class Openings {
    /** A point that may come as often as it likes has thousands. */
    private static final int MOST_PATTERNS = 64;

    private final Solution solution;
    private final Instance instance;
    private final Visits calendar;
    private final InsertionCost cost;
    private final Draft draft;
    private final int[] fixedStops;

    /** By route of the draft. */
    private final Map<Integer, org.binroute.search.solution.Route> opened = new TreeMap<>();

    /** By visit, the cheapest first. */
    private final Map<Integer, List<Offer>> offers = new HashMap<>();

    private record Crew(String type, int number) {}

    /** A visit before a stop of one of the draft's routes, or with -1 for that on a route of its own. */
    private record Offer(Crew crew, int route, int stop, int visit, double price) {}

    /** Fills the empty solution, which the caller rolls back. */
    Openings(Solution solution, CostEvaluator evaluator, Draft draft, int[] fixedStops) {
        this.solution = solution;
        this.draft = draft;
        this.fixedStops = fixedStops;
        instance = solution.instance;
        calendar = instance.calendar;
        cost = evaluator.insertions;
        for (int r = 0; r < draft.routes.size(); r++) {
            open(r);
        }
        // What other unloadings or refills could mend is only dear.
        double prohibitive = evaluator.penalties.ceiling();
        evaluator.penalties.relax();
        evaluator.penalties.time = prohibitive;
        evaluator.penalties.access = prohibitive;
        evaluator.penalties.load = instance.rules.unloads ? evaluator.penalties.load : prohibitive;
        evaluator.settle();
    }

    /** Twice as many as are wanted by their price, and then as many of the best on other trucks and days. */
    List<Opening> of(int point, int goneDays, int count) {
        Set<List<Offer>> all = new LinkedHashSet<>();
        List<List<Offer>> leaders = new ArrayList<>();
        for (int pattern : patterns(point, goneDays)) {
            List<List<Offer>> byDay = new ArrayList<>();
            for (int rest = pattern; rest != 0; rest &= rest - 1) {
                int visit = calendar.of(point, pattern, Integer.numberOfTrailingZeros(rest), false);
                byDay.add(offers.computeIfAbsent(visit, this::offersFor));
            }
            all.addAll(ranks(byDay, 2 * count));
            for (Crew crew : byDay.get(0).stream().map(Offer::crew).distinct().toList()) {
                leaders.addAll(
                        ranks(byDay.stream().map(day -> ofCrew(day, crew)).toList(), 1));
            }
        }
        all.addAll(leaders);
        Comparator<List<Offer>> byPrice = Comparator.comparingDouble(this::price);
        List<List<Offer>> chosen =
                new ArrayList<>(all.stream().sorted(byPrice).limit(2L * count).toList());
        chosen.addAll(leaders.stream()
                .filter(leader -> !chosen.contains(leader))
                .sorted(byPrice)
                .limit(2L * count)
                .toList());
        return chosen.stream().map(this::opening).toList();
    }

    private List<Integer> patterns(int point, int goneDays) {
        int[] patterns = calendar.patterns[point];
        boolean hasChoice = Arrays.stream(patterns).anyMatch(pattern -> (pattern & goneDays) == 0);
        return Arrays.stream(patterns)
                .filter(pattern -> !hasChoice || (pattern & goneDays) == 0)
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .limit(MOST_PATTERNS)
                .toList();
    }

    /** The best offer of each day, then the second best of each, and so on. */
    private static List<List<Offer>> ranks(List<List<Offer>> byDay, int most) {
        int ranks = Math.min(most, byDay.stream().mapToInt(List::size).min().orElse(0));
        List<List<Offer>> choices = new ArrayList<>();
        while (choices.size() < ranks) {
            choices.add(byDay.stream().map(day -> day.get(choices.size())).toList());
        }
        return choices;
    }

    private static List<Offer> ofCrew(List<Offer> day, Crew crew) {
        return day.stream().filter(offer -> offer.crew.equals(crew)).limit(1).toList();
    }

    private double price(List<Offer> choice) {
        long crews = choice.stream().map(Offer::crew).distinct().count();
        return choice.stream().mapToDouble(Offer::price).sum() + instance.problem.crewChangeCost() * (crews - 1);
    }

    /** A route that the search could not hold takes no point. */
    private void open(int r) {
        boolean[] skipped = new boolean[instance.visits];
        IntList places = draft.places(r, skipped);
        Truck truck = draft.truck(r);
        boolean fits = truck.day == draft.day(r) && solution.hasSpare(truck);
        for (int i = 0; i < places.size(); i++) {
            int place = places.get(i);
            if (solution.isVisit(place)) {
                fits &= solution.coverage.standIn(place) == Visits.NONE;
                solution.setSkipped(place, skipped[place]);
            }
        }
        if (fits) {
            opened.put(r, solution.open(truck, places));
        }
    }

    private List<Offer> offersFor(int visit) {
        List<Offer> found = new ArrayList<>();
        opened.forEach((r, route) -> {
            if (route.truck.day == calendar.day[visit]) {
                offerLegs(r, route, visit, found);
            }
        });
        for (VehicleType type : instance.problem.vehicleTypes()) {
            offerRoute(type, visit, found);
        }
        found.sort(Comparator.comparingDouble(Offer::price));
        return found;
    }

    private void offerLegs(int r, org.binroute.search.solution.Route route, int visit, List<Offer> found) {
        List<Stop> stops = draft.routes.get(r).stops();
        Crew crew = new Crew(draft.routes.get(r).vehicleType(), draft.number(r));
        int[] approaches = draft.approaches(visit);
        int stop = 0;
        for (int index = 0; index < route.tripCount; index++) {
            Trip trip = route.trips[index];
            for (int leg = 0; leg < trip.legs; leg++, stop++) {
                while (stop < stops.size() && !draft.isPlace(stops.get(stop))) {
                    stop++;
                }
                cost.best.clear(Double.POSITIVE_INFINITY);
                for (int approach : approaches) {
                    cost.offerLegs(trip, approach, leg, leg + 1);
                }
                if (stop >= fixedStops[r] && cost.best.kind != Position.Kind.NOWHERE) {
                    found.add(new Offer(crew, r, stop, cost.best.visit, cost.best.price));
                }
            }
        }
    }

    /** On the type's first truck that stays at home. */
    private void offerRoute(VehicleType type, int visit, List<Offer> found) {
        int day = calendar.day[visit];
        int number =
                draft.plan.firstFreeTruck(type.id(), instance.problem.week().name(day));
        Truck truck = Draft.truck(instance, type.id(), number, day);
        if (number > type.count() || truck == null || truck.day != day) {
            return;
        }
        IntList stops = new IntList();
        stops.add(visit);
        int services = instance.rules.unloads ? Detours.UNLOAD : Detours.DIRECT;
        new Links(instance).list(truck, visit, truck.end, services, Places.NONE, stops);
        cost.best.clear(Double.POSITIVE_INFINITY);
        cost.offerRoute(truck, stops);
        if (cost.best.kind != Position.Kind.NOWHERE) {
            found.add(new Offer(new Crew(type.id(), number), -1, 0, visit, cost.best.price));
        }
    }

    private Opening opening(List<Offer> choice) {
        Map<Integer, Route> routes = new LinkedHashMap<>();
        int next = draft.routes.size();
        for (Offer offer : choice) {
            String day = instance.problem.week().name(calendar.day[offer.visit]);
            Route route = offer.route >= 0
                    ? draft.routes.get(offer.route)
                    : new Route(offer.crew.type, Limits.MAX_MAGNITUDE, List.of(), day, offer.crew.number);
            List<Stop> stops = new ArrayList<>(route.stops());
            stops.add(offer.stop, draft.stopAt(offer.visit));
            routes.put(offer.route >= 0 ? offer.route : next++, route.withStops(stops));
        }
        return new Opening(routes);
    }
}
