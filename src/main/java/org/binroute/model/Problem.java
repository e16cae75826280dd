package org.binroute.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.binroute.model.roads.Snapping;
import org.jspecify.annotations.Nullable;

/** The work of a day or a week: what to collect, with which trucks, under which rules. Immutable and consistent. */
public final class Problem {
    private final String name;
    private final List<String> wasteTypes;
    private final double[] wasteDensity;
    private final DistanceRule distanceRule;
    private final @Nullable Matrix matrix;
    private final double detourFactor;
    private final double speed;
    private final @Nullable String distanceUnit;
    private final @Nullable String amountUnit;
    private final @Nullable String weightUnit;
    private final @Nullable String waterUnit;
    private final @Nullable String timeUnit;
    private final @Nullable String roadMap;
    private final List<String> roadNetwork;
    private final @Nullable Washing washing;
    private final List<Depot> depots;
    private final List<VehicleType> vehicleTypes;
    private final List<SeparationSite> separationSites;
    private final List<WaterStation> waterStations;
    private final List<Point> points;
    private final Map<String, Matrix> profiles;
    private final double longestRouteCost;
    private final List<String> days;
    private final Week week;
    private final @Nullable Network network;
    private final Map<String, Network> networkProfiles;
    private final double crewChangeCost;
    private final List<Lock> locks;
    private final @Nullable Double cyclesPerYear;
    private final Map<String, Place> placesById = new HashMap<>();

    private Problem(Builder builder) {
        name = builder.name;
        wasteTypes = List.copyOf(builder.wasteTypes);
        wasteDensity = builder.wasteDensity;
        distanceRule = builder.distanceRule;
        matrix = builder.matrix;
        detourFactor = builder.detourFactor;
        speed = builder.speed;
        distanceUnit = builder.distanceUnit;
        amountUnit = builder.amountUnit;
        weightUnit = builder.weightUnit;
        waterUnit = builder.waterUnit;
        timeUnit = builder.timeUnit;
        roadMap = builder.roadMap;
        roadNetwork = builder.roadNetwork;
        washing = builder.washing;
        depots = List.copyOf(builder.depots);
        vehicleTypes = basedAtOnlyDepot(builder.vehicleTypes, depots);
        separationSites = List.copyOf(builder.separationSites);
        waterStations = List.copyOf(builder.waterStations);
        points = List.copyOf(builder.points);
        profiles = builder.profiles;
        longestRouteCost = builder.longestRouteCost;
        days = builder.days;
        network = builder.network;
        networkProfiles = builder.networkProfiles;
        crewChangeCost = builder.crewChangeCost;
        locks = builder.locks;
        cyclesPerYear = builder.cyclesPerYear;
        week = new Week(days, vehicleTypes);
        for (List<? extends Place> places : List.of(depots, separationSites, waterStations, points)) {
            for (Place place : places) {
                placesById.put(place.id(), place);
            }
        }
    }

    private static List<VehicleType> basedAtOnlyDepot(List<VehicleType> types, List<Depot> depots) {
        List<VehicleType> based = new ArrayList<>();
        for (VehicleType type : types) {
            boolean implied = type.depot().isEmpty() && depots.size() == 1;
            based.add(implied ? type.toBuilder().depot(depots.get(0).id()).build() : type);
        }
        return List.copyOf(based);
    }

    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** Starts a changed copy. */
    public Builder toBuilder() {
        return builder(name)
                .wasteTypes(wasteTypes)
                .wasteDensity(wasteDensity)
                .distanceRule(distanceRule)
                .matrix(matrix)
                .detourFactor(detourFactor)
                .speed(speed)
                .distanceUnit(distanceUnit)
                .amountUnit(amountUnit)
                .weightUnit(weightUnit)
                .waterUnit(waterUnit)
                .timeUnit(timeUnit)
                .roadMap(roadMap)
                .roadNetwork(roadNetwork)
                .washing(washing)
                .depots(depots)
                .vehicleTypes(vehicleTypes)
                .separationSites(separationSites)
                .waterStations(waterStations)
                .points(points)
                .profiles(profiles)
                .longestRouteCost(longestRouteCost)
                .days(days)
                .network(network)
                .networkProfiles(networkProfiles)
                .crewChangeCost(crewChangeCost)
                .locks(locks)
                .cyclesPerYear(cyclesPerYear);
    }

    /** What plans call this problem. */
    public String name() {
        return name;
    }

    /** The waste types, in the order that all amounts follow. */
    public List<String> wasteTypes() {
        return wasteTypes;
    }

    /** Weight for a unit of each uncompacted waste type; empty when weight is not tracked. */
    public double[] wasteDensity() {
        return wasteDensity.clone();
    }

    /** How the length of a leg is found. */
    public DistanceRule distanceRule() {
        return distanceRule;
    }

    /** Given lengths and times of legs. */
    public Optional<Matrix> matrix() {
        return Optional.ofNullable(matrix);
    }

    /** What great-circle distances are multiplied by, to stand in for roads. */
    public double detourFactor() {
        return detourFactor;
    }

    /** Distance for a unit of time, where the matrix gives no durations. */
    public double speed() {
        return speed;
    }

