package org.binroute.search.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.network.Detours;
import org.binroute.network.Kernel;
import org.binroute.network.Network;
import org.binroute.network.Places;
import org.binroute.network.Ruler;

/** The networks that a problem's trucks drive on. Types with the same profile share its tables. */
final class Roads {
    /** One for each profile in use, at the usual speed. */
    final List<Network> profiles = new ArrayList<>();

    private final List<Detours> detours = new ArrayList<>();
    private final List<Ruler> rulers = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<String, Network> atSpeeds = new HashMap<>();

    Roads(Problem problem, Places places) {
        for (VehicleType type : problem.vehicleTypes()) {
            if (type.count() > 0 && !names.contains(nameOf(type))) {
                names.add(nameOf(type));
                profiles.add(new Network(problem, places, problem.matrix(type).orElse(null)));
            }
        }
        if (profiles.isEmpty()) {
            profiles.add(new Network(problem, places, problem.matrix().orElse(null)));
        }
    }

    /** Call once, with the ruler for all profiles, before {@link #detours} and {@link #ruler}. */
    void measure(Ruler least, double[] tolls, int[][] unloadings, Kernel kernel) {
        for (Network network : profiles) {
            detours.add(new Detours(network, tolls, unloadings, kernel));
            rulers.add(Ruler.of(network, profiles.size() == 1 ? least : null));
        }
    }

    Ruler ruler(VehicleType type) {
        return rulers.get(names.indexOf(nameOf(type)));
    }

    /** The same object for all types that drive alike. */
    Network network(VehicleType type) {
        Network scaled = profiles.get(names.indexOf(nameOf(type))).atSpeed(type.speedFactor());
        Network known = atSpeeds.putIfAbsent(type.speedFactor() + nameOf(type), scaled);
        return known == null ? scaled : known;
    }

    Detours detours(VehicleType type) {
        return detours.get(names.indexOf(nameOf(type)));
    }

    private static String nameOf(VehicleType type) {
        return type.profile().isPresent() ? " " + type.profile().get() : "";
    }
}
