package org.binroute.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Somewhere a truck can stop. */
public abstract sealed class Place permits Depot, Point, SeparationSite, WaterStation {
    private static final List<TimeWindow> ALWAYS_OPEN = List.of(TimeWindow.ALWAYS);

    private final String id;
    private final @Nullable String name;
    private final @Nullable Position position;
    private final @Nullable GeoPosition geoPosition;
    private final double serviceTime;
    private final List<TimeWindow> timeWindows;
    private final List<String> approaches;
    private final @Nullable String street;
    private final @Nullable String side;
    private final @Nullable Map<String, List<TimeWindow>> timeWindowsByDay;
    private final @Nullable Walk walk;

    Place(Builder<?> builder) {
        id = builder.id;
        name = builder.name;
        position = builder.position;
        geoPosition = builder.geoPosition;
        serviceTime = builder.serviceTime;
        timeWindows = TimeWindow.union(builder.timeWindows);
        approaches = builder.approaches;
        street = builder.street;
        side = builder.side;
        timeWindowsByDay = builder.timeWindowsByDay;
        walk = builder.walk;
    }

    /** Unique over all places of a problem. */
    public String id() {
        return id;
    }

    /** A label for people, such as an address. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Where it lies on the plane. */
    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    /** Where it lies on the globe. */
    public Optional<GeoPosition> geoPosition() {
        return Optional.ofNullable(geoPosition);
    }

    /** How long a visit takes, without washing or compacting. */
    public double serviceTime() {
        return serviceTime;
    }

    /** Service starts inside one of these, which are sorted and do not overlap; empty if it has no such hours. */
    public List<TimeWindow> timeWindows() {
        return timeWindows;
    }

    /** The ids in the matrix, or the nodes and links, one for each way to stand here. By default, its own id alone. */
    public List<String> approaches() {
        return approaches.isEmpty() ? List.of(id) : approaches;
    }

    /** For the driver: the street that it lies on. */
    public Optional<String> street() {
        return Optional.ofNullable(street);
    }

    /** For the driver: the side of the street that it lies on, in words. */
    public Optional<String> side() {
        return Optional.ofNullable(side);
    }

    /** Hours that differ by day, instead of {@link #timeWindows}. It is closed on a day that has none. */
    public Optional<Map<String, List<TimeWindow>>> timeWindowsByDay() {
        return Optional.ofNullable(timeWindowsByDay);
    }

    /** For the driver: the way on foot, where the truck cannot stop beside it. */
    public Optional<Walk> walk() {
        return Optional.ofNullable(walk);
    }

    /** Whether it has hours of either kind. */
    public boolean hasHours() {
        return timeWindowsByDay != null || !timeWindows.isEmpty();
    }

    /** When service may start on a day, whichever way the hours are given. Here, empty means closed. */
    public List<TimeWindow> hoursOn(@Nullable String day) {
        if (timeWindowsByDay != null) {
            return timeWindowsByDay.getOrDefault(day, List.of());
        }
        return timeWindows.isEmpty() ? ALWAYS_OPEN : timeWindows;
    }

    /** Whether the matrix or network knows it by anything but its own id. */
    public boolean hasApproaches() {
        return !approaches.isEmpty() && !approaches.equals(List.of(id));
    }

    final <B extends Builder<B>> B copyInto(B builder) {
        return builder.name(name)
                .position(position)
                .geoPosition(geoPosition)
                .serviceTime(serviceTime)
                .timeWindows(timeWindows)
                .approaches(approaches)
                .street(street)
                .side(side)
                .timeWindowsByDay(timeWindowsByDay)
                .walk(walk);
    }

    @Override
    public String toString() {
        return id;
    }

    /** Collects the fields that all places share. */
    public abstract static class Builder<B extends Builder<B>> {
        private String id;
        private @Nullable String name;
        private @Nullable Position position;
        private @Nullable GeoPosition geoPosition;
        private double serviceTime;
        private List<TimeWindow> timeWindows = new ArrayList<>();
        private List<String> approaches = List.of();
        private @Nullable String street;
        private @Nullable String side;
        private @Nullable Map<String, List<TimeWindow>> timeWindowsByDay;
        private @Nullable Walk walk;

        Builder(String id) {
            this.id = id;
        }

        abstract B self();

        public B id(String id) {
            this.id = id;
            return self();
        }

        public B at(double x, double y) {
            return position(new Position(x, y));
        }

        public B atLatLon(double lat, double lon) {
            return geoPosition(new GeoPosition(lat, lon));
        }

        public B name(@Nullable String name) {
            this.name = name;
            return self();
        }

        public B position(@Nullable Position position) {
            this.position = position;
            return self();
        }

        public B geoPosition(@Nullable GeoPosition geoPosition) {
            this.geoPosition = geoPosition;
            return self();
        }

        public B serviceTime(double serviceTime) {
            this.serviceTime = serviceTime;
            return self();
        }

        public B timeWindows(List<TimeWindow> timeWindows) {
            this.timeWindows = new ArrayList<>(timeWindows);
            return self();
        }

        public B approaches(List<String> approaches) {
            this.approaches = List.copyOf(approaches);
            return self();
        }

        public B street(@Nullable String street) {
            this.street = street;
            return self();
        }

        public B side(@Nullable String side) {
            this.side = side;
            return self();
        }

        public B timeWindowsByDay(@Nullable Map<String, List<TimeWindow>> timeWindowsByDay) {
            this.timeWindowsByDay = timeWindowsByDay == null ? null : unions(timeWindowsByDay);
            return self();
        }

        public B walk(@Nullable Walk walk) {
            this.walk = walk;
            return self();
        }

        public B addTimeWindow(TimeWindow added) {
            timeWindows.add(added);
            return self();
        }

        private static Map<String, List<TimeWindow>> unions(Map<String, List<TimeWindow>> byDay) {
            Map<String, List<TimeWindow>> unions = new LinkedHashMap<>();
            byDay.forEach((day, windows) -> unions.put(day, TimeWindow.union(windows)));
            return Collections.unmodifiableMap(unions);
        }
    }
}
