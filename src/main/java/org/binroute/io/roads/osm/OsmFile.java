package org.binroute.io.roads.osm;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.binroute.io.roads.graph.Edge;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;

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
                                + (failure.getMessage() == null ? "it ends too soon" : failure.getMessage()) + ")",
                        failure);
    }

    /** Reads the file twice, so that only the nodes of roads are ever held. */
    static OsmFile read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": no such file");
        }
        acceptOldProtobuf();
        OsmFile map = new OsmFile();
        scan(file, new SkipOptions(true, false, false), element -> {
            if (element instanceof ReaderWay way) {
                map.add(way);
            } else if (element instanceof ReaderRelation relation) {
                map.add(relation);
            }
        });
        LongHashSet wanted = new LongHashSet();
        map.ways.forEach(way -> wanted.addAll(way.nodes()));
        scan(file, new SkipOptions(false, true, true), element -> {
            if (element instanceof ReaderNode node && wanted.contains(node.getId())) {
                map.add(node);
            }
        });
        if (map.coordinates.isEmpty()) {
            throw new InputException(file + ": no roads could be read; it has no way with a highway tag and its nodes");
        }
        return map;
    }

    private static void scan(Path file, SkipOptions skip, Consumer<ReaderElement> reader) {
        try (OSMInputFile in = new OSMInputFile(file.toFile())
                .setWorkerThreads(Runtime.getRuntime().availableProcessors())
                .setSkipOptions(skip)
                .open()) {
            for (ReaderElement element = in.getNext(); element != null; element = in.getNext()) {
                reader.accept(element);
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw unreadable(file, e);
        }
    }

    private void add(ReaderWay way) {
        if (way.getTag("highway") == null && !way.hasTag("route", "ferry")) {
            return;
        }
        Map<String, String> tags = tags(way);
        RoadClass.of(tags)
                .ifPresent(roadClass -> ways.add(new Way(
                        way.getId(),
                        way.getNodes().toArray(),
                        way.getTag("name", way.getTag("ref", "")),
                        roadClass,
                        tags)));
    }

    private void add(ReaderRelation relation) {
        if (relation.getTag("type", "").startsWith("restriction")) {
            restrictions.add(new Restriction(
                    members(relation, "from", ReaderElement.Type.WAY),
                    members(relation, "via", ReaderElement.Type.NODE),
                    members(relation, "via", ReaderElement.Type.WAY),
                    members(relation, "to", ReaderElement.Type.WAY),
                    tags(relation)));
        }
    }

    private static List<Long> members(ReaderRelation relation, String role, ReaderElement.Type type) {
        return relation.getMembers().stream()
                .filter(member -> role.equals(member.getRole()) && member.getType() == type)
                .map(ReaderRelation.Member::getRef)
                .toList();
    }

    private void add(ReaderNode node) {
        long lat = Math.round(node.getLat() * Edge.UNITS_PER_DEGREE);
        long lon = Math.round(node.getLon() * Edge.UNITS_PER_DEGREE);
        coordinates.put(node.getId(), (lat << Integer.SIZE) | (lon & 0xFFFF_FFFFL));
        if (node.hasTags()) {
            Map<String, String> tags = tags(node);
            boolean onlyASign = tags.size() == 1 && tags.containsKey("highway") && !isTurningPlace(tags);
            if (!tags.isEmpty() && !onlyASign) {
                nodeTags.put(node.getId(), tags);
            }
        }
    }

    static boolean isTurningPlace(Map<String, String> node) {
        return node.getOrDefault("highway", "").matches("turning_circle|turning_loop|mini_roundabout");
    }

    private Map<String, String> tags(ReaderElement element) {
        Map<String, String> tags = new HashMap<>();
        element.getTags().forEach((key, value) -> {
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
