package org.binroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.binroute.importer.BinOptions;
import org.binroute.importer.Importer;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.importer.waste.AmountOptions;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.roads.Ground;
import org.binroute.model.roads.Placement;
import org.binroute.roads.paths.NetworkPaths;
import org.binroute.roads.paths.RoadPaths;

/** A made-up map with bins on it, laid out in metres east and north of a spot on the equator, and its import. */
public final class Town {
    /** A problem with a matrix, and the roads that it was measured on. */
    public static final Path STORED = Path.of("src/test/resources/released/aa49389/roads.json");

    public final List<String> facts = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();

    private final Path folder;
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final StringBuilder bins = new StringBuilder("id,lat,lon,side\n");
    private int relations;

    public Town(Path folder) {
        this.folder = folder;
    }

    public static GeoPosition at(double east, double north) {
        return new GeoPosition(north / Ground.METRES_PER_DEGREE, 10 + east / Ground.METRES_PER_DEGREE);
    }

    /** A position as a fleet file writes it. */
    public static String yaml(double east, double north) {
        return String.format(
                Locale.ROOT,
                "[%.7f, %.7f]",
                at(east, north).lat(),
                at(east, north).lon());
    }

    /** A square of 1 km with nodes 1 to 4 and ways 1 to 4, anticlockwise from the south-west. */
    public Town block(String southTags) {
        return node(1, 0, 0, "")
                .node(2, 1000, 0, "")
                .node(3, 1000, 1000, "")
                .node(4, 0, 1000, "")
                .way(1, "name=South Street|" + southTags, 1, 2)
                .way(2, "name=East Street", 2, 3)
                .way(3, "name=North Street", 3, 4)
                .way(4, "name=West Street", 4, 1);
    }

    /** Tags are written {@code key=value|key=value}. */
    public Town node(int id, double east, double north, String tags) {
        GeoPosition spot = at(east, north);
        nodes.append(String.format(
                Locale.ROOT, "<node id='%d' lat='%.7f' lon='%.7f'>%s</node>%n", id, spot.lat(), spot.lon(), xml(tags)));
        return this;
    }

    /** A residential street, unless the tags say otherwise. */
    public Town way(int id, String tags, int... through) {
        ways.append("<way id='" + id + "'>");
        for (int node : through) {
            ways.append("<nd ref='" + node + "'/>");
        }
        ways.append(xml(tags.contains("route=") ? tags : "highway=residential|" + tags) + "</way>\n");
        return this;
    }

    /** The via is {@code node 2} or {@code way 2}. */
    public Town restriction(String tags, int from, String via, int to) {
        ways.append("<relation id='%d'><member type='way' ref='%d' role='from'/>".formatted(++relations, from)
                + "<member type='%s' ref='%s' role='via'/>".formatted((Object[]) via.split(" "))
                + "<member type='way' ref='%d' role='to'/>%s</relation>\n"
                        .formatted(to, xml("type=restriction|" + tags)));
        return this;
    }

    private static String xml(String tags) {
        return String.join(
                "",
                Stream.of(tags.split("\\|"))
                        .filter(tag -> !tag.isEmpty())
                        .map(tag ->
                                tag.replace("<", "&lt;").replace("'", "&apos;").split("=", 2))
                        .map(tag -> "<tag k='" + tag[0] + "' v='" + tag[1] + "'/>")
                        .toList());
    }

    public Town bin(String id, double east, double north) {
        return bin(id, east, north, "either");
    }

    public Town bin(String id, double east, double north, String side) {
        GeoPosition spot = at(east, north);
        bins.append(String.format(Locale.ROOT, "%s,%.7f,%.7f,%s%n", id, spot.lat(), spot.lon(), side));
        return this;
    }

    public Path map() {
        return write("town.osm", "<?xml version='1.0'?>\n<osm version='0.6'>\n" + nodes + ways + "</osm>\n");
    }

    /** Imports with one usual truck, from the depot "yard". */
    public Problem from(double east, double north) {
        return from(east, north, "trucks: {capacity: 99}");
    }

    public Problem from(double east, double north, String fleet) {
        return from(east, north, fleet, new OsmRoads(map()));
    }

    public Problem from(double east, double north, String fleet, Roads roads) {
        return read(
                write("bins.csv", bins.toString()),
                "depots: {id: yard, at: " + yaml(east, north) + "}\n" + fleet,
                roads);
    }

    public Problem read(Path binList, String fleet, Roads roads) {
        TableOptions table = new TableOptions(Map.of(), List.of(), null, false, null, null, null, null, false);
        return Importer.read(
                        binList,
                        write("fleet.yaml", (fleet.contains("bins:") ? "" : "bins: {amount: 1}\n") + fleet),
                        new BinOptions(table, new AmountOptions(null, null), null, null, null, false),
                        roads,
                        false,
                        new Notes(facts::add, warnings::add))
                .problem();
    }

    private Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A leg of the problem's own matrix or network, to the metre. */
    public static double metres(Problem problem, String from, String to) {
        return Math.rint(problem.matrix()
                .map(matrix -> 1000 * matrix.distance(matrix.indexOf(from), matrix.indexOf(to)))
                .orElseGet(() -> new NetworkPaths(problem.network().orElseThrow()).metres(from, to)));
    }

    /** The same, to a hundredth of a minute. */
    public static double minutes(Problem problem, String from, String to) {
        double minutes = problem.matrix()
                .map(matrix -> matrix.duration(matrix.indexOf(from), matrix.indexOf(to)))
                .orElseGet(() -> new NetworkPaths(problem.network().orElseThrow()).seconds(from, to) / 60);
        return Math.rint(100 * minutes) / 100;
    }

    /** The approaches that a type of truck can use, depots first. */
    public static List<String> ids(Problem problem, String truck) {
        Network network =
                problem.network(problem.vehicleType(truck).orElseThrow()).orElseThrow();
        return Placement.places(problem).stream()
                .flatMap(place -> place.approaches().stream())
                .filter(network::has)
                .toList();
    }

    /** Each type of truck has the same approaches in both, and finds the same legs between them. */
    public static void assertSameLegs(Problem actual, Problem expected) {
        for (VehicleType truck : expected.vehicleTypes()) {
            List<String> ids = ids(expected, truck.id());
            assertThat(ids(actual, truck.id())).containsExactlyInAnyOrderElementsOf(ids);
            NetworkPaths one = new NetworkPaths(actual.network(truck).orElseThrow());
            NetworkPaths other = new NetworkPaths(expected.network(truck).orElseThrow());
            for (String from : ids) {
                for (String to : ids) {
                    assertThat(one.metres(from, to))
                            .as("%s to %s", from, to)
                            .isCloseTo(other.metres(from, to), within(0.1));
                    assertThat(one.seconds(from, to)).isCloseTo(other.seconds(from, to), within(0.1));
                }
            }
        }
    }

    /** A leg as the first type of truck drives it. An approach starts with the id of its place. */
    public static RoadPaths.Leg leg(Problem problem, String from, String to) {
        return RoadPaths.of(problem)
                .orElseThrow()
                .leg(problem.vehicleTypes().get(0), end(problem, from), end(problem, to));
    }

    public static RoadPaths.End end(Problem problem, String approach) {
        return RoadPaths.End.of(problem.place(approach.split(" ")[0]).orElseThrow(), approach);
    }

    public static List<String> approaches(Problem problem, String place) {
        return problem.place(place).orElseThrow().approaches();
    }
}
