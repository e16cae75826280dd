package org.binroute.io.research;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.io.research.VrplibSection.Index;
import org.binroute.io.text.Line;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/** The vehicles of a VRPLIB file. The file lists them one by one; those that are alike become one vehicle type. */
final class VrplibFleet {
    private static final String DEPOTS = "VEHICLES_DEPOT_SECTION";
    private static final String CLIENTS = "VEHICLES_ALLOWED_CLIENTS_SECTION";
    private static final String UNIT_COST = "VEHICLES_UNIT_DISTANCE_COST";
    private static final String MAX_DURATION = "VEHICLES_MAX_DURATION";
    private static final int PERCENT = 100;

    private final VrplibFile file;
    private final VrplibNodes nodes;
    private final List<VehicleType> types = new ArrayList<>();
    private final List<BitSet> clientsOfType = new ArrayList<>();
    private final boolean listed;

    VrplibFleet(VrplibFile file, VrplibType kind, VrplibNodes nodes, Conventions conventions) {
        this.file = file;
        this.nodes = nodes;
        listed = file.listsVehicles();
        file.requireAtMostOne("DISTANCE", MAX_DURATION);
        file.requireAtMostOne("DISTANCE", MAX_DURATION + VrplibFile.SECTION);
        Attribute capacity = attribute("CAPACITY", capacities(file), nodes.index.size() - 1);
        Attribute fixedCost = attribute("VEHICLES_FIXED_COST", 1, 0);
        Attribute unitCost = attribute(UNIT_COST, 1, 1);
        Attribute maxDistance = attribute("VEHICLES_MAX_DISTANCE", 1, Double.POSITIVE_INFINITY);
        Attribute maxDuration =
                attribute(file.has("DISTANCE") ? "DISTANCE" : MAX_DURATION, 1, Double.POSITIVE_INFINITY);
        Line[] depots = file.has(DEPOTS) ? file.section(DEPOTS).rows(listedVehicles(), 1, "depot") : null;
        Line[] clients = file.has(CLIENTS) ? file.section(CLIENTS).lists(listedVehicles()) : null;
        double costUnit = kind == VrplibType.HFVRP && unitCost.isInPercent() ? PERCENT : 1;
        if (costUnit == PERCENT) {
            conventions.assume("Vehicle costs are divided by 100, as is usual for TYPE HFVRP where a vehicle's"
                    + " unit distance cost is 100.");
        }

        Map<Vehicle, Integer> counts = new LinkedHashMap<>();
        for (int i = 0; i < rowsToRead(); i++) {
            Vehicle vehicle = new Vehicle(
                    depots == null ? nodes.depots.get(listed ? 0 : i) : depot(depots[i]),
                    capacity.all(i),
                    fixedCost.of(i) / costUnit,
                    unitCost.of(i) / costUnit,
                    maxDistance.of(i),
                    maxDuration.of(i),
                    clients == null ? new BitSet() : clients(clients[i]));
            counts.put(vehicle, counts.getOrDefault(vehicle, 0) + 1);
        }
        for (Map.Entry<Vehicle, Integer> alike : counts.entrySet()) {
            String id = counts.size() == 1 ? "truck" : "t" + (types.size() + 1);
            types.add(type(id, alike.getKey(), kind, alike.getValue()));
            clientsOfType.add(alike.getKey().clients());
        }
    }

    /** How many kinds of load a vehicle carries. */
    static int capacities(VrplibFile file) {
        if (file.has("CAPACITY_SECTION")) {
            return Math.max(1, file.section("CAPACITY_SECTION").columns());
        }
        return file.has("CAPACITY") ? Math.max(1, file.values("CAPACITY").size()) : 1;
    }

    List<VehicleType> types() {
        return types;
    }

    /** The types that may serve a node; null if the file does not restrict them. */
    @Nullable
    List<String> allowedAt(int node) {
        if (!file.has(CLIENTS)) {
            return null;
        }
        List<String> allowed = new ArrayList<>();
        for (int type = 0; type < types.size(); type++) {
            if (clientsOfType.get(type).get(node)) {
                allowed.add(types.get(type).id());
            }
        }
        return allowed;
    }