    /** A label for reports, such as {@code km}. */
    public Optional<String> distanceUnit() {
        return Optional.ofNullable(distanceUnit);
    }

    /** A label for reports of amounts of waste, such as {@code l}. */
    public Optional<String> amountUnit() {
        return Optional.ofNullable(amountUnit);
    }

    /** A label for reports of weights, such as {@code kg}. */
    public Optional<String> weightUnit() {
        return Optional.ofNullable(weightUnit);
    }

    /** A label for reports of water, such as {@code l}. */
    public Optional<String> waterUnit() {
        return Optional.ofNullable(waterUnit);
    }

    /** For reports: {@code s}, {@code min} or {@code h}, counted from midnight. */
    public Optional<String> timeUnit() {
        return Optional.ofNullable(timeUnit);
    }

    /** The OpenStreetMap file that the matrix came from, for drawing routes along its roads. */
    public Optional<String> roadMap() {
        return Optional.ofNullable(roadMap);
    }

    /** The streets that the matrices were measured on, as {@code import} packs them for reports; often empty. */
    public List<String> roadNetwork() {
        return roadNetwork;
    }

    /** The washing rules; absent when nothing is washed. */
    public Optional<Washing> washing() {
        return Optional.ofNullable(washing);
    }

    /** Where routes start and end. */
    public List<Depot> depots() {
        return depots;
    }

    /** The fleet. */
    public List<VehicleType> vehicleTypes() {
        return vehicleTypes;
    }

    /** Where trucks unload; with none, the load goes home to the depot. */
    public List<SeparationSite> separationSites() {
        return separationSites;
    }

    /** Where trucks refill. */
    public List<WaterStation> waterStations() {
        return waterStations;
    }

    /** What is to be collected. */
    public List<Point> points() {
        return points;
    }

    /** Further matrices by name, for vehicle types that drive on other roads. */
    public Map<String, Matrix> profiles() {
        return profiles;
    }

    /** The price of a unit of time on each day's longest route. */
    public double longestRouteCost() {
        return longestRouteCost;
    }

    /** The days of the cycle in order, those without work included; empty for a problem of one day. */
    public List<String> days() {
        return days;
    }

    /** The roads, where legs are the paths along them. */
    public Optional<Network> network() {
        return Optional.ofNullable(network);
    }

    /** Further networks by name, for vehicle types that drive on other roads. */
    public Map<String, Network> networkProfiles() {
        return networkProfiles;
    }

    /** The price, for each point, of each truck beyond the first that serves it in the cycle. */
    public double crewChangeCost() {
        return crewChangeCost;
    }

    /** What the planner has decided herself. */
    public List<Lock> locks() {
        return locks;
    }

    /** For reports: how often in a year the plan is driven. */
    public OptionalDouble cyclesPerYear() {
        return cyclesPerYear == null ? OptionalDouble.empty() : OptionalDouble.of(cyclesPerYear);
    }

    /** The days as numbers, and the days on which each point may be visited. One day is a cycle of one. */
    public Week week() {
        return week;
    }

    /** The matrix that a vehicle type drives on. */
    public Optional<Matrix> matrix(VehicleType type) {
        return type.profile().isPresent()
                ? Optional.ofNullable(profiles.get(type.profile().get()))
                : matrix();
    }

    /** The network that a vehicle type drives on. */
    public Optional<Network> network(VehicleType type) {
        return type.profile().isPresent()
                ? Optional.ofNullable(networkProfiles.get(type.profile().get()))
                : network();
    }

    /** Whether it matters which truck of a type drives a route: there are names, locks or costs that depend on it. */
    public boolean tellsTrucksApart() {
        boolean apart = crewChangeCost > 0 || !locks.isEmpty();
        for (VehicleType type : vehicleTypes) {
            apart |= !type.names().isEmpty() || type.ownershipCost() > 0;
        }
        return apart;
    }

    /** The depot, site, station or point with this id. */
    public Optional<Place> place(String id) {
        return Optional.ofNullable(placesById.get(id));
    }

