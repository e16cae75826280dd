package org.binroute.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A group of identical trucks. A limit that is not set is infinite, or {@link Integer#MAX_VALUE}. */
public final class VehicleType {
    private final String id;
    private final String depot;
    private final int count;
    private final double[] capacity;
    private final double[] compactionRatio;
    private final double compactionCost;
    private final double compactionTime;
    private final double tank;
    private final double maxDuration;
    private final double costPerDistance;
    private final double costPerTime;
    private final double fixedCost;
    private final TimeWindow shift;
    private final List<Break> breaks;
    private final double payload;
    private final int maxPoints;
    private final double maxDailyLoad;
    private final @Nullable String profile;
    private final @Nullable String endDepot;
    private final boolean openEnd;
    private final double maxDistance;
    private final @Nullable Overtime overtime;
    private final double speedFactor;
    private final double serviceTimeFactor;
    private final @Nullable List<String> days;
    private final List<String> names;
    private final double ownershipCost;
    private final @Nullable Fuel fuel;

    private VehicleType(Builder builder) {
        id = builder.id;
        depot = builder.depot;
        count = builder.count;
        capacity = builder.capacity;
        compactionRatio = builder.compactionRatio;
        compactionCost = builder.compactionCost;
        compactionTime = builder.compactionTime;
        tank = builder.tank;
        maxDuration = builder.maxDuration;
        costPerDistance = builder.costPerDistance;
        costPerTime = builder.costPerTime;
        fixedCost = builder.fixedCost;
        shift = builder.shift;
        breaks = List.copyOf(builder.breaks);
        payload = builder.payload;
        maxPoints = builder.maxPoints;
        maxDailyLoad = builder.maxDailyLoad;
        profile = builder.profile;
        endDepot = builder.endDepot;
        openEnd = builder.openEnd;
        maxDistance = builder.maxDistance;
        overtime = builder.overtime;
        speedFactor = builder.speedFactor;
        serviceTimeFactor = builder.serviceTimeFactor;
        days = builder.days;
        names = builder.names;
        ownershipCost = builder.ownershipCost;
        fuel = builder.fuel;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** Starts a changed copy. */
    public Builder toBuilder() {
        return builder(id)
                .depot(depot)
                .count(count)
                .capacity(capacity)
                .compactionRatio(compactionRatio)
                .compactionCost(compactionCost)
                .compactionTime(compactionTime)
                .tank(tank)
                .maxDuration(maxDuration)
                .costPerDistance(costPerDistance)
                .costPerTime(costPerTime)
                .fixedCost(fixedCost)
                .shift(shift)
                .breaks(breaks)
                .payload(payload)
                .maxPoints(maxPoints)
                .maxDailyLoad(maxDailyLoad)
                .profile(profile)
                .endDepot(endDepot)
                .openEnd(openEnd)
                .maxDistance(maxDistance)
                .overtime(overtime)
                .speedFactor(speedFactor)
                .serviceTimeFactor(serviceTimeFactor)
                .days(days)
                .names(names)
                .ownershipCost(ownershipCost)
                .fuel(fuel);
    }

    /** Unique over the vehicle types of a problem. */
    public String id() {
        return id;
    }

    /** The id of its depot. */
    public String depot() {
        return depot;
    }

    /** How many trucks there are, which is never more than there are {@link #names}. */
    public int count() {
        return names.isEmpty() ? count : Math.min(count, names.size());
    }

    /** The size of each compartment, in the order of the problem's waste types. */
    public double[] capacity() {
        return capacity.clone();
    }

    /** What share of a load remains after compacting, for each compartment; empty without a compactor. */
    public double[] compactionRatio() {
        return compactionRatio.clone();
    }

    /** The price of compacting one compartment once. */
    public double compactionCost() {
        return compactionCost;
    }

    /** How long compacting one compartment takes. */
    public double compactionTime() {
        return compactionTime;
    }

    /** How much water it carries. */
    public double tank() {
        return tank;
    }

    /** The longest time from departure to return. */
    public double maxDuration() {
        return maxDuration;
    }

    /** The price of a unit of distance. */
    public double costPerDistance() {
        return costPerDistance;
    }

    /** The price of a unit of time from departure to return. */
    public double costPerTime() {
        return costPerTime;
    }

    /** The price of using one truck at all. */
    public double fixedCost() {
        return fixedCost;
    }

    /** The earliest departure and the latest return. */
    public TimeWindow shift() {
        return shift;
    }

    /** The rests that its crew is due. */
    public List<Break> breaks() {
        return breaks;
    }

    /** The greatest weight aboard. */
    public double payload() {
        return payload;
    }

    /** The most points on one route. */
    public int maxPoints() {
        return maxPoints;
    }

    /** The most waste, of all types together, on one route. */
    public double maxDailyLoad() {
        return maxDailyLoad;
    }

    /** The name of the matrix or network that it drives on; absent for the problem's main one. */
    public Optional<String> profile() {
        return Optional.ofNullable(profile);
    }

    /** The id of the depot where its routes end, if that is not its own. */
    public Optional<String> endDepot() {
        return Optional.ofNullable(endDepot);
    }

    /** Whether its routes end at their last stop. */
    public boolean openEnd() {
        return openEnd;
    }

    /** The longest way that one route may drive. */
    public double maxDistance() {
        return maxDistance;
    }

    /** What long routes cost on top of {@link #costPerTime}. */
    public Optional<Overtime> overtime() {
        return Optional.ofNullable(overtime);
    }

    /** What driving times are divided by. */
    public double speedFactor() {
        return speedFactor;
    }

    /** What service times at points are multiplied by. */
    public double serviceTimeFactor() {
        return serviceTimeFactor;
    }

    /** The only days on which it works; absent means all. */
    public Optional<List<String>> days() {
        return Optional.ofNullable(days);
    }

    /** The names of its trucks, that of truck 1 first; empty if they have none. */
    public List<String> names() {
        return names;
    }

    /** The price, once in a cycle, of each truck that goes out on any day. */
    public double ownershipCost() {
        return ownershipCost;
    }

    /** For reports: what it burns and emits. */
    public Optional<Fuel> fuel() {
        return Optional.ofNullable(fuel);
    }

    /** What people call the truck with this number, which counts from 1: its name, or else such as "standard 2". */
    public String truckName(int truck) {
        return truck >= 1 && truck <= names.size() ? names.get(truck - 1) : id + " " + truck;
    }

    public double capacity(int type) {
        return capacity[type];
    }

    public double compactionRatio(int type) {
        return compactionRatio.length == 0 ? 1 : compactionRatio[type];
    }

    /** Collects the fields of a {@link VehicleType}, whose accessors describe them. */
    public static final class Builder {
        private String id;
        private String depot = "";
        private int count = Integer.MAX_VALUE;
        private double[] capacity = {};
        private double[] compactionRatio = {};
        private double compactionCost;
        private double compactionTime;
        private double tank;
        private double maxDuration = Double.POSITIVE_INFINITY;
        private double costPerDistance = 1;
        private double costPerTime;
        private double fixedCost;
        private TimeWindow shift = TimeWindow.ALWAYS;
        private List<Break> breaks = new ArrayList<>();
        private double payload = Double.POSITIVE_INFINITY;
        private int maxPoints = Integer.MAX_VALUE;
        private double maxDailyLoad = Double.POSITIVE_INFINITY;
        private @Nullable String profile;
        private @Nullable String endDepot;
        private boolean openEnd;
        private double maxDistance = Double.POSITIVE_INFINITY;
        private @Nullable Overtime overtime;
        private double speedFactor = 1;
        private double serviceTimeFactor = 1;
        private @Nullable List<String> days;
        private List<String> names = List.of();
        private double ownershipCost;
        private @Nullable Fuel fuel;

        private Builder(String id) {
            this.id = id;
        }

        public Builder id(String id) {
            this.id = id;
            return this;
        }

        /** May be left out when the problem has one depot. */
        public Builder depot(String depot) {
            this.depot = depot;
            return this;
        }

        public Builder count(int count) {
            this.count = count;
            return this;
        }

        public Builder capacity(double... capacity) {
            this.capacity = capacity.clone();
            return this;
        }

        public Builder compactionRatio(double... compactionRatio) {
            this.compactionRatio = compactionRatio.clone();
            return this;
        }

        public Builder compactionCost(double compactionCost) {
            this.compactionCost = compactionCost;
            return this;
        }

        public Builder compactionTime(double compactionTime) {
            this.compactionTime = compactionTime;
            return this;
        }

        public Builder tank(double tank) {
            this.tank = tank;
            return this;
        }

        public Builder maxDuration(double maxDuration) {
            this.maxDuration = maxDuration;
            return this;
        }

        public Builder costPerDistance(double costPerDistance) {
            this.costPerDistance = costPerDistance;
            return this;
        }

        public Builder costPerTime(double costPerTime) {
            this.costPerTime = costPerTime;
            return this;
        }

        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        public Builder shift(TimeWindow shift) {
            this.shift = shift;
            return this;
        }

        public Builder breaks(List<Break> breaks) {
            this.breaks = new ArrayList<>(breaks);
            return this;
        }

        public Builder addBreak(Break added) {
            breaks.add(added);
            return this;
        }

        public Builder payload(double payload) {
            this.payload = payload;
            return this;
        }

        public Builder maxPoints(int maxPoints) {
            this.maxPoints = maxPoints;
            return this;
        }

        public Builder maxDailyLoad(double maxDailyLoad) {
            this.maxDailyLoad = maxDailyLoad;
            return this;
        }

        public Builder profile(@Nullable String profile) {
            this.profile = profile;
            return this;
        }

        public Builder endDepot(@Nullable String endDepot) {
            this.endDepot = endDepot;
            return this;
        }

        public Builder openEnd(boolean openEnd) {
            this.openEnd = openEnd;
            return this;
        }

        public Builder maxDistance(double maxDistance) {
            this.maxDistance = maxDistance;
            return this;
        }

        public Builder overtime(@Nullable Overtime overtime) {
            this.overtime = overtime;
            return this;
        }

        public Builder speedFactor(double speedFactor) {
            this.speedFactor = speedFactor;
            return this;
        }

        public Builder serviceTimeFactor(double serviceTimeFactor) {
            this.serviceTimeFactor = serviceTimeFactor;
            return this;
        }

        public Builder days(@Nullable List<String> days) {
            this.days = days == null ? null : List.copyOf(days);
            return this;
        }

        public Builder names(List<String> names) {
            this.names = List.copyOf(names);
            return this;
        }

        public Builder ownershipCost(double ownershipCost) {
            this.ownershipCost = ownershipCost;
            return this;
        }

        public Builder fuel(@Nullable Fuel fuel) {
            this.fuel = fuel;
            return this;
        }

        public VehicleType build() {
            return new VehicleType(this);
        }
    }
}
