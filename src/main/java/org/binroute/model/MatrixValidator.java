package org.binroute.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses matrices that would be ignored, and places, approaches and profiles that they lack. */
final class MatrixValidator {
    private final Problem problem;
    private final boolean needed;
    private final Set<String> knownIds = new HashSet<>();

    MatrixValidator(Problem problem) {
        this.problem = problem;
        needed = problem.distanceRule() == DistanceRule.MATRIX;
    }

    void matrices() {
        if (problem.matrix().isPresent()) {
            matrix(Field.of("matrix"), problem.matrix().get());
        } else if (needed) {
            throw Field.of("distance").error("is \"matrix\", but the problem has no matrix");
        }
        Field profiles = Field.of("profiles");
        profiles.requireAtMost(problem.profiles().size(), Limits.MAX_PROFILES, "profiles");
        for (Map.Entry<String, Matrix> profile : problem.profiles().entrySet()) {
            matrix(profiles.child(profile.getKey()), profile.getValue());
        }
    }

    private void matrix(Field at, Matrix matrix) {
        requireNeeded(at);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < matrix.ids().size(); i++) {
            at.child("ids").item(i).requireNew(matrix.ids().get(i), seen);
        }
        knownIds.addAll(seen);
    }

    void vehicleType(Field at, VehicleType type) {
        if (problem.distanceRule() == DistanceRule.NETWORK) {
            return;
        }
        if (type.profile().isPresent()) {
            at.child("profile")
                    .requireAmong(type.profile().get(), problem.profiles().keySet(), "profile");
        }
        Matrix matrix = problem.matrix(type).orElse(null);
        for (String depot : List.of(type.depot(), type.endDepot().orElse(type.depot()))) {
            if (matrix != null && matrix.indexOf(depot) < 0) {
                throw at.error("the depot \"" + depot + "\" is not among the ids of the matrix that it drives on");
            }
        }
    }

    void place(Field at, Place place) {
        if (problem.distanceRule() == DistanceRule.NETWORK) {
            return;
        }
        if (!place.hasApproaches()) {
            if (needed && !knownIds.contains(place.id())) {
                throw at.error("is not among the ids of the matrix");
            }
            return;
        }
        Field list = at.child("approaches");
        if (place instanceof Depot) {
            throw list.error("a depot has no approaches: the matrix knows it by its id");
        }
        requireNeeded(list);
        list.requireAtMost(place.approaches().size(), Limits.MAX_APPROACHES, "approaches");
        Set<String> seen = new HashSet<>();
        for (String approach : place.approaches()) {
            list.requireNew(approach, seen);
            if (!knownIds.contains(approach)) {
                throw list.error("\"" + approach + "\" is not among the ids of any matrix");
            }
        }
    }

    private void requireNeeded(Field at) {
        if (!needed) {
            throw at.error("would be ignored: set distance to \"matrix\"");
        }
    }
}
