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
import org.jspecify.annotations.Nullable;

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

    /** The moment up to which this route's day has happened. */
    private final double asOf;

    private Legs.End here;

    /** When the truck left its last stop, and when it had set off for that one. */
    private double left;

    private double setOff;
    private int number;
    private int pastStops;
    private int pointsAhead;
    private double distance;
    private double refillCost;
    private int points;
    private int unloadings;
    private int compactions;
    private int refills;
    private int unwashed;

    RouteCheck(Problem problem, Visits visits, Legs legs, Route route, double asOf, FaultLog log) {
        this.problem = problem;
        this.visits = visits;
        this.route = route;
        this.legs = legs;
        this.asOf = asOf;
        this.log = log;
        truck = problem.vehicleType(route.vehicleType()).orElseThrow();
        clock = new Clock(truck, route, log);
        cargo = new Cargo(problem, truck, log);
        day = problem.week().day(route.day());
        here = legs.depot(truck.depot());
        left = route.departure();
        setOff = left;
    }

    RouteTrace follow() {
        if (day >= 0 && (problem.week().workingDays(truck) >> day & 1) == 0) {
            log.add(Rule.WORKING_DAY, truck.id() + " does not work on " + route.day());
        }
        int lastVisit = lastVisit();
        for (Stop stop : route.stops()) {
            number++;
            boolean past = left <= asOf && number <= lastVisit;
            pastStops = past ? number : pastStops;
            if (stop instanceof Stop.Visit visit) {
                log.atStop(number, visit.id());
                log.excuse(past);
                visit(visit, past);
            } else if (stop instanceof Stop.Rest rest) {
                log.atStop(number, null);
                rest(rest.index(), number < lastVisit);
            }
        }
        log.atStop(0, null);
        finish();
        Costs costs = new Costs(
                distance * truck.costPerDistance(),
                clock.elapsed() * truck.costPerTime(),
                truck.fixedCost(),
                refillCost,
                compactions * truck.compactionCost(),
                overtimeCost(),
                0,
                0,
                0,
                0);
        Totals totals = new Totals(distance, clock.elapsed(), 1, points, unloadings, compactions, refills, unwashed);
        return new RouteTrace(route, steps, costs, totals, pastStops);
    }

    /** Its number among the stops, after which there are only breaks. */
    private int lastVisit() {
        int last = route.stops().size();
        while (last > 0 && route.stops().get(last - 1) instanceof Stop.Rest) {
            last--;
        }
        return last;
    }

    private boolean drivesHome() {
        return !truck.openEnd() && !route.stranded();
    }

    private double overtimeCost() {
        Overtime overtime = truck.overtime().orElse(null);
        return overtime == null ? 0 : Math.max(0, clock.elapsed() - overtime.after()) * overtime.costPerTime();
    }

    /** A break is taken on a drive. One whose latest start has passed is still due, and may be late. */
    private void rest(int index, boolean beforeVisit) {
        if (index < 0 || index >= truck.breaks().size()) {
            log.add(Rule.UNKNOWN_NAME, truck.id() + " has no break " + index);
            return;
        }
        log.excuse(pastStops == number || truck.breaks().get(index).start().close() < asOf);
        if (beforeVisit || drivesHome()) {
            clock.rest(index);
        } else {
            clock.skipRest();
        }
        steps.add(new Step(number, null, clock, distance, cargo, Step.Service.NONE));
    }

    private void visit(Stop.Visit visit, boolean past) {
        Place place = problem.place(visit.id()).orElse(null);
        if (place == null) {
            log.add(Rule.UNKNOWN_NAME, "the problem has no point, site or station \"" + visit.id() + "\"");
            return;
        }
        if (place instanceof Depot && !past) {
            log.add(Rule.UNKNOWN_NAME, visit.id() + " is a depot, and routes do not list their depot");
        }
        checkApproach(place, visit.approach());
        driveTo(Legs.End.of(place, visit), visit.delay());
        if (place instanceof Point point) {
            serve(point, visit, past);
        } else {
            useFacility(place, visit);
        }
        setOff = left;
        left = clock.now();
    }

    private void serve(Point point, Stop.Visit visit, boolean past) {
        if (!past) {
            pointsAhead++;
            if (route.retired()) {
                log.add(Rule.RETIRED, "is retired, and still serves " + point.id());
            }
        }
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
        steps.add(new Step(number, here, clock, distance, cargo, new Step.Service(waste, washed, visit.compact())));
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
        steps.add(new Step(number, here, clock, distance, cargo, Step.Service.NONE));
    }

    private void finish() {
        if (drivesHome()) {
            log.excuse(left <= asOf);
            driveTo(legs.depot(truck.endDepot().orElse(truck.depot())), 0);
            log.excuse(false);
            steps.add(new Step(0, here, clock, distance, cargo, Step.Service.NONE));
        }
        if (!route.stranded()) {
            cargo.checkEmpty();
        } else if (!(setOff <= asOf)) {
            log.add(Rule.STRANDED, "is stranded at " + here.place().id() + ", which it has not yet set off for");
        }
        // A truck that is out, and only unloads and drives home, can do no better.
        log.excuse(route.departure() <= asOf && pointsAhead == 0);
        cargo.checkDailyLoad();
        clock.finish();
        if (points > truck.maxPoints()) {
            log.addExcess(Rule.MAX_POINTS, "the number of points is", points, truck.maxPoints());
        }
        if (Figures.exceeds(distance, truck.maxDistance())) {
            log.addExcess(Rule.MAX_DISTANCE, "drives", distance, truck.maxDistance());
        }
    }

    private void checkApproach(Place place, @Nullable String named) {
        List<String> known = place.approaches();
        if (named == null ? known.size() > 1 : !known.contains(named)) {
            String fault = named == null ? " needs an approach" : " has no approach \"" + named + "\"";
            log.add(Rule.APPROACH, place.id() + fault + "; it has \"" + String.join("\", \"", known) + "\"");
        }
    }

    private void driveTo(Legs.End there, double delay) {
        Leg leg = legs.between(here, there);
        if (Double.isFinite(leg.distance())) {
            distance += leg.distance();
            clock.arrive(there.place(), leg.duration() / truck.speedFactor(), delay);
        } else {
            // Counted as nothing: infinity would drown the rest of the route in faults that follow from this one.
            log.add(Rule.ROAD, "there is no road from " + here.approach() + " to " + there.approach());
            clock.arrive(there.place(), 0, delay);
        }
        here = there;
    }
}