    /** The vehicle type with this id. */
    public Optional<VehicleType> vehicleType(String id) {
        for (VehicleType type : vehicleTypes) {
            if (type.id().equals(id)) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** Collects the fields of a {@link Problem}, whose accessors describe them. */
    public static final class Builder {
        private String name;
        private List<String> wasteTypes = new ArrayList<>();
        private double[] wasteDensity = {};
        private DistanceRule distanceRule = DistanceRule.EUCLIDEAN;
        private @Nullable Matrix matrix;
        private double detourFactor = 1;
        private double speed = 1;
        private @Nullable String distanceUnit;
        private @Nullable String amountUnit;
        private @Nullable String weightUnit;
        private @Nullable String waterUnit;
        private @Nullable String timeUnit;
        private @Nullable String roadMap;
        private List<String> roadNetwork = List.of();
        private @Nullable Washing washing;
        private List<Depot> depots = new ArrayList<>();
        private List<VehicleType> vehicleTypes = new ArrayList<>();
        private List<SeparationSite> separationSites = new ArrayList<>();
        private List<WaterStation> waterStations = new ArrayList<>();
        private List<Point> points = new ArrayList<>();
        private Map<String, Matrix> profiles = Map.of();
        private double longestRouteCost;
        private List<String> days = List.of();
        private @Nullable Network network;
        private Map<String, Network> networkProfiles = Map.of();
        private double crewChangeCost;
        private List<Lock> locks = List.of();
        private @Nullable Double cyclesPerYear;

        private Builder(String name) {
            this.name = name;
        }

        public Builder name(String name) {
            this.name = name;
            return this;
        }

        public Builder wasteTypes(String... wasteTypes) {
            return wasteTypes(List.of(wasteTypes));
        }

        public Builder wasteTypes(List<String> wasteTypes) {
            this.wasteTypes = new ArrayList<>(wasteTypes);
            return this;
        }

        public Builder addWasteType(String added) {
            wasteTypes.add(added);
            return this;
        }

        public Builder wasteDensity(double... wasteDensity) {
            this.wasteDensity = wasteDensity.clone();
            return this;
        }

        public Builder distanceRule(DistanceRule distanceRule) {
            this.distanceRule = distanceRule;
            return this;
        }

        public Builder matrix(@Nullable Matrix matrix) {
            this.matrix = matrix;
            return this;
        }

        public Builder detourFactor(double detourFactor) {
            this.detourFactor = detourFactor;
            return this;
        }

        public Builder speed(double speed) {
            this.speed = speed;
            return this;
        }

        public Builder distanceUnit(@Nullable String distanceUnit) {
            this.distanceUnit = distanceUnit;
            return this;
        }

        public Builder amountUnit(@Nullable String amountUnit) {
            this.amountUnit = amountUnit;
            return this;
        }

        public Builder weightUnit(@Nullable String weightUnit) {
            this.weightUnit = weightUnit;
            return this;
        }

        public Builder waterUnit(@Nullable String waterUnit) {
            this.waterUnit = waterUnit;
            return this;
        }

        public Builder timeUnit(@Nullable String timeUnit) {
            this.timeUnit = timeUnit;
            return this;
        }

        public Builder roadNetwork(List<String> roadNetwork) {
            this.roadNetwork = List.copyOf(roadNetwork);
            return this;
        }

        public Builder roadMap(@Nullable String roadMap) {
            this.roadMap = roadMap;
            return this;
        }

        public Builder washing(@Nullable Washing washing) {
            this.washing = washing;
            return this;
        }

        public Builder depots(List<Depot> depots) {
            this.depots = new ArrayList<>(depots);
            return this;
        }

        public Builder addDepot(Depot added) {
            depots.add(added);
            return this;
        }

        public Builder vehicleTypes(List<VehicleType> vehicleTypes) {
            this.vehicleTypes = new ArrayList<>(vehicleTypes);
            return this;
        }

        public Builder addVehicleType(VehicleType added) {
            vehicleTypes.add(added);
            return this;
        }

        public Builder separationSites(List<SeparationSite> separationSites) {
            this.separationSites = new ArrayList<>(separationSites);
            return this;
        }

        public Builder addSeparationSite(SeparationSite added) {
            separationSites.add(added);
            return this;
        }

        public Builder waterStations(List<WaterStation> waterStations) {
            this.waterStations = new ArrayList<>(waterStations);
            return this;
        }

        public Builder addWaterStation(WaterStation added) {
            waterStations.add(added);
            return this;
        }

        public Builder points(List<Point> points) {
            this.points = new ArrayList<>(points);
            return this;
        }

        public Builder addPoint(Point added) {
            points.add(added);
            return this;
        }

        public Builder profiles(Map<String, Matrix> profiles) {
            this.profiles = Collections.unmodifiableMap(new LinkedHashMap<>(profiles));
            return this;
        }

        public Builder longestRouteCost(double longestRouteCost) {
            this.longestRouteCost = longestRouteCost;
            return this;
        }

        public Builder days(List<String> days) {
            this.days = List.copyOf(days);
            return this;
        }

        public Builder network(@Nullable Network network) {
            this.network = network;
            return this;
        }

        public Builder networkProfiles(Map<String, Network> networkProfiles) {
            this.networkProfiles = Collections.unmodifiableMap(new LinkedHashMap<>(networkProfiles));
            return this;
        }

        public Builder crewChangeCost(double crewChangeCost) {
            this.crewChangeCost = crewChangeCost;
            return this;
        }

        public Builder locks(List<Lock> locks) {
            this.locks = List.copyOf(locks);
            return this;
        }

        public Builder cyclesPerYear(@Nullable Double cyclesPerYear) {
            this.cyclesPerYear = cyclesPerYear;
            return this;
        }

        /**
         * Builds the problem.
         *
         * @throws InputException naming the first field that is out of range or contradicts another
         */
        public Problem build() {
            Problem problem = new Problem(this);
            List<Place> loose = network == null ? List.of() : Snapping.loose(problem);
            ProblemValidator.validate(problem, loose);
            return loose.isEmpty() ? problem : Snapping.snap(problem, loose).build();
        }
    }
}
