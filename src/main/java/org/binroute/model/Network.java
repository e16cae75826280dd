package org.binroute.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Roads as one-way links between nodes, both numbered from 0. A leg takes the path of least weight; ties go to the
 * shortest, then the quickest. Only what a place refers to needs a name. Immutable.
 */
public final class Network {
    /** For a link's duration or weight, which then follows from its distance or duration. */
    public static final double DERIVED = Double.NaN;

    /** The bends of links are kept in whole units, of which a degree has this many. */
    public static final double UNITS_PER_DEGREE = 1e7;

    private static final double MILLION = 1e6;

    /** A side of the street, as the driver sees it. */
    public enum Kerb {
        LEFT,
        RIGHT;

        /** How problem files spell it. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final @Nullable String[] nodeNames;
    private final double[] lat;
    private final double[] lon;
    private final @Nullable String[] linkIds;
    private final int[] from;
    private final int[] to;
    private final double[] distance;
    private final double[] duration;
    private final double[] weight;
    private final @Nullable Street[] streets;
    private final int[] bendsEnd;
    private final int[] bends;
    private final @Nullable Kerb kerb;
    private final @Nullable Double walkingSpeed;

    /** A node's number, or the complement of a link's. */
    private final Map<String, Integer> named;

    private Network(Builder builder) {
        nodeNames = Arrays.copyOf(builder.nodeNames, builder.nodes);
        lat = Arrays.copyOf(builder.lat, builder.nodes);
        lon = Arrays.copyOf(builder.lon, builder.nodes);
        linkIds = Arrays.copyOf(builder.linkIds, builder.links);
        from = Arrays.copyOf(builder.from, builder.links);
        to = Arrays.copyOf(builder.to, builder.links);
        distance = Arrays.copyOf(builder.distance, builder.links);
        duration = Arrays.copyOf(builder.duration, builder.links);
        weight = Arrays.copyOf(builder.weight, builder.links);
        streets = Arrays.copyOf(builder.streets, builder.links);
        bendsEnd = Arrays.copyOf(builder.bendsEnd, builder.links);
        bends = Arrays.copyOf(builder.bends, builder.bendsUsed);
        kerb = builder.kerb;
        walkingSpeed = builder.walkingSpeed;
        named = new HashMap<>(builder.named);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Starts a copy to add to, in which nodes and links keep their numbers. */
    public Builder toBuilder() {
        Builder copy = new Builder().kerb(kerb).walkingSpeed(walkingSpeed);
        for (int node = 0; node < nodeCount(); node++) {
            copy.addNode(nodeNames[node]);
            copy.lat[node] = lat[node];
            copy.lon[node] = lon[node];
        }
        for (int link = 0; link < linkCount(); link++) {
            copy.addLink(linkIds[link], from[link], to[link], distance[link], duration[link], weight[link]);
            copy.along(streets[link], bends(link));
        }
        return copy;
    }

    public int nodeCount() {
        return nodeNames.length;
    }

    public int linkCount() {
        return from.length;
    }

    /** The node with this name, or -1. */
    public int node(String name) {
        return Math.max(-1, named.getOrDefault(name, -1));
    }

    /** The link with this id, or -1. */
    public int link(String id) {
        return Math.max(-1, ~named.getOrDefault(id, 0));
    }

    /** Whether an approach names one of its nodes or links. */
    public boolean has(String approach) {
        return named.containsKey(approach);
    }

    public Optional<String> nodeName(int node) {
        return Optional.ofNullable(nodeNames[node]);
    }

    public Optional<String> linkId(int link) {
        return Optional.ofNullable(linkIds[link]);
    }

    public boolean hasPosition(int node) {
        return !Double.isNaN(lat[node]);
    }

    /** NaN for a node without a position. */
    public double lat(int node) {
        return lat[node];
    }

    /** NaN for a node without a position. */
    public double lon(int node) {
        return lon[node];
    }

    public int from(int link) {
        return from[link];
    }

    public int to(int link) {
        return to[link];
    }

    public double distance(int link) {
        return distance[link];
    }

    /** The link's own duration, or else its distance at the problem's speed. */
    public double duration(int link, double speed) {
        return Double.isNaN(duration[link]) ? distance[link] / speed : duration[link];
    }

    /** What paths are chosen by: the link's own weight, or else its duration, in whole millionths. */
    public long weight(int link, double speed) {
        return (long) Math.rint((Double.isNaN(weight[link]) ? duration(link, speed) : weight[link]) * MILLION);
    }

    /** As it was given, which may be {@link #DERIVED}. */
    public double givenDuration(int link) {
        return duration[link];
    }

    /** As it was given, which may be {@link #DERIVED}. */
    public double givenWeight(int link) {
        return weight[link];
    }

    public Optional<Street> street(int link) {
        return Optional.ofNullable(streets[link]);
    }

    /** The link's course between its two nodes: latitude and longitude in turn, in {@link #UNITS_PER_DEGREE}. */
    public int[] bends(int link) {
        return Arrays.copyOfRange(bends, link == 0 ? 0 : bendsEnd[link - 1], bendsEnd[link]);
    }

    /** For snapping: the only side on which its trucks lift bins. */
    public Optional<Kerb> kerb() {
        return Optional.ofNullable(kerb);
    }

    /** For snapping: the metres that a crew walks in a unit of time. */
    public OptionalDouble walkingSpeed() {
        return walkingSpeed == null ? OptionalDouble.empty() : OptionalDouble.of(walkingSpeed);
    }

    /** Collects nodes and links. The problem that takes the network checks their numbers. */
    public static final class Builder {
        private static final int FIRST_ROOM = 16;

        private final Map<String, Integer> named = new HashMap<>();
        private int nodes;
        private @Nullable String[] nodeNames = new String[FIRST_ROOM];
        private double[] lat = new double[FIRST_ROOM];
        private double[] lon = new double[FIRST_ROOM];
        private int links;
        private @Nullable String[] linkIds = new String[FIRST_ROOM];
        private int[] from = new int[FIRST_ROOM];
        private int[] to = new int[FIRST_ROOM];
        private double[] distance = new double[FIRST_ROOM];
        private double[] duration = new double[FIRST_ROOM];
        private double[] weight = new double[FIRST_ROOM];
        private @Nullable Street[] streets = new Street[FIRST_ROOM];
        private int[] bendsEnd = new int[FIRST_ROOM];
        private int[] bends = {};
        private int bendsUsed;
        private @Nullable Kerb kerb;
        private @Nullable Double walkingSpeed;

        private Builder() {}

        /** The number of the node with this name, which is added if it is new. */
        public int node(String name) {
            int known = named.getOrDefault(name, -1);
            return known >= 0 ? known : addNode(name);
        }

        /** Adds a node, and returns its number. */
        public int addNode(@Nullable String name) {
            Field.of("network").requireAtMost(nodes + 1, 2 * Limits.MAX_LINKS, "nodes");
            claim(name, nodes);
            if (nodes == lat.length) {
                nodeNames = Arrays.copyOf(nodeNames, 2 * nodes);
                lat = Arrays.copyOf(lat, 2 * nodes);
                lon = Arrays.copyOf(lon, 2 * nodes);
            }
            nodeNames[nodes] = name;
            lat[nodes] = Double.NaN;
            lon[nodes] = Double.NaN;
            return nodes++;
        }

        public Builder position(int node, double latitude, double longitude) {
            lat[Objects.checkIndex(node, nodes)] = latitude;
            lon[node] = longitude;
            return this;
        }

        /** Adds a link between named nodes, whose duration and weight follow from its length. */
        public Builder link(@Nullable String id, String start, String end, double length) {
            addLink(id, node(start), node(end), length, DERIVED, DERIVED);
            return this;
        }

        /** Adds a link, and returns its number. Its time and its weight may each be {@link #DERIVED}. */
        public int addLink(@Nullable String id, int start, int end, double length, double time, double heaviness) {
            Field.of("network").requireAtMost(links + 1, Limits.MAX_LINKS, "links");
            claim(id, ~links);
            if (links == from.length) {
                linkIds = Arrays.copyOf(linkIds, 2 * links);
                from = Arrays.copyOf(from, 2 * links);
                to = Arrays.copyOf(to, 2 * links);
                distance = Arrays.copyOf(distance, 2 * links);
                duration = Arrays.copyOf(duration, 2 * links);
                weight = Arrays.copyOf(weight, 2 * links);
                streets = Arrays.copyOf(streets, 2 * links);
                bendsEnd = Arrays.copyOf(bendsEnd, 2 * links);
            }
            linkIds[links] = id;
            from[links] = Objects.checkIndex(start, nodes);
            to[links] = Objects.checkIndex(end, nodes);
            distance[links] = length;
            duration[links] = time;
            weight[links] = heaviness;
            bendsEnd[links] = bendsUsed;
            return links++;
        }

        /** Gives the link that was added last its street and its {@linkplain Network#bends bends}. */
        public Builder along(@Nullable Street street, int... course) {
            if (bendsUsed + course.length > bends.length) {
                bends = Arrays.copyOf(bends, 2 * (bendsUsed + course.length));
            }
            System.arraycopy(course, 0, bends, bendsUsed, course.length);
            bendsUsed += course.length;
            bendsEnd[links - 1] = bendsUsed;
            streets[links - 1] = street;
            return this;
        }

        public Builder kerb(@Nullable Kerb kerb) {
            this.kerb = kerb;
            return this;
        }

        public Builder walkingSpeed(@Nullable Double walkingSpeed) {
            this.walkingSpeed = walkingSpeed;
            return this;
        }

        private void claim(@Nullable String name, int number) {
            if (name != null && named.putIfAbsent(name, number) != null) {
                throw Field.of("network")
                        .error("\"" + name + "\" is used twice: each link and node needs a name of its own");
            }
        }

        public Network build() {
            return new Network(this);
        }
    }
}
