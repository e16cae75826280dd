package org.binroute.search.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.model.Matrix;
import org.binroute.model.Network;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.network.Detours;
import org.binroute.network.Kernel;
import org.binroute.network.PlaceNetwork;
import org.binroute.network.Places;
import org.binroute.network.RoadNetworks;
import org.binroute.network.Ruler;
import org.binroute.network.TableOptions;

/** The networks that a problem's trucks drive on. Types with the same profile share its tables. */
final class Roads {
    /** One for each profile in use, at the usual speed. */
    final List<PlaceNetwork> profiles = new ArrayList<>();

    private final List<Map<double[], Detours>> detours = new ArrayList<>();
    private final List<Ruler> rulers = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<String, PlaceNetwork> atSpeeds = new HashMap<>();
    private int[][] unloadings = {};
    private Kernel kernel = Kernel.scalar();

    Roads(Problem problem, Places places, TableOptions options) {
        for (VehicleType type : problem.vehicleTypes()) {
            if (type.count() > 0 && !names.contains(nameOf(type))) {
                names.add(nameOf(type));
                profiles.add(legs(problem, places, problem.network(type), problem.matrix(type), options));
            }
        }
        if (profiles.isEmpty()) {
            profiles.add(legs(problem, places, problem.network(), problem.matrix(), options));
        }
    }

    /** Call once, with the ruler for all profiles, before {@link #detours} and {@link #ruler}. */
    void measure(Ruler least, int[][] unloadings, Kernel kernel) {
        this.unloadings = unloadings;
        this.kernel = kernel;
        for (PlaceNetwork network : profiles) {
            detours.add(new IdentityHashMap<>());
            rulers.add(Ruler.of(network, profiles.size() == 1 ? least : null));
        }
    }

    Ruler ruler(VehicleType type) {
        return rulers.get(names.indexOf(nameOf(type)));
    }

    /** The same object for all types that drive alike. */
    PlaceNetwork network(VehicleType type) {
        PlaceNetwork scaled = profiles.get(names.indexOf(nameOf(type))).atSpeed(type.speedFactor());
        PlaceNetwork known = atSpeeds.putIfAbsent(type.speedFactor() + nameOf(type), scaled);
        return known == null ? scaled : known;
    }

    /** The same object for all types of one profile that are given the same array of tolls. */
    Detours detours(VehicleType type, double[] tolls) {
        int profile = names.indexOf(nameOf(type));
        Detours known = detours.get(profile).get(tolls);
        if (known == null) {
            known = new Detours(profiles.get(profile), tolls, unloadings, kernel);
            detours.get(profile).put(tolls, known);
        }
        return known;
    }

    private static PlaceNetwork legs(
            Problem problem, Places places, Optional<Network> roads, Optional<Matrix> matrix, TableOptions options) {
        return roads.isPresent()
                ? new RoadNetworks(problem, places, roads.get(), options).legs()
                : new PlaceNetwork(problem, places, matrix.orElse(null));
    }

    private static String nameOf(VehicleType type) {
        return type.profile().isPresent() ? " " + type.profile().get() : "";
    }
}
