package org.binroute.roads.stored;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.model.Depot;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.model.roads.GraphRoads;
import org.binroute.model.roads.NetworkEditor;
import org.binroute.model.roads.Placement;
import org.binroute.model.roads.RoadGraph;
import org.binroute.model.roads.Stand;
import org.binroute.model.roads.Turning;
import org.binroute.roads.graph.TurnGraph;
import org.binroute.roads.osm.OsmFile;
import org.binroute.roads.osm.OsmStreets;
import org.binroute.roads.osm.RoadVehicle;

/** The roads of a problem that only names its map. It says nothing of its trucks' sizes or of how they face. */
final class NamedMap {
    private NamedMap() {}

    static Map<String, Network> networks(Problem problem) {
        List<Place> places = Placement.places(problem).stream()
                .filter(place -> place.geoPosition().isPresent())
                .toList();
        List<GeoPosition> positions =
                places.stream().map(place -> place.geoPosition().orElseThrow()).toList();
        OsmStreets streets = OsmStreets.around(OsmFile.read(file(problem)), positions);
        RoadVehicle truck = RoadVehicle.usual().exempt(Set.of("destination", "delivery", "private"));
        RoadGraph graph = new RoadGraph(new TurnGraph(streets.graph(), streets.rules(truck)).network(1));
        int depots = (int) places.stream().filter(Depot.class::isInstance).count();
        GraphRoads roads = new GraphRoads(graph, Turning.NONE, List.of(), positions, depots);
        Map<String, List<Stand>> stands = new LinkedHashMap<>();
        for (int place = 0; place < places.size(); place++) {
            List<Stand> bothWays = roads.approaches(place).stream()
                    .flatMap(approach -> approach.stands().stream())
                    .toList();
            places.get(place).approaches().forEach(id -> stands.put(id, bothWays));
        }
        NetworkEditor editor = new NetworkEditor(graph);
        stands.forEach(editor::stand);
        Network network = editor.finish().build();
        Map<String, Network> networks = new HashMap<>(Map.of(Placement.MAIN, network));
        problem.profiles().keySet().forEach(name -> networks.put(name, network));
        return networks;
    }

    private static Path file(Problem problem) {
        try {
            return Path.of(problem.roadMap().orElseThrow());
        } catch (InvalidPathException e) {
            throw new InputException("roadMap: " + e.getMessage(), e);
        }
    }
}
