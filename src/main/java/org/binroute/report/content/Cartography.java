package org.binroute.report.content;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.Stretch;
import org.binroute.model.VehicleType;
import org.binroute.model.Walk;
import org.binroute.model.roads.Ground;
import org.binroute.model.roads.Hand;
import org.binroute.report.measure.Space;
import org.binroute.roads.paths.RoadPaths;
import org.binroute.roads.paths.Turn;
import org.jspecify.annotations.Nullable;

/**
 * What a report takes from a problem's roads: lines, turns, kerbs and streets. Without roads, legs are straight.
 *
 * <p>Any thread may use it. It remembers legs and kerbs, so that the report of an edited plan searches only for the new ones.
 */
public final class Cartography {
    /** Far enough to show the side streets that a driver counts and the next parallel one. */
    private static final double STREET_REACH_METRES = 200;

    private static final Duration TIME_TO_WARM_UP = Duration.ofMillis(300);
    private static final Duration TIME_PER_LEG = Duration.ofNanos(100_000);

    /** Bins within this of the truck count as standing at the kerb. */
    private static final double KERBSIDE_METRES = 25;

    private static final int MOST_REMEMBERED = 20_000;

    private final Space space;
    private final @Nullable RoadPaths roads;

    /** Whether the roads are a map's, with names and turns, and not bare links. */
    private final boolean mapped;

    private final @Nullable String warning;
    private final Map<Drive, Entry.Leg> recentLegs = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Halt, Optional<RoadPaths.Kerb>> recentKerbs = new LinkedHashMap<>(16, 0.75f, true);

    private record Drive(Optional<String> profile, RoadPaths.End from, RoadPaths.End to) {}

    private record Halt(Optional<String> profile, RoadPaths.End at) {}

    /** A place, and which of its approaches a truck uses. */
    record Stand(Place place, String approach) {
        private RoadPaths.End end() {
            return RoadPaths.End.of(place, approach);
        }
    }

    /** A stretch of road to draw round the routes. Its name may be empty. */
    public record Street(String name, boolean mainRoad, List<Position> line) {}

    private Cartography(Space space, @Nullable RoadPaths roads, boolean mapped, @Nullable String warning) {
        this.space = space;
        this.roads = roads;
        this.mapped = mapped;
        this.warning = warning;
    }

    public static Cartography straight(Problem problem) {
        return new Cartography(Space.of(problem), null, false, null);
    }

    public static boolean hasRoads(Problem problem) {
        return RoadPaths.exist(problem) && Space.of(problem) == Space.GLOBE;
    }

    /** Roads that cannot be read cost only the drawing: the problem still gives every distance. */
    public static Cartography of(Problem problem) {
        if (!hasRoads(problem)) {
            return straight(problem);
        }
        try {
            boolean mapped = problem.network()
                    .map(network -> IntStream.range(0, network.linkCount())
                            .anyMatch(link -> network.street(link).isPresent()))
                    .orElse(true);
            return new Cartography(Space.GLOBE, RoadPaths.of(problem).orElse(null), mapped, null);
        } catch (InputException e) {
            return new Cartography(Space.GLOBE, null, false, e.getMessage() + "; routes are drawn as straight lines");
        }
    }

    /** An estimate that is known before the roads have been read. */
    public static Duration timeToDraw(Problem problem, int legs) {
        return hasRoads(problem) ? TIME_TO_WARM_UP.plus(TIME_PER_LEG.multipliedBy(legs)) : Duration.ZERO;
    }

    public Space space() {
        return space;
    }

    public Optional<String> warning() {
        return Optional.ofNullable(warning);
    }

    /** Empty unless a map's roads are drawn. */
    public String credit() {
        return mapped ? "Roads © OpenStreetMap contributors, openstreetmap.org/copyright" : "";
    }

    public boolean followsRoads() {
        return roads != null;
    }

    /** Both places must have coordinates. */
    synchronized Entry.Leg leg(Stand from, Stand to, VehicleType truck, double distance) {
        if (roads == null) {
            List<Position> ends = List.of(
                    Objects.requireNonNull(space.locate(from.place)), Objects.requireNonNull(space.locate(to.place)));
            return new Entry.Leg(distance, ends, List.of(), metres(ends));
        }
        RoadPaths paths = roads;
        Entry.Leg drawn = remembered(
                recentLegs,
                new Drive(truck.profile(), from.end(), to.end()),
                drive -> drawn(paths.leg(truck, drive.from, drive.to), roadKerb(to, truck), distance));
        return new Entry.Leg(distance, drawn.line(), drawn.turns(), drawn.gap());
    }

