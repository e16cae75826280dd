package org.binroute.io.roads;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.binroute.model.GeoPosition;

/** A source of road lengths and times. */
public interface Roads {
    /** Measures the leg between every ordered pair of places. */
    RoadTable measure(List<GeoPosition> places);

    /** The file that {@link RoadPaths} can draw these roads from, if there is one. */
    Optional<Path> mapFile();
}
