package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.model.Depot;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Problem;

/** Names approaches by place and direction, as in "p1 east", and keeps them apart from every other id of a problem. */
final class ApproachIds {
    private final Problem problem;
    private final List<Network> networks = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> ids = new HashMap<>();

    ApproachIds(Problem problem) {
        this.problem = problem;
        problem.network().ifPresent(networks::add);
        networks.addAll(problem.networkProfiles().values());
    }

    /** The same in every profile, though a smaller truck may stand nearer. Without a heading, the place's own. */
    String of(Place place, Approach approach) {
        return approach.hasHeading()
                ? ids.computeIfAbsent(place.id() + " " + approach.direction(), this::unique)
                : place.id();
    }

    /** An approach without a road. Being one, it goes when a user removes them to have the place snapped again. */
    String offTheMap(Place place) {
        return place instanceof Depot ? place.id() : ids.computeIfAbsent(place.id() + " off the map", this::unique);
    }

    private String unique(String wanted) {
        String id = wanted;
        for (int copy = 2; isUsed(id) || !taken.add(id); copy++) {
            id = wanted + " " + copy;
        }
        return id;
    }

    private boolean isUsed(String id) {
        return problem.place(id).isPresent() || networks.stream().anyMatch(network -> network.has(id));
    }
}
