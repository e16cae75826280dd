package org.binroute.check;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Depot;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;

/** Follows one route from its depot and back, carrying on past faults so that all are found. */
final class RouteCheck {
    private final Problem problem;
    private final Legs legs;
    private final Route route;
    private final VehicleType truck;
    private final FaultLog log;
    private final Clock clock;
    private final Cargo cargo;
    private final Place depot;
    private final List<Step> steps = new ArrayList<>();
    private Place here;
    private double distance;
    private double refillCost;
    private int points;
    private int unloadings;
    private int compactions;
    private int refills;
    private int unwashed;

    RouteCheck(Problem problem, Legs legs, Route route, VehicleType truck, FaultLog log) {
        this.problem = problem;
        this.legs = legs;
        this.route = route;
        this.truck = truck;
        this.log = log;
        clock = new Clock(truck, route.departure(), log);
        cargo = new Cargo(problem, truck, log);
        depot = problem.place(truck.depot()).orElseThrow();
        here = depot;
    }

    RouteTrace follow() {
        int number = 0;
        for (Stop stop : route.stops()) {
            log.atStop(++number);
            if (stop instanceof Stop.Visit visit) {
                visit(visit);
            } else if (stop instanceof Stop.Rest rest) {
                rest(rest.index());
            }
        }
        log.atStop(0);
        returnHome();
        Costs costs = new Costs(
                distance * truck.costPerDistance(),
                clock.elapsed() * truck.costPerTime(),
                truck.fixedCost(),
                refillCost,
                compactions * truck.compactionCost());
        Totals totals = new Totals(distance, clock.elapsed(), 1, points, unloadings, compactions, refills, unwashed);
        return new RouteTrace(route, steps, costs, totals);
    }

    private void rest(int index) {
        if (index < 0 || index >= truck.breaks().size()) {
            log.add(Rule.UNKNOWN_NAME, truck.id() + " has no break " + index);
            return;
        }
        clock.rest(index);
        steps.add(new Step(null, clock, distance, cargo, false, List.of()));
    }

    private void visit(Stop.Visit visit) {
        Place place = problem.place(visit.id()).orElse(null);
        if (place == null) {
            log.add(Rule.UNKNOWN_NAME, "the problem has no point, site or station \"" + visit.id() + "\"");
        } else if (place instanceof Depot) {
            log.add(Rule.UNKNOWN_NAME, visit.id() + " is a depot, and routes do not list their depot");
        } else if (place instanceof Point point) {
            serve(point, visit);
        } else {
            useFacility(place, visit);
        }
    }

    private void serve(Point point, Stop.Visit visit) {
        driveTo(point);
        points++;
        List<String> allowed = point.allowedVehicleTypes().orElse(null);
        if (allowed != null && !allowed.contains(truck.id())) {
            log.add(Rule.ALLOWED_VEHICLE, truck.id() + " may not serve " + point.id());
        }
        cargo.collect(point);
        for (String wasteType : visit.compact()) {
            if (cargo.compact(wasteType, point)) {
                compactions++;
                clock.spend(truck.compactionTime());
            }
        }
        boolean washed = wash(point, visit.wash());
        steps.add(new Step(point, clock, distance, cargo, washed, visit.compact()));
    }

    /** Returns whether the point was washed. */
    private boolean wash(Point point, boolean planned) {
        Washing washing = problem.washing().orElse(null);
        if (washing == null) {
            return false;
        }
        if (planned) {
            cargo.wash(point, washing.waterPerWash());
            clock.spend(point.washTime());
        } else {
            unwashed++;
            if (point.mustWash()) {
                log.add(Rule.MUST_WASH, point.id() + " must be washed");
            }
        }
        return planned;
    }

    private void useFacility(Place place, Stop.Visit visit) {
        driveTo(place);
        if (place instanceof SeparationSite site) {
            cargo.unload(site);
            unloadings++;
        } else if (place instanceof WaterStation station) {
            cargo.refill();
            refills++;
            refillCost += station.refillCost();
        }
        if (!visit.compact().isEmpty()) {
            log.add(Rule.COMPACTION, "compacts at " + place.id() + ", which is not a collection point");
        }
        steps.add(new Step(place, clock, distance, cargo, false, List.of()));
    }

    private void returnHome() {
        driveTo(depot);
        steps.add(new Step(depot, clock, distance, cargo, false, List.of()));
        cargo.finish();
        clock.finish();
        if (points > truck.maxPoints()) {
            log.addExcess(Rule.MAX_POINTS, "the number of points is", points, truck.maxPoints());
        }
    }

    private void driveTo(Place place) {
        double length = legs.distance(here, place);
        if (Double.isFinite(length)) {
            distance += length;
            clock.arrive(place, legs.duration(here, place));
        } else {
            // Counted as nothing: infinity would drown the rest of the route in faults that follow from this one.
            log.add(Rule.ROAD, "there is no road from " + here.id() + " to " + place.id());
            clock.arrive(place, 0);
        }
        here = place;
    }
}
