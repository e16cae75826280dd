package org.binroute.roads.paths;

import static com.graphhopper.json.Statement.If;
import static com.graphhopper.json.Statement.Op.LIMIT;
import static com.graphhopper.json.Statement.Op.MULTIPLY;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.AStarBidirection;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.Helper;
import com.graphhopper.util.PMap;
import com.graphhopper.util.TurnCostsConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.VehicleType;
import org.binroute.roads.graph.Snapper;
import org.binroute.roads.osm.OsmFile;

/**
 * Draws the legs of a problem that names a map but stores no roads, as release 0.1.0 wrote them. Their tables were
 * measured by GraphHopper for the truck below, with a free choice of direction at each stop, so none of it may change.
 */
final class MapFilePaths implements RoadPaths {
    private static final String PROFILE = "truck";
    private static final int U_TURN_SECONDS = 60;
    private static final String ENCODED_VALUES = "car_access|block_private=false, car_average_speed, road_access,"
            + " road_class, road_environment, hgv, max_width, max_height, max_weight, max_weight_except";

    private final GraphHopper hopper;
    private final Weighting weighting;
    private final EdgeFilter kerbs;

    private MapFilePaths(GraphHopper hopper) {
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

    static MapFilePaths load(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": no such file");
        }
        OsmFile.acceptOldProtobuf();
        Path scratch = scratchDirectory();
        GraphHopper hopper = new GraphHopper();
        try {
            hopper.init(config(file, scratch)).importOrLoad();
            return new MapFilePaths(hopper);
        } catch (RuntimeException e) {
            hopper.close();
            throw OsmFile.unreadable(file, e);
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

    /** The nearest spot where a truck can stop; not valid when there is none within reach. */
    private Snap snap(GeoPosition position) {
        Snap nearest = hopper.getLocationIndex().findClosest(position.lat(), position.lon(), kerbs);
        return nearest.getQueryDistance() <= Snapper.REACH_METRES ? nearest : new Snap(position.lat(), position.lon());
    }

    @Override
    public Leg leg(VehicleType truck, End from, End to) {
        List<GeoPosition> line = new ArrayList<>();
        line.add(from.position());
        Snap start = snap(from.position());
        Snap end = snap(to.position());
        if (start.isValid() && end.isValid()) {
            QueryGraph graph = QueryGraph.create(hopper.getBaseGraph(), List.of(start, end));
            new AStarBidirection(graph, graph.wrapWeighting(weighting), TraversalMode.EDGE_BASED)
                    .calcPath(start.getClosestNode(), end.getClosestNode())
                    .calcPoints()
                    .forEach(bend -> line.add(new GeoPosition(bend.lat, bend.lon)));
        }
        line.add(to.position());
        return new Leg(line, List.of());
    }

    @Override
    public Optional<Kerb> kerb(VehicleType truck, End stop) {
        return Optional.empty();
    }

    @Override
    public List<Street> streetsNear(List<List<GeoPosition>> lines, double metres) {
        return List.of();
    }

    @Override
    public void close() {
        hopper.close();
    }
}
