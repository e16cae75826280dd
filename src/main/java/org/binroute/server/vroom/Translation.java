package org.binroute.server.vroom;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.binroute.model.Break;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.server.http.Refusal;

/**
 * Makes a problem of a request. VROOM prices and limits both travel time and distance, where a problem has one table of
 * "distances". So each vehicle's table holds whatever it pays for, or is limited by.
 */
final class Translation {
    private final Request request;
    private final Fleet fleet;
    private final List<Task> tasks;
    private final List<Base> depots;

    /** How much later than in the request all times are, so that no shift begins before zero with its run-up. */
    private final double delay;

    /** By job: the setup that depends on where the vehicle comes from, and so is part of the leg. */
    private final Map<Long, Long> setupOfLeg = new HashMap<>();

    private final Map<Measure, String> profiles = new LinkedHashMap<>();

    /**
     * What a table of "distances" adds up.
     *
     * @param speed what setups are multiplied by, so that the speed factor leaves them as they are
     */
    private record Measure(String profile, double perSecond, double perMetre, double speed) {}

    /** Where vehicles start or end, and what each drive from there takes on top, at a speed factor of 1. */
    private record Base(Spot spot, double runUp) {}

    Translation(Request request, Fleet fleet) {
        this.request = request;
        this.fleet = fleet;
        tasks = request.tasks();
        depots = bases(fleet.kinds().stream());
        delay = fleet.kinds().stream().mapToDouble(Translation::runUp).max().orElse(0);
        findSetupsOfLegs();
    }

    Problem problem() {
        Problem.Builder problem = Problem.builder("vroom").distanceRule(DistanceRule.MATRIX);
        for (int dimension = 0; dimension < Math.max(1, request.dimensions()); dimension++) {
            problem.addWasteType("amount " + dimension);
        }
        depots.forEach(base -> problem.addDepot(Depot.builder(depot(base)).build()));
        fleet.kinds().forEach(kind -> problem.addVehicleType(type(kind)));
        tasks.forEach(task -> problem.addPoint(point(task)));
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        profiles.forEach((measure, name) -> matrices.put(name, matrix(measure)));
        return problem.matrix(matrices.values().iterator().next())
                .profiles(matrices)
                .build();
    }

    /** A setup is left out after a stop at the same location. Where there is no other stop, it is plain service. */
    private void findSetupsOfLegs() {
        Map<Object, Long> stops = Stream.concat(
                        tasks.stream().map(Task::spot), fleet.kinds().stream().map(Vehicle.Kind::start))
                .collect(groupingBy(Spot::place, counting()));
        boolean breaks = fleet.kinds().stream().anyMatch(kind -> !kind.breaks().isEmpty());
        for (Task task : tasks) {
            if (task.setup() > 0 && stops.getOrDefault(task.spot().place(), 0L) > 1) {
                if (breaks || !task.windows().isEmpty()) {
                    throw Fields.unsupported(task.source(), "setup at a shared location with time_windows or breaks");
                }
                setupOfLeg.put(task.id(), task.setup());
            }
        }
    }

    private Point point(Task task) {
        double[] amounts = new double[Math.max(1, request.dimensions())];
        for (int dimension = 0; dimension < request.dimensions(); dimension++) {
            amounts[dimension] =
                    (double) task.delivery().get(dimension) + task.pickup().get(dimension);
        }
        List<String> able = fleet.kinds().stream()
                .filter(kind -> kind.skills().containsAll(task.skills()))
                .map(fleet::name)
                .toList();
        return Point.builder(task.name())
                .waste(amounts)
                .serviceTime((double) task.service() + (setupOfLeg.containsKey(task.id()) ? 0 : task.setup()))
                .timeWindows(task.windows().stream().map(this::delayed).toList())
                .priority(task.priority())
                .allowedVehicleTypes(able.size() == fleet.kinds().size() ? null : able)
                .build();
    }

    /**
     * We let a vehicle skip a break by leaving after its latest start, and VROOM does not. So its shift begins earlier,
     * with a run-up to its start that is just so long that skipping gains nothing.
     */
    private static double runUp(Vehicle.Kind kind) {
        return kind.breaks().stream()
                .mapToDouble(rest ->
                        rest.start().open() + rest.duration() - rest.start().close())
                .reduce(0, Math::max);
    }

    private static Base start(Vehicle.Kind kind) {
        return new Base(kind.start(), runUp(kind) * kind.speed());
    }

    private static Base end(Vehicle.Kind kind) {
        return new Base(kind.end(), 0);
    }

    private static List<Base> bases(Stream<Vehicle.Kind> kinds) {
        return kinds.flatMap(kind -> Stream.of(start(kind), end(kind)))
                .distinct()
                .toList();
    }

    private TimeWindow delayed(TimeWindow window) {
        return new TimeWindow(window.open() + delay, window.close() + delay);
    }