    /** Where vehicles are not listed, one stands for all those of its depot. */
    private int rowsToRead() {
        if (nodes.depots.size() > 1 && file.has("VEHICLES") && !file.has(DEPOTS)) {
            throw file.values("VEHICLES")
                    .error("there are several depots, so " + DEPOTS + " must say where each vehicle starts");
        }
        return listed ? vehicles() : nodes.depots.size();
    }

    private VehicleType type(String id, Vehicle vehicle, VrplibType kind, int rows) {
        VehicleType.Builder type = VehicleType.builder(id);
        if (!listed && file.has("VEHICLES")) {
            type.count(vehicles());
        } else if (listed || kind.isTour()) {
            type.count(rows);
        }
        for (TimeWindow hours : nodes.windows(vehicle.depot())) {
            type.shift(hours);
        }
        double[] capacity = new double[vehicle.capacity().size()];
        for (int i = 0; i < capacity.length; i++) {
            capacity[i] = vehicle.capacity().get(i);
        }
        return type.depot(VrplibNodes.id(vehicle.depot()))
                .capacity(capacity)
                .fixedCost(vehicle.fixedCost())
                .costPerDistance(vehicle.unitCost())
                .maxDistance(vehicle.maxDistance())
                .maxDuration(vehicle.maxDuration())
                .openEnd(kind == VrplibType.OVRP)
                .build();
    }

    private int depot(Line row) {
        int node = nodes.index.read(row, 1);
        if (!nodes.depots.contains(node)) {
            throw row.error("node " + row.word(1) + " is not a depot");
        }
        return node;
    }

    private BitSet clients(Line row) {
        BitSet clients = new BitSet();
        for (int column = 1; column < row.size(); column++) {
            int node = nodes.index.read(row, column);
            if (nodes.depots.contains(node)) {
                throw row.error("node " + row.word(column) + " is a depot, not a client");
            }
            clients.set(node);
        }
        return clients;
    }

    private int vehicles() {
        return file.single("VEHICLES").count(0, "VEHICLES");
    }

    private Index listedVehicles() {
        return new Index("vehicle", "VEHICLES", vehicles());
    }

    /** Reads what {@code key} gives for all vehicles, or its section for each. */
    private Attribute attribute(String key, int columns, double otherwise) {
        String section = key + VrplibFile.SECTION;
        file.requireAtMostOne(key, section);
        List<List<Double>> values = new ArrayList<>();
        if (file.has(section)) {
            for (Line row : file.section(section).rows(listedVehicles(), columns, "its " + key)) {
                values.add(amounts(row, 1, key));
            }
        } else if (file.has(key)) {
            file.values(key).requireSize(columns, "for " + key);
            values.add(amounts(file.values(key), 0, key));
        } else {
            values.add(List.of(otherwise));
        }
        return new Attribute(values);
    }

    private static List<Double> amounts(Line row, int first, String what) {
        List<Double> amounts = new ArrayList<>();
        for (int column = first; column < row.size(); column++) {
            amounts.add(row.amount(column, what));
        }
        return amounts;
    }

    /** The values of each vehicle, or a single row that holds for all. */
    private record Attribute(List<List<Double>> rows) {
        List<Double> all(int vehicle) {
            return rows.get(rows.size() == 1 ? 0 : vehicle);
        }

        double of(int vehicle) {
            return all(vehicle).get(0);
        }

        /** PyVRP takes only whole numbers, so its files multiply the costs, which are relative to one vehicle's. */
        boolean isInPercent() {
            return rows.contains(List.of((double) PERCENT));
        }
    }

    private record Vehicle(
            int depot,
            List<Double> capacity,
            double fixedCost,
            double unitCost,
            double maxDistance,
            double maxDuration,
            BitSet clients) {

        /** Written out, because the methods that a record is given take tens of milliseconds to start. */
        private List<Object> fields() {
            return List.of(depot, capacity, fixedCost, unitCost, maxDistance, maxDuration, clients);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Vehicle vehicle && fields().equals(vehicle.fields());
        }

        @Override
        public int hashCode() {
            return fields().hashCode();
        }
    }
}
