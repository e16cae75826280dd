package org.binroute.roads.paths;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.binroute.model.Depot;
import org.binroute.model.GeoPosition;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.roads.graph.Snapper;
import org.binroute.roads.graph.Stand;
import org.binroute.roads.graph.StoredRoads;
import org.binroute.roads.graph.TurnGraph;
import org.binroute.roads.osm.OsmStreets;
import org.binroute.roads.osm.RoadVehicle;

/** The roads of a problem that only names its map. It says nothing of its trucks' sizes or of how they face. */
final class NamedMap {
    private NamedMap() {}

    static StoredRoads roads(Problem problem, Path file) {
        List<Place> places = Stream.of(
                        problem.depots(), problem.separationSites(), problem.waterStations(), problem.points())
                .<Place>flatMap(List::stream)
                .filter(place -> place.geoPosition().isPresent())
                .toList();
        OsmStreets streets =
                OsmStreets.read(file, places.stream().map(NamedMap::position).toList());
        RoadVehicle truck = RoadVehicle.usual().exempt(Set.of("destination", "delivery", "private"));
        TurnGraph graph = new TurnGraph(streets.graph(), streets.rules(truck));
        Snapper snapper = new Snapper(graph);
        Map<String, List<Stand>> stands = new HashMap<>();
        for (Place place : places) {
            List<Stand> bothWays =
                    place instanceof Depot ? snapper.depot(position(place)) : snapper.place(position(place));
            if (place instanceof Depot) {
                snapper.connect(bothWays);
            }
            place.approaches().forEach(id -> stands.put(id, bothWays));
        }
        StoredRoads.Profile profile = new StoredRoads.Profile(graph.rules(), stands);
        Map<String, StoredRoads.Profile> profiles = new HashMap<>(Map.of(StoredRoads.MAIN, profile));
        problem.profiles().keySet().forEach(name -> profiles.put(name, profile));
        return new StoredRoads(streets.graph(), profiles, 1);
    }

    private static GeoPosition position(Place place) {
        return place.geoPosition().orElseThrow();
    }
}
