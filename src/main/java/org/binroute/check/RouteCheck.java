package org.binroute.check;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Depot;
import org.binroute.model.Overtime;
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
    private final Visits visits;
    private final int day;
    private final List<Step> steps = new ArrayList<>();
    private Legs.End here;
    private double distance;
    private double refillCost;
    private int points;
    private int unloadings;
    private int compactions;
    private int refills;
    private int unwashed;

    RouteCheck(Problem problem, Visits visits, Route route, VehicleType truck, FaultLog log) {
        this.problem = problem;
        this.visits = visits;
        this.route = route;
        this.truck = truck;
        this.log = log;
        clock = new Clock(truck, route.departure(), log);
        cargo = new Cargo(problem, truck, log);
        legs = new Legs(problem, truck);
        day = problem.week().day(route.day());
        here = depot(truck.depot());
    }

    RouteTrace follow() {
        if (day >= 0 && (problem.week().workingDays(truck) >> day & 1) == 0) {
            log.add(Rule.WORKING_DAY, truck.id() + " does not work on " + route.day());
        }
        int last = lastStopOfTheDay();
        int number = 0;
        for (Stop stop : route.stops()) {
            log.atStop(++number);
            if (stop instanceof Stop.Visit visit) {
                visit(visit);
            } else if (stop instanceof Stop.Rest rest) {
                rest(rest.index(), number <= last);
            }
        }
        log.atStop(0);
        returnHome();
        Costs costs = new Costs(
                distance * truck.costPerDistance(),
                clock.elapsed() * truck.costPerTime(),
                truck.fixedCost(),
                refillCost,
                compactions * truck.compactionCost(),
                overtimeCost(),
                0,
                0);
        Totals totals = new Totals(distance, clock.elapsed(), 1, points, unloadings, compactions, refills, unwashed);
        return new RouteTrace(route, steps, costs, totals);
    }

    /** A break is taken on a drive, and with an open end none follows the last visit. */
    private int lastStopOfTheDay() {
        int last = route.stops().size();
        while (truck.openEnd() && last > 0 && route.stops().get(last - 1) instanceof Stop.Rest) {
            last--;
        }
        return last;
    }

    private double overtimeCost() {
        Overtime overtime = truck.overtime().orElse(null);
        return overtime == null ? 0 : Math.max(0, clock.elapsed() - overtime.after()) * overtime.costPerTime();
    }

    private void rest(int index, boolean taken) {
        if (index < 0 || index >= truck.breaks().size()) {
            log.add(Rule.UNKNOWN_NAME, truck.id() + " has no break " + index);
            return;
        }
        if (taken) {
            clock.rest(index);
        } else {
            clock.skipRest();
        }
        steps.add(new Step(null, clock, distance, cargo, Step.Service.NONE));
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
        driveTo(approach(point, visit));
        points++;
        List<String> allowed = point.allowedVehicleTypes().orElse(null);
        if (allowed != null && !allowed.contains(truck.id())) {
            log.add(Rule.ALLOWED_VEHICLE, truck.id() + " may not serve " + point.id());
        }
        double[] waste = visits.waste(point, day);
        cargo.collect(point, waste);
        for (String wasteType : visit.compact()) {
            if (cargo.compact(wasteType, point)) {
                compactions++;
                clock.spend(truck.compactionTime());
            }
        }
        boolean washed = wash(point, visit.wash());
        steps.add(new Step(here, clock, distance, cargo, new Step.Service(waste, washed, visit.compact())));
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
        driveTo(approach(place, visit));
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
        steps.add(new Step(here, clock, distance, cargo, Step.Service.NONE));
    }

    private void returnHome() {
        if (!truck.openEnd()) {
            driveTo(depot(truck.endDepot().orElse(truck.depot())));
            steps.add(new Step(here, clock, distance, cargo, Step.Service.NONE));
        }
        cargo.finish();
        clock.finish();
        if (points > truck.maxPoints()) {
            log.addExcess(Rule.MAX_POINTS, "the number of points is", points, truck.maxPoints());
        }
        if (Figures.exceeds(distance, truck.maxDistance())) {
            log.addExcess(Rule.MAX_DISTANCE, "drives", distance, truck.maxDistance());
        }
    }

    private Legs.End depot(String id) {
        return new Legs.End(problem.place(id).orElseThrow(), id);
    }

    /** After a fault, carries on with the first approach. */
    private Legs.End approach(Place place, Stop.Visit visit) {
        List<String> known = place.approaches();
        String named = visit.approach();
        if (named != null && known.contains(named)) {
            return new Legs.End(place, named);
        }
        if (named != null || known.size() > 1) {
            String fault = named == null ? " needs an approach" : " has no approach \"" + named + "\"";
            log.add(Rule.APPROACH, place.id() + fault + "; it has \"" + String.join("\", \"", known) + "\"");
        }
        return new Legs.End(place, known.get(0));
    }

    private void driveTo(Legs.End there) {
        double length = legs.distance(here, there);
        if (Double.isFinite(length)) {
            distance += length;
            clock.arrive(there.place(), legs.duration(here, there));
        } else {
            // Counted as nothing: infinity would drown the rest of the route in faults that follow from this one.
            log.add(Rule.ROAD, "there is no road from " + here.approach() + " to " + there.approach());
            clock.arrive(there.place(), 0);
        }
        here = there;
    }
}
