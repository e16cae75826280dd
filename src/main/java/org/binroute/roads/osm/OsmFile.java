package org.binroute.roads.osm;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.binroute.io.text.Pipes;
import org.binroute.io.text.TextFiles;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Network;

/** The ways, nodes and turn restrictions of an OpenStreetMap file that can matter to a truck. */
public final class OsmFile {
    /** The first word of each key that is read. Ways that agree in these share one map of tags. */
    private static final Set<String> KEYS = Set.of(("highway route junction service tunnel oneway duration smoothness"
                    + " impassable barrier locked access vehicle motor_vehicle motorcar hgv goods psv bus maxspeed"
                    + " maxweight maxweightrating maxgcweight maxaxleload maxlength maxheight maxwidth width type"
                    + " restriction except opening_hours seasonal winter_road ice_road")
            .split(" "));

    private static final long ABSENT = Long.MIN_VALUE;

    final List<Way> ways = new ArrayList<>();
    final List<Restriction> restrictions = new ArrayList<>();
    final Map<Long, Map<String, String>> nodeTags = new HashMap<>();
    private final Map<Map<String, String>, Map<String, String>> sharedTags = new HashMap<>();

    /** When it was saved or its ways were last edited, as far as it says. */
    LocalDate day = WorkingTime.EARLIEST;

    /** The ids of the ways' nodes in rising order, and the packed latitude and longitude of each. */
    private long[] nodeIds = {};

    private long[] coordinates = {};

    @SuppressWarnings("ArrayRecordComponent") // A country has tens of millions of nodes, and no way is compared.
    record Way(long id, long[] nodes, String name, RoadClass roadClass, Map<String, String> tags) {}

    /** It has either a via node or via ways. */
    record Restriction(
            List<Long> from, List<Long> viaNodes, List<Long> viaWays, List<Long> to, Map<String, String> tags) {}

    private OsmFile() {}

    private static InputException unreadable(Path file, Throwable failure) {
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
    public static OsmFile read(Path file) {
        if (Pipes.isPipe(file)) {
            throw new InputException(file, "is a pipe, but a map is read twice; save it as a file");
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": no such file");
        }
        OsmFile map = new OsmFile();
        scan(file, false, new OsmElements() {
            @Override
            public void dated(LocalDate day) {
                map.day = day.isAfter(map.day) ? day : map.day;
            }

            @Override
            public void way(long id, long[] nodes, Map<String, ?> tags) {
                map.addWay(id, nodes, tags);
            }

            @Override
            public void relation(List<Member> members, Map<String, ?> tags) {
                map.addRelation(members, tags);
            }
        });
        map.listNodes();
        scan(file, true, new OsmElements() {
            @Override
            public void node(long id, double lat, double lon, Map<String, ?> tags) {
                if (map.index(id) >= 0) {
                    map.addNode(id, lat, lon, tags);
                }
            }
        });
        if (Arrays.stream(map.coordinates).allMatch(packed -> packed == ABSENT)) {
            throw new InputException(file + ": no roads could be read; it has no way with a highway tag and its nodes");
        }
        return map;
    }

    private static void scan(Path file, boolean nodes, OsmElements elements) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            if (OsmXml.isXml(file)) {
                OsmXml.read(in, elements);
                return;
            }
            switch (TextFiles.extension(file)) {
                case "gz" -> OsmXml.read(new GZIPInputStream(in), elements);
                case "bz2" -> OsmXml.read(new BZip2CompressorInputStream(in, true), elements);
                case "zip" -> {
                    ZipInputStream zip = new ZipInputStream(in);
                    zip.getNextEntry();
                    OsmXml.read(zip, elements);
                }
                default -> OsmPbf.read(in, nodes, elements);
            }
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw unreadable(file, e);
        }
    }

    private void listNodes() {
        long[] all = ways.stream()
                .flatMapToLong(way -> Arrays.stream(way.nodes()))
                .sorted()
                .toArray();
        nodeIds = IntStream.range(0, all.length)
                .filter(at -> at == 0 || all[at] != all[at - 1])
                .mapToLong(at -> all[at])
                .toArray();
        coordinates = new long[nodeIds.length];
        Arrays.fill(coordinates, ABSENT);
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
        long north = Math.round(lat * Network.UNITS_PER_DEGREE);
        long east = Math.round(lon * Network.UNITS_PER_DEGREE);
        coordinates[index(id)] = (north << Integer.SIZE) | (east & 0xFFFF_FFFFL);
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
        all.forEach((written, value) -> {
            // "access:hgv" is the long form of "hgv".
            String key = written.startsWith("access:")
                            && written.matches("access:(vehicle|motor|hgv|goods|psv|bus).*")
                            && !all.containsKey(written.substring("access:".length()))
                    ? written.substring("access:".length())
                    : written;
            if (KEYS.contains(key.contains(":") ? key.substring(0, key.indexOf(':')) : key)) {
                tags.put(key, String.valueOf(value));
            }
        });
        return sharedTags.computeIfAbsent(tags, Map::copyOf);
    }

    int nodeCount() {
        return nodeIds.length;
    }

    /** Below {@link #nodeCount}; negative for a node that is in no way. */
    int index(long node) {
        return Arrays.binarySearch(nodeIds, node);
    }

    /** An extract often lacks the nodes of a way that lie beyond its border. */
    boolean has(long node) {
        int index = index(node);
        return index >= 0 && coordinates[index] != ABSENT;
    }

    int lat(long node) {
        return (int) (coordinates[index(node)] >> Integer.SIZE);
    }

    int lon(long node) {
        return (int) coordinates[index(node)];
    }

    GeoPosition position(long node) {
        return new GeoPosition(lat(node) / Network.UNITS_PER_DEGREE, lon(node) / Network.UNITS_PER_DEGREE);
    }
}
