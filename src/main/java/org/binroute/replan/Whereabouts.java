package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Depot;
import org.binroute.model.LegTable;
import org.binroute.model.Matrix;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;

/**
 * Puts the depot and the point of each {@link Runner} at its present stop, no way apart. The problem's own roads
 * serve for that, and are copied only where they have no such place: at a link whose end has no name, or where a
 * matrix has a leg from a place to itself.
 */
final class Whereabouts {
    private final Problem problem;

    /** By profile, with "" for the main one. */
    private final Map<String, Matrix> matrices = new LinkedHashMap<>();

    private final Map<String, Network> networks = new LinkedHashMap<>();

    /** By the id of a runner. */
    private final Map<String, String> depotApproach = new HashMap<>();

    private final Map<String, String> pointApproach = new HashMap<>();

    /** Any later runner has the id and the present stop of one of these. */
    Whereabouts(Problem problem, List<Runner> runners) {
        this.problem = problem;
        Map<String, List<Runner>> byProfile = new LinkedHashMap<>();
        for (Runner runner : runners) {
            byProfile.computeIfAbsent(profile(runner), key -> new ArrayList<>()).add(runner);
        }
        byProfile.forEach((profile, own) -> {
            problem.matrix(own.get(0).type()).ifPresent(matrix -> matrices.put(profile, settle(matrix, own)));
            problem.network(own.get(0).type()).ifPresent(network -> networks.put(profile, settle(network, own)));
        });
    }

    /** The whole problem, on roads that have a place for each runner. */
    Problem.Builder roads() {
        Map<String, Matrix> profiles = new LinkedHashMap<>(problem.profiles());
        profiles.replaceAll((name, own) -> matrices.getOrDefault(" " + name, own));
        Map<String, Network> networkProfiles = new LinkedHashMap<>(problem.networkProfiles());
        networkProfiles.replaceAll((name, own) -> networks.getOrDefault(" " + name, own));
        return problem.toBuilder()
                .matrix(matrices.getOrDefault("", problem.matrix().orElse(null)))
                .network(networks.getOrDefault("", problem.network().orElse(null)))
                .profiles(profiles)
                .networkProfiles(networkProfiles);
    }

    Depot depot(Runner runner) {
        return placed(Depot.builder(runner.depot()), runner, depotApproach).build();
    }

    Point.Builder point(Runner runner) {
        return placed(runner.point(), runner, pointApproach);
    }

    private static <B extends Place.Builder<B>> B placed(B place, Runner runner, Map<String, String> approaches) {
        Place last = runner.past.last().place().orElseThrow();
        String approach = approaches.get(runner.id());
        return place.position(last.position().orElse(null))
                .geoPosition(last.geoPosition().orElse(null))
                .approaches(approach == null ? List.of() : List.of(approach));
    }

    private Matrix settle(Matrix matrix, List<Runner> runners) {
        List<String> ids = new ArrayList<>(matrix.ids());
        List<Integer> copied = new ArrayList<>();
        for (Runner runner : runners) {
            int row = matrix.indexOf(approach(runner));
            // A truck that stands where its matrix has no place has no road.
            if (row >= 0
                    && (matrix.distance(row, row) > 0 || (matrix.hasDurations() && matrix.duration(row, row) > 0))) {
                ids.add(runner.depot());
                copied.add(row);
            } else {
                depotApproach.put(
                        runner.id(), row >= 0 ? approach(runner) : runner.type().depot());
            }
            pointApproach.put(runner.id(), approach(runner));
        }
        if (copied.isEmpty()) {
            return matrix;
        }
        int size = matrix.ids().size();
        int[] rows = new int[ids.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = i < size ? i : copied.get(i - size);
        }
        LegTable distances = LegTable.of(
                rows.length, (a, b) -> a >= size && rows[a] == rows[b] ? 0 : matrix.distance(rows[a], rows[b]));
        LegTable durations = matrix.hasDurations()
                ? LegTable.of(
                        rows.length, (a, b) -> a >= size && rows[a] == rows[b] ? 0 : matrix.duration(rows[a], rows[b]))
                : null;
        return Matrix.of(ids, distances, durations);
    }

    /** A truck that has served a link stands at its end. */
    private Network settle(Network network, List<Runner> runners) {
        Network.Builder copy = null;
        for (Runner runner : runners) {
            int link = network.link(approach(runner));
            String node = link < 0
                    ? approach(runner)
                    : network.nodeName(network.to(link)).orElse(null);
            if (node == null) {
                copy = copy == null ? network.toBuilder() : copy;
                node = runner.id();
                int added = copy.addNode(node);
                copy.addLink(null, added, network.to(link), 0, 0, 0);
                copy.addLink(null, network.to(link), added, 0, 0, 0);
            }
            depotApproach.put(
                    runner.id(),
                    link >= 0 || network.has(node) ? node : runner.type().depot());
            pointApproach.put(runner.id(), node);
        }
        return copy == null ? network : copy.build();
    }

    private static String approach(Runner runner) {
        return runner.past.last().approach().orElseThrow();
    }

    private static String profile(Runner runner) {
        return runner.type().profile().map(name -> " " + name).orElse("");
    }
}
