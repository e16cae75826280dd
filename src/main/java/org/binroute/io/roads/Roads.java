package org.binroute.io.roads;

import java.util.List;
import org.binroute.model.GeoPosition;

/** A source of road lengths and times. */
public interface Roads {
    /** Measures the leg between every ordered pair of places. */
    RoadTable measure(List<GeoPosition> places);
}
