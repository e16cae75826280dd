package org.binroute.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.roads.graph.DrivingRules;
import org.binroute.roads.graph.TurnGraph;
import org.binroute.roads.osm.OsmStreets;
import org.binroute.roads.osm.RoadVehicle;

/** The roads of an OpenStreetMap file. */
public final class OsmRoads implements Roads {
    private final Path file;

    public OsmRoads(Path file) {
        this.file = file;
    }

    @Override
    public boolean heedsTrucks() {
        return true;
    }

    @Override
    public List<TruckRoads> survey(List<GeoPosition> places, int depots, List<RoadVehicle> trucks) {
        OsmStreets streets = OsmStreets.read(file, places);
        Map<DrivingRules, TruckRoads> byRules = new HashMap<>();
        List<TruckRoads> all = new ArrayList<>();
        for (RoadVehicle truck : trucks) {
            all.add(byRules.computeIfAbsent(
                    streets.rules(truck),
                    rules -> new GraphRoads(new TurnGraph(streets.graph(), rules), places, depots)));
        }
        if (all.stream()
                .allMatch(roads -> IntStream.range(0, places.size())
                        .allMatch(place -> roads.approaches(place).isEmpty()))) {
            throw new InputException(file + ": no place is near its roads, or none that a truck can drive along and"
                    + " back; they cover " + streets.extent());
        }
        return all;
    }
}
