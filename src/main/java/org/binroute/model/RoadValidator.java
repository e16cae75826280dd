package org.binroute.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses matrices and networks that would be ignored, and places, approaches and profiles that they lack. */
final class RoadValidator {
    private final Problem problem;
    private final DistanceRule rule;
    private final Set<Place> loose;
    private final Set<String> matrixIds = new HashSet<>();

    RoadValidator(Problem problem, List<Place> loose) {
        this.problem = problem;
        this.loose = new HashSet<>(loose);
        rule = problem.distanceRule();
    }

    void roads() {
        if (problem.matrix().isPresent()) {
            matrix(Field.of("matrix"), problem.matrix().get());
        }
        if (problem.network().isPresent()) {
            network(Field.of("network"), problem.network().get());
        }
        if (!rule.usesCoordinates()
                && problem.matrix().isEmpty()
                && problem.network().isEmpty()) {
            throw Field.of("distance").error("is \"" + rule.label() + "\", but the problem has no " + rule.label());
        }
        Field profiles = Field.of("profiles");
        profiles.requireAtMost(profileNames().size(), Limits.MAX_PROFILES, "profiles");
        for (Map.Entry<String, Matrix> profile : problem.profiles().entrySet()) {
            matrix(profiles.child(profile.getKey()), profile.getValue());
        }
        for (Map.Entry<String, Network> profile : problem.networkProfiles().entrySet()) {
            network(profiles.child(profile.getKey()), profile.getValue());
        }
    }

    private Set<String> profileNames() {
        return rule == DistanceRule.NETWORK
                ? problem.networkProfiles().keySet()
                : problem.profiles().keySet();
    }

    private void matrix(Field at, Matrix matrix) {
        requireRule(at, DistanceRule.MATRIX);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < matrix.ids().size(); i++) {
            at.child("ids").item(i).requireNew(matrix.ids().get(i), seen);
        }
        matrixIds.addAll(seen);
    }

    /** Loops ask before they spell out a field, since there may be a million links. */
    private void network(Field at, Network network) {
        requireRule(at, DistanceRule.NETWORK);
        if (network.walkingSpeed().isPresent()) {
            at.child("walkingSpeed").requirePositive(network.walkingSpeed().getAsDouble(), Limits.MAX_MAGNITUDE);
        }
        for (int node = 0; node < network.nodeCount(); node++) {
            if (network.hasPosition(node)
                    && !(Math.abs(network.lat(node)) <= 90 && Math.abs(network.lon(node)) <= 180)) {
                at.child("nodes")
                        .child(network.nodeName(node).orElse(Integer.toString(node)))
                        .requireOnGlobe(new GeoPosition(network.lat(node), network.lon(node)));
            }
        }
        double weights = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            double duration = network.duration(link, problem.speed());
            double weight = Double.isNaN(network.givenWeight(link)) ? duration : network.givenWeight(link);
            if (!(Field.isAmount(network.distance(link)) && Field.isAmount(duration) && Field.isAmount(weight))) {
                Field item = at.child("links").item(link);
                item.child("distance").requireAmount(network.distance(link));
                item.child("duration").requireAmount(duration);
                item.child("weight").requireAmount(weight);
            }
            weights += weight;
        }
        // Paths are weighed in whole millionths, which must not overflow.
        if (weights > Limits.MAX_MAGNITUDE) {
            throw at.child("links").error("their weights add up to more than 1e12; to close a link, leave it out");
        }
    }

    void vehicleType(Field at, VehicleType type) {
        if (type.profile().isPresent()) {
            at.child("profile").requireAmong(type.profile().get(), profileNames(), "profile");
        }
        Matrix matrix = problem.matrix(type).orElse(null);
        Network network = problem.network(type).orElse(null);
        for (String depot : List.of(type.depot(), type.endDepot().orElse(type.depot()))) {
            Place place = problem.place(depot).orElseThrow();
            String spot = place.approaches().get(0);
            if (matrix != null && matrix.indexOf(spot) < 0) {
                throw at.error("the depot \"" + depot + "\" is not among the ids of the matrix that it drives on");
            }
            if (network != null
                    && !loose.contains(place)
                    && (spot.equals(depot) ? network.node(spot) < 0 : !network.has(spot))) {
                throw at.error("the depot \"" + depot + "\" is not a node of the network that it drives on");
            }
        }
    }

    void place(Field at, Place place) {
        if (!place.hasApproaches()) {
            if (!rule.usesCoordinates() && !knows(place.id()) && !loose.contains(place)) {
                throw at.error(
                        rule == DistanceRule.MATRIX
                                ? "is not among the ids of the matrix"
                                : "is not on the network: its id or its approaches must name a node or a link, or it"
                                        + " needs lat and lon and the nodes their positions");
            }
            return;
        }
        Field list = at.child("approaches");
        if (rule.usesCoordinates()) {
            throw list.error("would be ignored: set distance to \"matrix\" or \"network\"");
        }
        if (place instanceof Depot && place.approaches().size() > 1) {
            throw list.error("a depot has only one approach, since a plan does not say how a truck leaves it");
        }
        list.requireAtMost(place.approaches().size(), Limits.MAX_APPROACHES, "approaches");
        Set<String> seen = new HashSet<>();
        for (String approach : place.approaches()) {
            list.requireNew(approach, seen);
            if (!knows(approach)) {
                String known = rule == DistanceRule.MATRIX ? "ids" : "nodes and links";
                throw list.error("\"" + approach + "\" is not among the " + known + " of any " + rule.label());
            }
        }
    }

    private boolean knows(String approach) {
        if (rule == DistanceRule.MATRIX) {
            return matrixIds.contains(approach);
        }
        boolean known = problem.network().orElseThrow().has(approach);
        for (Network profile : problem.networkProfiles().values()) {
            known = known || profile.has(approach);
        }
        return known;
    }

    private void requireRule(Field at, DistanceRule needed) {
        if (rule != needed) {
            throw at.error("would be ignored: set distance to \"" + needed.label() + "\"");
        }
    }
}
