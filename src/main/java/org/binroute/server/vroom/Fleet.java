package org.binroute.server.vroom;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.model.Limits;
import org.binroute.roads.OsmRoads;
import org.binroute.server.http.Refusal;
import org.jspecify.annotations.Nullable;

/** A request's vehicles by kind, and the legs that each drives. */
final class Fleet {
    private final Map<Vehicle.Kind, List<Vehicle>> byKind = new LinkedHashMap<>();
    private final Map<String, Legs> byProfile = new HashMap<>();

    Fleet(Request request, @Nullable OsmRoads roads) {
        for (Vehicle vehicle : request.vehicles()) {
            byKind.computeIfAbsent(vehicle.kind(), kind -> new ArrayList<>()).add(vehicle);
        }
        if (byKind.size() > Limits.MAX_VEHICLE_TYPES) {
            throw Refusal.tooLarge(
                    byKind.size() + " different vehicles are more than the limit of " + Limits.MAX_VEHICLE_TYPES);
        }
        kinds().forEach(kind -> byProfile.computeIfAbsent(kind.profile(), name -> new Legs(request, name, roads)));
    }

    Set<Vehicle.Kind> kinds() {
        return byKind.keySet();
    }

    /** In the order of their truck numbers. */
    List<Vehicle> vehicles(Vehicle.Kind kind) {
        return requireNonNull(byKind.get(kind));
    }

    /** The id of its vehicle type. */
    String name(Vehicle.Kind kind) {
        return "vehicle " + vehicles(kind).get(0).id();
    }

    /** From 1. */
    int truckNumber(Vehicle vehicle) {
        return vehicles(vehicle.kind()).indexOf(vehicle) + 1;
    }

    Legs legs(Vehicle.Kind kind) {
        return legs(kind.profile());
    }

    Legs legs(String profile) {
        return requireNonNull(byProfile.get(profile));
    }
}
