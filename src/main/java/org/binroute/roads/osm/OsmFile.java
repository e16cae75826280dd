package org.binroute.roads.osm;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.roads.graph.Edge;

/** The ways, nodes and turn restrictions of an OpenStreetMap file that can matter to a truck. */
public final class OsmFile {
    /** The first word of each key that is read. Ways that agree in these share one map of tags. */
    private static final Set<String> KEYS = Set.of(("highway route junction service tunnel oneway duration smoothness"
                    + " impassable barrier locked access vehicle motor_vehicle motorcar hgv goods psv bus maxspeed"
                    + " maxweight maxweightrating maxgcweight maxaxleload maxlength maxheight maxwidth width type"
                    + " restriction except")
            .split(" "));

    final List<Way> ways = new ArrayList<>();
    final List<Restriction> restrictions = new ArrayList<>();
    final Map<Long, Map<String, String>> nodeTags = new HashMap<>();
    private final LongLongHashMap coordinates = new LongLongHashMap();
    private final Map<Map<String, String>, Map<String, String>> sharedTags = new HashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // A country has tens of millions of nodes, and no way is compared.
    record Way(long id, long[] nodes, String name, RoadClass roadClass, Map<String, String> tags) {}

    /** It has either a via node or via ways. */
    record Restriction(
            List<Long> from, List<Long> viaNodes, List<Long> viaWays, List<Long> to, Map<String, String> tags) {}

    private OsmFile() {}

    /**
     * GraphHopper's PBF classes predate protobuf 22, which prints a page about it for each map: a crafted file could
     * make parsing slow. The file is the user's own, and docs/roads.md passes the caution on.
     */
    public static void acceptOldProtobuf() {
        System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
    }

    public static InputException unreadable(Path file, Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null
                ? unreadable(file, cause)
                : new InputException(
                        file + ": no roads could be read; expected an OpenStreetMap .osm.pbf or .osm file ("
                                + (failure.getMessage() == null
                                        ? "it ends too soon"
                                        : failure.getMessage().replace('\n', ' '))
                                + ")",
                        failure);
    }

    /** Reads the file twice, so that only the nodes of roads are ever held. */
    static OsmFile read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": no such file");
        }
        acceptOldProtobuf();
        OsmFile map = new OsmFile();
        scan(file, false, new OsmElements() {
            @Override
            public void way(long id, long[] nodes, Map<String, ?> tags) {
                map.addWay(id, nodes, tags);
            }

            @Override
            public void relation(List<Member> members, Map<String, ?> tags) {
                map.addRelation(members, tags);
            }
        });
        LongHashSet wanted = new LongHashSet();
        map.ways.forEach(way -> wanted.addAll(way.nodes()));
        scan(file, true, new OsmElements() {
            @Override
            public void node(long id, double lat, double lon, Map<String, ?> tags) {
                if (wanted.contains(id)) {
                    map.addNode(id, lat, lon, tags);
                }
            }
        });
        if (map.coordinates.isEmpty()) {
            throw new InputException(file + ": no roads could be read; it has no way with a highway tag and its nodes");
        }
        return map;
    }

    private static void scan(Path file, boolean nodes, OsmElements elements) {
        try {
            if (OsmXml.isXml(file)) {
                OsmXml.read(file, elements);
            } else {
                OsmPbf.read(file, nodes, elements);
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw unreadable(file, e);
        }
    }

    private void addWay(long id, long[] nodes, Map<String, ?> all) {
        if (all.containsKey("highway") || "ferry".equals(all.get("route"))) {
            Map<String, String> tags = kept(all);
            String name = Objects.toString(all.get("name"), Objects.toString(all.get("ref"), ""));
            RoadClass.of(tags).ifPresent(roadClass -> ways.add(new Way(id, nodes, name, roadClass, tags)));
        }
    }

    private void addRelation(List<OsmElements.Member> members, Map<String, ?> tags) {
        if (String.valueOf(tags.get("type")).startsWith("restriction")) {
            restrictions.add(new Restriction(
                    ids(members, "from", "way"),
                    ids(members, "via", "node"),
                    ids(members, "via", "way"),
                    ids(members, "to", "way"),
                    kept(tags)));
        }
    }

    private static List<Long> ids(List<OsmElements.Member> members, String role, String type) {
        return members.stream()
                .filter(member -> role.equals(member.role()) && type.equals(member.type()))
                .map(OsmElements.Member::id)
                .toList();
    }

    private void addNode(long id, double lat, double lon, Map<String, ?> all) {
        long north = Math.round(lat * Edge.UNITS_PER_DEGREE);
        long east = Math.round(lon * Edge.UNITS_PER_DEGREE);
        coordinates.put(id, (north << Integer.SIZE) | (east & 0xFFFF_FFFFL));
        if (!all.isEmpty()) {
            Map<String, String> tags = kept(all);
            boolean onlyASign = tags.size() == 1 && tags.containsKey("highway") && !isTurningPlace(tags);
            if (!tags.isEmpty() && !onlyASign) {
                nodeTags.put(id, tags);
            }
        }
    }

    static boolean isTurningPlace(Map<String, String> node) {
        return node.getOrDefault("highway", "").matches("turning_circle|turning_loop|mini_roundabout");
    }

    private Map<String, String> kept(Map<String, ?> all) {
        Map<String, String> tags = new HashMap<>();
        all.forEach((key, value) -> {
            if (KEYS.contains(key.contains(":") ? key.substring(0, key.indexOf(':')) : key)) {
                tags.put(key, String.valueOf(value));
            }
        });
        return sharedTags.computeIfAbsent(tags, Map::copyOf);
    }

    /** An extract often lacks the nodes of a way that lie beyond its border. */
    boolean has(long node) {
        return coordinates.containsKey(node);
    }

    int lat(long node) {
        return (int) (coordinates.get(node) >> Integer.SIZE);
    }

    int lon(long node) {
        return (int) coordinates.get(node);
    }

    GeoPosition position(long node) {
        return new GeoPosition(lat(node) / Edge.UNITS_PER_DEGREE, lon(node) / Edge.UNITS_PER_DEGREE);
    }
}
