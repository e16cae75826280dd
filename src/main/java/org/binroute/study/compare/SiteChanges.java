package org.binroute.study.compare;

import static java.util.stream.Collectors.partitioningBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.binroute.io.text.Spelling;
import org.binroute.model.InputException;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.roads.NewSite;
import org.binroute.study.generate.SiteRing;

/** Moves all the separation sites to a ring, or opens exactly those of a list such as {@code s1/s2@300:400}. */
final class SiteChanges {
    private SiteChanges() {}

    static Problem apply(Problem problem, String value, Consumer<String> warnings) {
        if (problem.separationSites().isEmpty()) {
            throw new InputException("the problem has no separation sites");
        }
        boolean ring = find(problem, value).isEmpty()
                && (value.equals("near") || value.equals("far") || Values.isNumber(value));
        List<SeparationSite> sites = ring
                ? onRing(problem, SiteRing.parse(value))
                : Values.terms(value).stream().map(term -> site(problem, term)).toList();
        return problem.distanceRule().usesCoordinates()
                ? problem.toBuilder().separationSites(sites).build()
                : onRoads(problem, sites, warnings);
    }

    /** Measures each site that is new or has moved. */
    private static Problem onRoads(Problem problem, List<SeparationSite> sites, Consumer<String> warnings) {
        Map<Boolean, List<SeparationSite>> byKept =
                sites.stream().collect(partitioningBy(problem.separationSites()::contains));
        Problem changed = problem.toBuilder()
                .separationSites(byKept.getOrDefault(true, List.of()))
                .build();
        for (SeparationSite site : byKept.getOrDefault(false, List.of())) {
            changed = NewSite.add(
                    changed, site.toBuilder().street(null).side(null).walk(null).build(), warnings);
        }
        return changed;
    }

    private static List<SeparationSite> onRing(Problem problem, SiteRing ring) {
        requireLegsToNewPlaces(problem);
        if (!problem.distanceRule().usesCoordinates()) {
            throw new InputException("on roads, name the spot for each site, as in s1@LAT:LON");
        }
        Plane plane = new Plane(problem);
        List<SeparationSite> sites = problem.separationSites();
        List<Position> moved = ring.move(sites.stream().map(plane::of).toList(), plane.points());
        return IntStream.range(0, sites.size())
                .mapToObj(i -> plane.put(sites.get(i).toBuilder(), moved.get(i)).build())
                .toList();
    }

    private static SeparationSite site(Problem problem, String term) {
        Optional<SeparationSite> kept = find(problem, term);
        if (kept.isPresent()) {
            return kept.get();
        }
        int at = term.lastIndexOf('@');
        if (at < 0) {
            List<String> ids =
                    problem.separationSites().stream().map(SeparationSite::id).toList();
            throw new InputException(Spelling.unknown("site", term, ids));
        }
        String id = term.substring(0, at);
        SeparationSite.Builder site = find(problem, id)
                .map(SeparationSite::toBuilder)
                .orElseGet(() -> SeparationSite.builder(id)
                        .serviceTime(problem.separationSites().get(0).serviceTime()));
        requireLegsToNewPlaces(problem);
        Plane plane = new Plane(problem);
        double[] pair = Values.numbers(term.substring(at + 1), plane.pairForm());
        return plane.put(site, plane.at(pair[0], pair[1])).build();
    }

    private static Optional<SeparationSite> find(Problem problem, String id) {
        return problem.place(id).filter(SeparationSite.class::isInstance).map(SeparationSite.class::cast);
    }

    private static void requireLegsToNewPlaces(Problem problem) {
        if (problem.matrix().isPresent() && problem.roadNetwork().isEmpty()) {
            throw new InputException("its matrix has no legs to a moved site; import it with --osm, or put every"
                    + " candidate in the problem and choose among them by id, as in s1/s3");
        }
    }
}
