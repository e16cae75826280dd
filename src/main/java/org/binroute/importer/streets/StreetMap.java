package org.binroute.importer.streets;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.importer.fleet.Driving;
import org.binroute.importer.fleet.Facilities;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.StreetNames;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Street;
import org.binroute.model.roads.Approach;
import org.binroute.model.roads.Course;
import org.binroute.model.roads.Grid;
import org.binroute.model.roads.Ground;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Line;
import org.binroute.model.roads.TruckRoads;
import org.binroute.roads.OsmRoads;
import org.binroute.roads.Roads;
import org.binroute.roads.osm.OsmStreets;
import org.binroute.roads.osm.RoadClass;
import org.binroute.roads.osm.RoadVehicle;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Finds the blocks that a line, a name, an area or a house stands for. */
public final class StreetMap {
    /** A drawn line may lie this far from the map's, and end this far from a junction. */
    private static final double SLACK_METRES = 20;

    /** A line is compared with the map at steps of about this length. */
    private static final double STEP_METRES = 4;

    /** A street that differs more from a line's direction only crosses it. */
    private static final double ALIGNED_DEGREES = 40;

    /** A house belongs to a drive or a track only if that is so much nearer than any street. */
    private static final double LANE_METRES = 25;

    private final Map<Block, Street> streets;
    private final List<Block> blocks;
    private final List<TruckRoads> trucks;
    private final Notes notes;
    private final Grid index = new Grid();
    private final StreetNames<Block> names;
    private final Map<Block, Boolean> drivable = new HashMap<>();

    private StreetMap(Map<Block, Street> streets, List<TruckRoads> trucks, Notes notes) {
        this.streets = streets;
        this.trucks = trucks;
        this.notes = notes;
        blocks = List.copyOf(streets.keySet());
        IntStream.range(0, blocks.size()).forEach(block -> index.add(block, line(block)));
        names = new StreetNames<>(blocks, Block::street);
    }

    /**
     * The streets round the fleet's facilities and some other places, or all streets if no other place is known.
     *
     * @throws InputException unless the roads are a map's
     */
    public static StreetMap of(@Nullable Roads roads, Fleet fleet, List<GeoPosition> near, Notes notes) {
        if (!(roads instanceof OsmRoads map)) {
            throw new InputException("collecting street by street needs a map of the streets; give one with --osm");
        }
        List<GeoPosition> yards = Facilities.writtenPositions(fleet);
        OsmStreets streets = map.around(
                near.isEmpty()
                        ? near
                        : Stream.concat(yards.stream(), near.stream()).toList());
        List<RoadVehicle> vehicles =
                fleet.driving().stream().map(Driving::vehicle).distinct().toList();
        return new StreetMap(
                Blocks.of(streets.graph(), vehicles.stream().map(streets::rules).toList()),
                OsmRoads.survey(streets, yards, yards.size(), vehicles, 1, toldLater -> {}),
                notes);
    }

    /** The blocks, or their parts, that a drawn line follows; none unless they make half of it. */
    public List<Block> along(List<GeoPosition> bends) {
        Line drawn = new Line(bends);
        double length = drawn.metres();
        int steps = (int) Math.ceil(length / STEP_METRES);
        Map<Integer, DoubleSummaryStatistics> followed = new LinkedHashMap<>();
        for (int step = 0; step < steps; step++) {
            Line piece = drawn.part(length * step / steps, length * (step + 1) / steps);
            GeoPosition middle = piece.at(piece.metres() / 2);
            double heading = Ground.heading(piece.start(), piece.end());
            index.nearest(middle, SLACK_METRES, block -> gapIfAligned(block, middle, heading)).stream()
                    .findFirst()
                    .ifPresent(block -> piece.bends()
                            .forEach(bend -> followed.computeIfAbsent(block, added -> new DoubleSummaryStatistics())
                                    .accept(line(block).foot(bend).along())));
        }
        List<Block> found = new ArrayList<>();
        followed.forEach((block, span) ->
                part(block, span.getMin(), span.getMax(), length).ifPresent(found::add));
        return 2 * found.stream().mapToDouble(Block::metres).sum() >= length ? found : List.of();
    }

    private double gapIfAligned(int block, GeoPosition spot, double heading) {
        Line.Foot foot = line(block).foot(spot);
        boolean follows = foot.gap() <= SLACK_METRES
                && Math.abs(Math.IEEEremainder(line(block).heading(foot.along()) - heading, 180)) <= ALIGNED_DEGREES
                && isDrivable(blocks.get(block));
        return follows ? foot.gap() : Double.POSITIVE_INFINITY;
    }

    /** Absent for a mere overshoot of a shape of this size. An end that is near a junction is moved there. */
    private Optional<Block> part(int block, double from, double to, double shapeMetres) {
        Block whole = blocks.get(block);
        double length = whole.metres();
        if (to - from < Math.min(SLACK_METRES, Math.min(length, shapeMetres) / 2)) {
            return Optional.empty();
        }
        boolean fromStart = from < SLACK_METRES;
        boolean toEnd = to > length - SLACK_METRES;
        return Optional.of(
                fromStart && toEnd
                        ? whole
                        : new Block(whole.street(), whole.course().part(fromStart ? 0 : from, toEnd ? length : to)));
    }

