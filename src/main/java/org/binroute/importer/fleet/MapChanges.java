package org.binroute.importer.fleet;

import java.util.List;
import java.util.stream.IntStream;
import org.binroute.importer.geo.Pairs;
import org.binroute.importer.value.StreetNames;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Turning;
import org.binroute.roads.osm.RoadVehicle;

/** Reads what a fleet file knows better than the map: where trucks can turn, and which streets they keep out of. */
final class MapChanges {
    private MapChanges() {}

    /** The items of a list of positions and names, where {@code [lat, lon]} alone is a list of one. */
    static List<YamlNode> items(YamlNode owner, String field) {
        List<YamlNode> items = owner.items(field);
        boolean onePosition =
                items.size() == 2 && items.stream().allMatch(item -> item.as(text -> text.matches("[-+]?\\d+\\.\\d+")));
        return onePosition ? List.of(owner.require(field)) : items;
    }

    static List<GeoPosition> turningPlaces(List<YamlNode> items) {
        return items.stream().map(item -> item.as(Facilities::degrees)).toList();
    }

    /** A name closes the whole street, and a position the piece of street that it lies on. */
    static RoadVehicle.Closure closure(YamlNode item) {
        if (item.as(text -> text.matches(".*\\d\\.\\d.*") && Pairs.find(text).isPresent())) {
            GeoPosition spot = item.as(Facilities::degrees);
            return streets -> List.of(streets.nearest(spot, Turning.REACH_METRES)
                    .orElseThrow(() -> item.error("no street of the map is within " + Turning.REACH_METRES + " m")));
        }
        String name = item.text();
        return streets -> {
            StreetNames<Integer> names = new StreetNames<>(
                    IntStream.range(0, streets.edges().size()).boxed().toList(),
                    edge -> streets.street(2 * edge).name());
            if (names.find(name).isEmpty()) {
                throw item.error("the map has no street \"" + name + "\""
                        + names.similar(name)
                                .map(other -> "; the nearest name is \"" + other + "\"")
                                .orElse(""));
            }
            return names.find(name);
        };
    }
}
