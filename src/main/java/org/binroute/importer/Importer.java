package org.binroute.importer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.binroute.importer.crew.CrewCosts;
import org.binroute.importer.crew.Crews;
import org.binroute.importer.crew.Locks;
import org.binroute.importer.crew.Round;
import org.binroute.importer.crew.TodaysPlan;
import org.binroute.importer.fleet.Driving;
import org.binroute.importer.fleet.Facilities;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.fleet.Trucks;
import org.binroute.importer.fleet.WashingRules;
import org.binroute.importer.fleet.WasteKind;
import org.binroute.importer.format.Tables;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.sensor.Sensors;
import org.binroute.importer.streets.Pass;
import org.binroute.importer.table.Columns;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Side;
import org.binroute.importer.visit.OpenDays;
import org.binroute.importer.visit.VisitColumns;
import org.binroute.importer.visit.VisitRules;
import org.binroute.importer.waste.Share;
import org.binroute.io.text.TextFiles;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.roads.Roads;
import org.jspecify.annotations.Nullable;

/** Builds a problem from a bin list and a fleet file. */
public final class Importer {
    private final Fleet fleet;
    private final BinOptions options;
    private final Notes notes;

    private Importer(Path fleetFile, Function<YamlNode, Path> files, BinOptions options, Notes notes) {
        fleet = Fleet.read(YamlNode.read(fleetFile, options.table().encoding()), files, options.days());
        this.options = options;
        this.notes = notes;
    }

