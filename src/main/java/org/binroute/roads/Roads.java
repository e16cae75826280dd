package org.binroute.roads;

import java.util.List;
import java.util.function.Consumer;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.TruckRoads;
import org.binroute.roads.osm.RoadVehicle;

/** A source of roads. */
public interface Roads {
    /**
     * The roads round some places for each truck, in order. Trucks for which they are the same share one object.
     *
     * @param depots how many of the first places are depots
     * @param timeFactor multiplies driving times
     */
    List<TruckRoads> survey(
            List<GeoPosition> places, int depots, List<RoadVehicle> trucks, double timeFactor, Consumer<String> notes);

    /** False for a server, which has a truck of its own. */
    boolean heedsTrucks();
}