    private VehicleType type(Vehicle.Kind kind) {
        double[] capacity =
                kind.capacity().stream().mapToDouble(Long::doubleValue).toArray();
        VehicleType.Builder type = VehicleType.builder(fleet.name(kind))
                .count(fleet.vehicles(kind).size())
                .depot(depot(start(kind)))
                .endDepot(end(kind).equals(start(kind)) ? null : depot(end(kind)))
                .capacity(capacity.length == 0 ? new double[] {1} : capacity)
                .breaks(kind.breaks().stream()
                        .map(rest -> new Break(delayed(rest.start()), rest.duration()))
                        .toList())
                .speedFactor(kind.speed())
                .maxPoints(kind.maxTasks())
                .fixedCost((double) kind.rates().fixed());
        if (!kind.shift().equals(Fields.ALWAYS) || delay > 0) {
            type.shift(delayed(new TimeWindow(
                    kind.shift().open() - runUp(kind), kind.shift().close())));
        }
        return priced(type, kind).build();
    }

    private VehicleType.Builder priced(VehicleType.Builder type, Vehicle.Kind kind) {
        Vehicle.Rates rates = kind.rates();
        boolean costs = fleet.legs(kind).hasCosts();
        boolean limitsTime = Double.isFinite(kind.maxTravelTime());
        boolean limitsDistance = Double.isFinite(kind.maxDistance());
        if (limitsTime && (limitsDistance || costs || rates.perKm() > 0)) {
            throw unsupported(kind, "max_travel_time together with max_distance, per_km or a matrix of costs");
        }
        if (limitsDistance && costs) {
            throw unsupported(kind, "max_distance together with a matrix of costs");
        }
        if (costs) {
            return type.profile(profile(kind, 0, 0));
        }
        if (!limitsTime && fleet.legs(kind).hasMetres() && (rates.perHour() == 0 || paysForTheWholeDay())) {
            return type.profile(profile(kind, 0, 1))
                    .costPerDistance(rates.perMetre())
                    .costPerTime(rates.perSecond())
                    .maxDistance(kind.maxDistance());
        }
        double perSecond = rates.perSecond() / kind.speed();
        return type.profile(profile(kind, 1, rates.perKm() == 0 ? 0 : rates.perMetre() / perSecond))
                .costPerDistance(perSecond)
                .maxDistance(kind.maxTravelTime() * kind.speed());
    }

    /**
     * Where the table must hold metres for a limit, only the whole duration is left to price time by. That also counts
     * service and waiting, so the other vehicles must count them too.
     */
    private boolean paysForTheWholeDay() {
        return fleet.kinds().stream()
                .anyMatch(kind ->
                        Double.isFinite(kind.maxDistance()) && kind.rates().perHour() > 0);
    }

    private InputException unsupported(Vehicle.Kind kind, String what) {
        return Fields.unsupported(fleet.vehicles(kind).get(0).source(), what);
    }

    private String profile(Vehicle.Kind kind, double perSecond, double perMetre) {
        Measure measure = new Measure(kind.profile(), perSecond, perMetre, setupOfLeg.isEmpty() ? 1 : kind.speed());
        String name = profiles.computeIfAbsent(measure, absent -> fleet.name(kind));
        if (profiles.size() > Limits.MAX_PROFILES) {
            throw Refusal.tooLarge(
                    "the vehicles differ in profile, or in the ratio of per_km to per_hour, in more than "
                            + Limits.MAX_PROFILES + " ways");
        }
        return name;
    }

    private Matrix matrix(Measure measure) {
        Legs legs = fleet.legs(measure.profile);
        List<Base> ends =
                bases(fleet.kinds().stream().filter(kind -> kind.profile().equals(measure.profile)));
        List<Spot> spots = Stream.concat(
                        tasks.stream().map(Task::spot), ends.stream().map(Base::spot))
                .toList();
        int size = spots.size();
        double[] distances = new double[size * size];
        double[] durations = new double[size * size];
        for (int to = 0; to < size; to++) {
            Spot there = spots.get(to);
            long setup =
                    to < tasks.size() ? setupOfLeg.getOrDefault(tasks.get(to).id(), 0L) : 0;
            for (int from = 0; from < size; from++) {
                if (from != to) {
                    Spot here = spots.get(from);
                    double seconds = legs.seconds(here, there);
                    boolean setsUp = setup > 0 && !here.place().equals(there.place());
                    double runUp = from < tasks.size() ? 0 : ends.get(from - tasks.size()).runUp;
                    durations[from * size + to] = runUp + seconds + (setsUp ? setup * measure.speed : 0);
                    distances[from * size + to] = legs.cost(here, there)
                            + measure.perSecond * seconds
                            + measure.perMetre * legs.metres(here, there);
                }
            }
        }
        List<String> ids = Stream.concat(
                        tasks.stream().map(Task::name), ends.stream().map(this::depot))
                .toList();
        return new Matrix(ids, distances, durations);
    }

    private String depot(Base base) {
        return "depot " + depots.indexOf(base);
    }
}