    /** A commented fleet file to start from. */
    public static String template() {
        try (InputStream in = Objects.requireNonNull(Importer.class.getResourceAsStream("fleet-template.yaml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A problem, and the plan that is driven today if that was asked for. */
    public record Result(Problem problem, Optional<Plan> today) {}

    /**
     * Reads a problem, and perhaps today's plan.
     *
     * @param roads without them, a leg is the great circle times the fleet file's detour factor
     * @param today whether the list's rounds are to be written down as a plan
     */
    public static Result read(
            Path binFile, Path fleetFile, BinOptions options, @Nullable Roads roads, boolean today, Notes notes) {
        Importer importer = new Importer(fleetFile, YamlNode::path, options, notes);
        return importer.read(importer.open(binFile), roads, today);
    }

    /**
     * As {@link #read}, where every name is that of a file in one folder. Today's plan comes too if the list has one.
     *
     * @param shown is told how the list's columns were read, even if the import then fails
     */
    public static Result readUploads(
            Path folder,
            String binsName,
            String fleetName,
            BinOptions options,
            @Nullable Roads roads,
            Notes notes,
            Consumer<Reading> shown) {
        Uploads uploads = new Uploads(folder);
        Importer importer = new Importer(uploads.find(fleetName), name -> name.as(uploads::find), options, notes);
        Columns columns = importer.open(uploads.find(binsName));
        try {
            return importer.read(columns, roads, VisitColumns.giveRounds(columns, importer.fleet.cycle()));
        } finally {
            shown.accept(Reading.of(columns));
        }
    }

    private Columns open(Path binFile) {
        return new Columns(Tables.read(binFile, options.table(), notes), options.table(), notes);
    }

    private Result read(Columns columns, @Nullable Roads roads, boolean today) {
        Lists lists = new Lists(fleet, roads, notes);
        List<ListedPoint> listed = lists.points(columns, options, today);
        Path binFile = columns.table().file();
        Problem problem =
                build(withFleet(binFile, listed.stream().map(ListedPoint::point).toList()), binFile);
        tellDefaults(problem);
        Map<String, VisitRules> visits =
                listed.stream().collect(Collectors.toMap(ListedPoint::id, ListedPoint::visits));
        Crews crews = new Crews(problem, fleet, Round.of(problem, visits), notes);
        Locks locks = new Locks(problem, crews, visits);
        Problem.Builder locked = new ListedLocks(listed, options.table()).addTo(locks, fleet, notes);
        try {
            // Hours and sensors narrow a point's days, which can set its locks against one another.
            problem = Sensors.plan(OpenDays.heed(locked.build(), notes), fleet, withSensors(listed), notes);
        } catch (InputException e) {
            throw e.field().filter(field -> field.startsWith("locks[")).isPresent() ? locks.located(e) : e;
        }
        problem = CrewCosts.add(problem, fleet, notes);
        Oddities.ofProblem(problem, notes);
        problem = roads == null ? asTheCrowFlies(problem) : onRoads(problem, listed, lists.passOfPoint(), roads);
        return new Result(problem, today ? Optional.of(TodaysPlan.of(problem, crews, notes)) : Optional.empty());
    }

    private Problem build(Problem.Builder problem, Path binFile) {
        try {
            return problem.build();
        } catch (InputException e) {
            throw new InputException(fleet.root().file() + " with " + binFile + ": " + e.getMessage(), e);
        }
    }

    private static Map<String, List<Share>> withSensors(List<ListedPoint> listed) {
        return listed.stream()
                .filter(each -> each.shares().stream().anyMatch(Share::isMeasured))
                .collect(Collectors.toMap(ListedPoint::id, ListedPoint::shares));
    }

    private void tellDefaults(Problem problem) {
        fleet.hours().tell(notes);
        fleet.trucks().forEach(truck -> Trucks.tellDefaults(truck, notes));
        if (problem.separationSites().isEmpty()) {
            notes.tell("  assumed, since there are no sites: a truck takes its one load home to the depot");
        }
        if (fleet.cycle().skipsDays()
                && problem.points().stream()
                        .anyMatch(point -> point.buildsUp() || point.frequency().orElse(1) > 1)) {
            notes.warn(
                    "the cycle has only " + problem.days().size()
                            + " days, so gaps between visits leave the others out; write \"days: Mon-Sun\", and give the trucks their own \"days\"");
        }
    }

    private Problem.Builder withFleet(Path binFile, List<Point> points) {
        YamlNode root = fleet.root();
        Facilities facilities = new Facilities(
                fleet, Globe.median(points.stream().map(Globe::of).toList()), notes);
        List<Depot> depots = facilities.depots();
        String fileName = TextFiles.stem(binFile);
        Problem.Builder problem = Problem.builder(
                        root.field("name").map(YamlNode::text).orElse(fileName))
                .distanceRule(DistanceRule.GREAT_CIRCLE)
                .distanceUnit("km")
                .amountUnit(fleet.unit("amount"))
                .weightUnit(fleet.unit("weight"))
                .waterUnit(fleet.unit("water"))
                .timeUnit("min")
                .wasteTypes(fleet.types().ids())
                .days(fleet.cycle().names())
                .longestRouteCost(fleet.longestRouteCost())
                .cyclesPerYear(root.field("cyclesPerYear", Quantities::positive).orElse(null))
                .depots(depots)
                .separationSites(facilities.sites())
                .waterStations(facilities.stations());
        fleet.trucks().forEach(truck -> problem.addVehicleType(Trucks.read(truck, fleet, depots)));
        List<WasteKind> kinds = fleet.types().kinds();
        if (kinds.stream().allMatch(kind -> kind.density().isPresent())) {
            problem.wasteDensity(kinds.stream()
                    .mapToDouble(kind -> kind.density().orElseThrow())
                    .toArray());
        }
        addPoints(problem, points);
        return problem;
    }

    private void addPoints(Problem.Builder problem, List<Point> points) {
        YamlNode washing = fleet.root().field("washing").orElse(null);
        if (washing != null) {
            List<Point> marked = WashingRules.mark(washing, fleet, points, notes);
            problem.points(marked).washing(WashingRules.read(washing, marked));
            return;
        }
        if (points.stream().anyMatch(point -> point.mustWash() || point.washFrequency() > 0)) {
            notes.warn("the bin list marks points to wash, but the fleet file has no \"washing\": none will be");
        }
        problem.points(points.stream()
                .map(point -> point.toBuilder().mustWash(false).washFrequency(0).build())
                .toList());
    }

    private Problem asTheCrowFlies(Problem problem) {
        Fleet.Travel travel = fleet.travel();
        if (fleet.driving().stream().anyMatch(Driving::needsMap)) {
            notes.tell("The trucks' sizes, weights, speeds on roads and exemptions count only with --osm");
        }
        notes.tell("Distances are great circles times " + Numbers.plain(travel.detourFactor()) + ", driven at "
                + Numbers.plain(travel.speed()) + " km/h (--osm or --osrm gives real roads)");
        return problem.toBuilder()
                .detourFactor(travel.detourFactor())
                .speed(travel.speed() / 60)
                .build();
    }

    private Problem onRoads(Problem problem, List<ListedPoint> listed, Map<String, Pass> passes, Roads roads) {
        Set<String> atKerb = listed.stream()
                .filter(point -> point.side() == Side.KERB)
                .map(ListedPoint::id)
                .collect(Collectors.toSet());
        return new RoadImport(problem, fleet, atKerb, passes, notes).on(roads);
    }
}
