package org.binroute.roads;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Network;
import org.binroute.model.roads.GraphRoads;
import org.binroute.model.roads.NetworkEditor;
import org.binroute.model.roads.RoadGraph;
import org.binroute.model.roads.Snapper;
import org.binroute.model.roads.Stand;
import org.binroute.model.roads.TruckRoads;
import org.binroute.model.roads.Turning;
import org.binroute.roads.graph.DrivingRules;
import org.binroute.roads.graph.TurnGraph;
import org.binroute.roads.osm.OsmFile;
import org.binroute.roads.osm.OsmStreets;
import org.binroute.roads.osm.RoadVehicle;
import org.jspecify.annotations.Nullable;

/** The roads of an OpenStreetMap file, which is read once. Many threads may use them. */
public final class OsmRoads implements Roads {
    private final Path file;
    private final Map<RoadVehicle, Whole> wholeMaps = new ConcurrentHashMap<>();
    private @Nullable OsmFile map;

    private record Whole(RoadGraph graph, Snapper snapper) {}

    private record Kind(DrivingRules rules, Turning turning) {}

    /** The file is read when it is first needed. */
    public OsmRoads(Path file) {
        this.file = file;
    }

    /** Reads the file at once, or throws {@link InputException}. */
    public static OsmRoads load(Path file) {
        OsmRoads roads = new OsmRoads(file);
        roads.map();
        return roads;
    }

    private synchronized OsmFile map() {
        if (map == null) {
            map = OsmFile.read(file);
        }
        return map;
    }

    /** The streets round some places, or all of them if no place is given. */
    public OsmStreets around(List<GeoPosition> places) {
        return OsmStreets.around(map(), places);
    }

    @Override
    public boolean heedsTrucks() {
        return true;
    }

    @Override
    public List<TruckRoads> survey(
            List<GeoPosition> places, int depots, List<RoadVehicle> trucks, double timeFactor, Consumer<String> notes) {
        OsmStreets streets = around(places);
        List<TruckRoads> all = survey(streets, places, depots, trucks, timeFactor, notes);
        if (all.stream()
                .allMatch(roads -> IntStream.range(0, places.size())
                        .allMatch(place -> roads.approaches(place).isEmpty()))) {
            throw new InputException(
                    file.getFileName() + ": no place is near its roads, or none that a truck can drive along and"
                            + " back; they cover " + streets.extent());
        }
        LocalDate day = streets.day();
        if (trucks.stream().anyMatch(truck -> truck.time().first().isEmpty())
                && streets.looksAheadFrom(day.getYear())) {
            notes.accept("  the map has dated closures, which count if they fall in the four weeks from " + day
                    + "; for another day, write \"dates: from " + day + "\" with that day under \"travel\"");
        }
        return all;
    }

    /** Trucks that find the same roads share one object. */
    public static List<TruckRoads> survey(
            OsmStreets streets,
            List<GeoPosition> places,
            int depots,
            List<RoadVehicle> trucks,
            double timeFactor,
            Consumer<String> notes) {
        Set<GeoPosition> unusable = new LinkedHashSet<>();
        trucks.forEach(truck -> unusable.addAll(truck.turning().places()));
        Map<Kind, TruckRoads> byKind = new HashMap<>();
        List<TruckRoads> all = new ArrayList<>();
        for (RoadVehicle truck : trucks) {
            Turning turning = truck.turning().taking(truck.turns().roundSeconds() * timeFactor / 60);
            all.add(byKind.computeIfAbsent(new Kind(streets.rules(truck), turning), kind -> {
                RoadGraph graph = new RoadGraph(new TurnGraph(streets.graph(), kind.rules()).network(timeFactor));
                return new GraphRoads(turning.withPlaces(graph, unusable::remove), turning, List.of(), places, depots);
            }));
        }
        for (GeoPosition spot : unusable) {
            String at = "latitude " + spot.lat() + ", longitude " + spot.lon();
            if (streets.graph().nearest(spot, Turning.REACH_METRES).isEmpty()) {
                throw new InputException(
                        "turningPlaces: no street of the map is within " + Turning.REACH_METRES + " m of " + at);
            }
            notes.accept("  the turning place at " + at + " is not used, since no truck may drive both ways there");
        }
        return all;
    }

    /**
     * The whole map, in kilometres and minutes, with a node for each position that is named by its index. A vehicle may
     * come there and leave in either direction.
     *
     * @throws InputException if a position is off the map
     */
    public Network between(RoadVehicle vehicle, List<GeoPosition> positions) {
        Whole whole = wholeMaps.computeIfAbsent(vehicle, added -> {
            OsmStreets streets = around(List.of());
            RoadGraph graph = new RoadGraph(new TurnGraph(streets.graph(), streets.rules(vehicle)).network(1));
            return new Whole(graph, new Snapper(graph));
        });
        NetworkEditor editor = new NetworkEditor(whole.graph());
        for (int index = 0; index < positions.size(); index++) {
            GeoPosition at = positions.get(index);
            List<Stand> stands = whole.snapper().depot(at);
            if (stands.isEmpty()) {
                throw new InputException("[" + at.lon() + ", " + at.lat() + "] is not near any road of the map");
            }
            editor.stand(String.valueOf(index), stands);
        }
        return editor.finish().build();
    }
}