    /** Whether or not they are {@link #drivable}; none if the map has no such street. */
    public List<Block> named(String name) {
        return name.isEmpty() ? List.of() : names.find(name);
    }

    /** For a name that the map lacks, one that is much like it. */
    public Optional<String> similar(String name) {
        return named(name).isEmpty() ? names.similar(name) : Optional.empty();
    }

    /** The streets in an area, whose x is the longitude, up to its border. Drives and roundabouts are left out. */
    public List<Block> within(Geometry area) {
        PreparedGeometry inside = PreparedGeometryFactory.prepare(GeometryFixer.fix(area));
        Map<Block, List<Block>> parts = new LinkedHashMap<>();
        for (int block = 0; block < blocks.size(); block++) {
            List<Block> own = partsWithin(block, inside);
            if (!own.isEmpty() && !isLane(block) && !street(block).roundabout()) {
                parts.put(blocks.get(block), own);
            }
        }
        return drivable(List.copyOf(parts.keySet())).stream()
                .flatMap(block -> parts.getOrDefault(block, List.of()).stream())
                .toList();
    }

    private List<Block> partsWithin(int block, PreparedGeometry area) {
        Line line = line(block);
        LineString shape = area.getGeometry()
                .getFactory()
                .createLineString(line.bends().stream()
                        .map(bend -> new Coordinate(bend.lon(), bend.lat()))
                        .toArray(Coordinate[]::new));
        if (!area.intersects(shape)) {
            return List.of();
        }
        if (area.covers(shape)) {
            return List.of(blocks.get(block));
        }
        // The stretches between one crossing of the border and the next are wholly inside or outside.
        SortedSet<Double> crossings = new TreeSet<>(List.of(line.metres()));
        for (Coordinate at :
                shape.intersection(area.getGeometry().getBoundary()).getCoordinates()) {
            crossings.add(line.foot(new GeoPosition(at.y, at.x)).along());
        }
        List<Block> parts = new ArrayList<>();
        double from = 0;
        for (double to : crossings) {
            GeoPosition middle = line.at((from + to) / 2);
            if (area.covers(shape.getFactory().createPoint(new Coordinate(middle.lon(), middle.lat())))) {
                part(block, from, to, Double.POSITIVE_INFINITY).ifPresent(parts::add);
            }
            from = to;
        }
        return parts;
    }

    /** The kerb that a house stands at: on the street of its address if that is near, and otherwise on the nearest. */
    public Optional<Pass> facing(GeoPosition house, String street) {
        List<Block> own = named(street);
        return nearest(house, block -> own.contains(blocks.get(block)))
                .or(() -> nearest(house, any -> true))
                .map(block -> {
                    Hand side = line(block).sideOf(house);
                    return new Pass(blocks.get(block), side == Hand.NEITHER ? Hand.RIGHT : side);
                });
    }

    private Optional<Integer> nearest(GeoPosition house, IntPredicate wanted) {
        IntToDoubleFunction gap = block -> wanted.test(block) && isDrivable(blocks.get(block))
                ? line(block).foot(house).gap() + (isLane(block) ? LANE_METRES : 0)
                : Double.POSITIVE_INFINITY;
        return index.nearest(house, Approach.FAR_METRES, gap).stream().findFirst();
    }

    /** Warns of the others. */
    public List<Block> drivable(List<Block> wanted) {
        Map<String, Double> shut = new TreeMap<>();
        wanted.stream()
                .filter(block -> !isDrivable(block))
                .forEach(block -> shut.merge(
                        block.street().isEmpty() ? "unnamed streets" : block.street(), block.metres(), Double::sum));
        if (!shut.isEmpty()) {
            notes.warn("no truck can drive along these and back, so they are left out: "
                    + shut.entrySet().stream()
                            .map(street -> Math.round(street.getValue()) + " m of " + street.getKey())
                            .collect(Collectors.joining(", ")));
        }
        return wanted.stream().filter(this::isDrivable).toList();
    }

    private boolean isDrivable(Block block) {
        return drivable.computeIfAbsent(
                block,
                asked -> trucks.stream()
                        .anyMatch(truck -> !truck.approaches(new Course(block.course(), Hand.NEITHER))
                                .isEmpty()));
    }

    /** An unnamed drive, car park, track or footway. */
    private boolean isLane(int block) {
        Street street = street(block);
        return street.name().isEmpty()
                && street.rank() > RoadClass.RESIDENTIAL.rank()
                && street.rank() != RoadClass.LIVING_STREET.rank();
    }

    private Street street(int block) {
        return Objects.requireNonNull(streets.get(blocks.get(block)));
    }

    private Line line(int block) {
        return blocks.get(block).course();
    }
}
