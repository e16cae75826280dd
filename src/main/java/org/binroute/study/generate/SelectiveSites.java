package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;

/** Plants sites that take only some waste types. */
final class SelectiveSites {
    private SelectiveSites() {}

    /**
     * The last site stops taking the last waste type. A bay beside it takes that type in no time, so the plan calls
     * at both for the same cost. A second bay in the town is there for a better plan to use.
     */
    static Planted plant(Planted given, Draws draws) {
        Problem problem = given.problem();
        List<String> types = problem.wasteTypes();
        List<SeparationSite> sites = new ArrayList<>(problem.separationSites());
        if (sites.isEmpty() || types.size() < 2 || !problem.distanceRule().usesCoordinates()) {
            throw new InputException(
                    "selective sites need a site, two waste types and coordinates without a matrix or network");
        }
        SeparationSite site = sites.remove(sites.size() - 1);
        List<String> apart = types.subList(types.size() - 1, types.size());
        Point neighbour = draws.oneOf(problem.points().toArray(Point[]::new));
        SeparationSite beside = bay(site.id() + "-bay", site, apart).build();
        sites.add(site.toBuilder().accepts(types.subList(0, types.size() - 1)).build());
        sites.add(beside);
        sites.add(bay("town-bay", neighbour, apart)
                .serviceTime(site.serviceTime())
                .build());
        return given.with(changed -> changed.separationSites(sites))
                .withRoutes(given.plan().routes().stream()
                        .map(route -> callingAtBoth(route, site, beside))
                        .toList());
    }

    private static SeparationSite.Builder bay(String id, Place at, List<String> accepts) {
        return SeparationSite.builder(id)
                .position(at.position().orElse(null))
                .geoPosition(at.geoPosition().orElse(null))
                .accepts(accepts);
    }

    private static Route callingAtBoth(Route route, SeparationSite site, SeparationSite bay) {
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : route.stops()) {
            stops.add(stop);
            if (stop instanceof Stop.Visit visit && visit.id().equals(site.id())) {
                stops.add(new Stop.Visit(bay.id()));
            }
        }
        return route.withStops(stops);
    }
}
