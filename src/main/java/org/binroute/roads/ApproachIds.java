package org.binroute.roads;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.binroute.model.Place;
import org.binroute.model.Problem;

/** Names approaches by place and direction, as in "p1 east", and keeps them apart from every other id of a problem. */
public final class ApproachIds {
    private final Problem problem;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> ids = new HashMap<>();

    public ApproachIds(Problem problem) {
        this.problem = problem;
        problem.matrix().ifPresent(matrix -> taken.addAll(matrix.ids()));
        problem.profiles().values().forEach(matrix -> taken.addAll(matrix.ids()));
    }

    /** The same in every profile, though a smaller truck may stand nearer. Without a heading, the place's own. */
    public String of(Place place, Approach approach) {
        return approach.hasHeading()
                ? ids.computeIfAbsent(place.id() + " " + approach.direction(), this::unique)
                : place.id();
    }

    private String unique(String wanted) {
        String id = wanted;
        for (int copy = 2; problem.place(id).isPresent() || !taken.add(id); copy++) {
            id = wanted + " " + copy;
        }
        return id;
    }
}
