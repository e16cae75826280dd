package org.binroute.io.roads;

import com.graphhopper.routing.AStarBidirection;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.storage.index.Snap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.binroute.model.GeoPosition;

/** Draws legs along the same roads that {@link OsmRoads} measures. */
public final class RoadPaths implements AutoCloseable {
    private final RoadGraph roads;

    private RoadPaths(RoadGraph roads) {
        this.roads = roads;
    }

    /** Reads an OpenStreetMap file, or throws {@link org.binroute.model.InputException}. */
    public static RoadPaths open(Path osmFile) {
        return new RoadPaths(RoadGraph.load(osmFile));
    }

    /** The line of a leg, starting at {@code from} and ending at {@code to}; just those two where no road joins them. */
    public List<GeoPosition> between(GeoPosition from, GeoPosition to) {
        List<GeoPosition> line = new ArrayList<>();
        line.add(from);
        Snap start = roads.snap(from);
        Snap end = roads.snap(to);
        if (start.isValid() && end.isValid()) {
            QueryGraph graph = roads.through(List.of(start, end));
            new AStarBidirection(graph, roads.weighting(graph), TraversalMode.EDGE_BASED)
                    .calcPath(start.getClosestNode(), end.getClosestNode())
                    .calcPoints()
                    .forEach(bend -> line.add(new GeoPosition(bend.lat, bend.lon)));
        }
        line.add(to);
        return line;
    }

    @Override
    public void close() {
        roads.close();
    }
}
