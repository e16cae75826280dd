package org.binroute.io.roads;

import static com.graphhopper.json.Statement.If;
import static com.graphhopper.json.Statement.Op.LIMIT;
import static com.graphhopper.json.Statement.Op.MULTIPLY;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.Helper;
import com.graphhopper.util.PMap;
import com.graphhopper.util.TurnCostsConfig;
import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;

/** The roads of an OpenStreetMap file that a collection truck may use, held in memory. */
final class RoadGraph implements AutoCloseable {
    private static final String PROFILE = "truck";
    private static final int U_TURN_SECONDS = 60;
    private static final String ENCODED_VALUES = "car_access|block_private=false, car_average_speed, road_access,"
            + " road_class, road_environment, hgv, max_width, max_height, max_weight, max_weight_except";

    static {
        // GraphHopper's PBF classes predate protobuf 22, which prints a page about it for each map: a crafted file
        // could make parsing slow. The file is the user's own, and docs/import.md passes the caution on.
        System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
    }

    private final GraphHopper hopper;
    private final Weighting weighting;
    private final EdgeFilter kerbs;

    private RoadGraph(GraphHopper hopper) {
        this.hopper = hopper;
        weighting = hopper.createWeighting(hopper.getProfile(PROFILE), new PMap());
        EncodingManager values = hopper.getEncodingManager();
        // No bin stands in a tunnel or on a motorway, however near one passes.
        kerbs = new SnapPreventionEdgeFilter(
                new DefaultSnapFilter(weighting, values.getBooleanEncodedValue(Subnetwork.key(PROFILE))),
                values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class),
                values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class),
                List.of("motorway", "tunnel", "ferry"));
    }

    static RoadGraph load(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": no such file");
        }
        Path scratch = scratchDirectory();
        GraphHopper hopper = new GraphHopper();
        try {
            hopper.init(config(file, scratch)).importOrLoad();
            return new RoadGraph(hopper);
        } catch (RuntimeException e) {
            hopper.close();
            throw new InputException(
                    file + ": no roads could be read; expected an OpenStreetMap .osm.pbf or .osm file ("
                            + rootCause(e).getMessage() + ")",
                    e);
        } finally {
            Helper.removeDir(scratch.toFile());
        }
    }

    private static GraphHopperConfig config(Path file, Path scratch) {
        Profile truck = new Profile(PROFILE)
                .setCustomModel(truckModel())
                .setTurnCostsConfig(new TurnCostsConfig(List.of("hgv", "motorcar", "motor_vehicle"), U_TURN_SECONDS));
        return new GraphHopperConfig()
                .putObject("datareader.file", file.toString())
                .putObject("graph.location", scratch.toString())
                .putObject("graph.dataaccess.default_type", "RAM")
                .putObject("graph.encoded_values", ENCODED_VALUES)
                .putObject("import.osm.ignored_highways", "footway,cycleway,path,pedestrian,steps")
                .putObject("index.max_region_search", 8)
                .setProfiles(List.of(truck));
    }

    /** GraphHopper's own truck model is for a long-haul lorry, and opens one-way delivery streets both ways. */
    private static CustomModel truckModel() {
        return new CustomModel()
                .setDistanceInfluence(70.0)
                .addToPriority(If("!car_access || hgv == NO", MULTIPLY, "0"))
                .addToPriority(If("max_width < 2.5 || max_height < 3.5", MULTIPLY, "0"))
                .addToPriority(If("max_weight < 18 && max_weight_except == MISSING", MULTIPLY, "0"))
                .addToPriority(If("road_access == PRIVATE", MULTIPLY, "0.1"))
                .addToSpeed(If("true", LIMIT, "car_average_speed * 0.9"))
                .addToSpeed(If("true", LIMIT, "80"));
    }

    private static Path scratchDirectory() {
        try {
            return Files.createTempDirectory("binroute-roads");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    /** The nearest spot where a truck can stop; not valid when there is none within reach. */
    Snap snap(GeoPosition position) {
        Snap nearest = hopper.getLocationIndex().findClosest(position.lat(), position.lon(), kerbs);
        return nearest.getQueryDistance() <= RoadTable.REACH_METRES
                ? nearest
                : new Snap(position.lat(), position.lon());
    }

    /** The graph with a node at each snap. */
    QueryGraph through(List<Snap> snaps) {
        return QueryGraph.create(hopper.getBaseGraph(), snaps);
    }

    Weighting weighting(QueryGraph graph) {
        return graph.wrapWeighting(weighting);
    }

    String extent() {
        BBox box = hopper.getBaseGraph().getBounds();
        return String.format(
                Locale.ROOT,
                "latitude %.3f to %.3f, longitude %.3f to %.3f",
                box.minLat,
                box.maxLat,
                box.minLon,
                box.maxLon);
    }

    @Override
    public void close() {
        hopper.close();
    }
}