    private Entry.Leg drawn(RoadPaths.Leg leg, RoadPaths.@Nullable Kerb end, double distance) {
        List<Position> line = positions(leg.line());
        double gap = metres(line) - (end == null ? 0 : metres(positions(end.along())));
        for (Turn turn : leg.turns()) {
            gap -= turn.metres();
        }
        return new Entry.Leg(distance, line, leg.turns(), Math.max(0, gap));
    }

    private RoadPaths.@Nullable Kerb roadKerb(Stand stand, VehicleType truck) {
        RoadPaths paths = roads;
        if (paths == null || space.locate(stand.place) == null) {
            return null;
        }
        return remembered(recentKerbs, new Halt(truck.profile(), stand.end()), halt -> paths.kerb(truck, halt.at))
                .orElse(null);
    }

    /** The map must be in the order of use. */
    private static <K, V> V remembered(Map<K, V> recent, K key, Function<K, V> find) {
        V found = recent.computeIfAbsent(key, find);
        if (recent.size() > MOST_REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
        return found;
    }

    /** The roads know best where the truck stands and which way it faces; the place's own words fill their gaps. */
    synchronized Entry.Kerb kerb(Stand stand, VehicleType truck) {
        Place place = stand.place;
        String street = place.street().orElse("");
        String side = place.side().orElse("");
        Position at = space.locate(place);
        RoadPaths.Kerb kerb = roadKerb(stand, truck);
        GeoPosition stop = place.walk().map(Walk::stop).orElse(null);
        if (kerb != null) {
            street = kerb.street().isEmpty() ? street : kerb.street();
            side = kerb.side() == Hand.NEITHER ? side : kerb.side().name().toLowerCase(Locale.ROOT);
            stop = kerb.spot();
        }
        boolean wholeStreet = place instanceof Point point && point.stretch().isPresent();
        Position spot = stop == null || space != Space.GLOBE ? at : position(stop);
        double walk =
                at != null && spot != null && place instanceof Point && !wholeStreet ? metres(List.of(spot, at)) : 0;
        return new Entry.Kerb(
                stand.approach,
                street,
                wholeStreet && side.isEmpty() ? "both" : side,
                kerb != null && mapped,
                spot,
                walk > KERBSIDE_METRES ? walk : 0);
    }

    /** The line of the street that a point stands for; empty for any other place. */
    public List<Position> courseOf(Place place) {
        return place instanceof Point point && space == Space.GLOBE
                ? positions(point.stretch().map(Stretch::line).orElse(List.of()))
                : List.of();
    }

    public synchronized List<Street> streetsNear(List<Itinerary> itineraries) {
        if (roads == null) {
            return List.of();
        }
        List<List<GeoPosition>> lines = new ArrayList<>();
        for (Itinerary itinerary : itineraries) {
            List<GeoPosition> line = new ArrayList<>();
            for (Position bend : Itinerary.lineThrough(itinerary.entries())) {
                line.add(onGlobe(bend));
            }
            lines.add(line);
        }
        List<Street> streets = new ArrayList<>();
        for (RoadPaths.Street street : roads.streetsNear(lines, STREET_REACH_METRES)) {
            streets.add(new Street(street.name(), street.mainRoad(), positions(street.line())));
        }
        return streets;
    }

    private static List<Position> positions(List<GeoPosition> line) {
        List<Position> positions = new ArrayList<>(line.size());
        for (GeoPosition bend : line) {
            positions.add(position(bend));
        }
        return positions;
    }

    private double metres(List<Position> line) {
        double metres = 0;
        for (int bend = 1; space == Space.GLOBE && bend < line.size(); bend++) {
            metres += Ground.metres(onGlobe(line.get(bend - 1)), onGlobe(line.get(bend)));
        }
        return metres;
    }

    private static Position position(GeoPosition position) {
        return new Position(position.lon(), position.lat());
    }

    private static GeoPosition onGlobe(Position position) {
        return new GeoPosition(position.y(), position.x());
    }
}
