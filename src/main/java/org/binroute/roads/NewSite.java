package org.binroute.roads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Matrix;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.roads.graph.Passage;
import org.binroute.roads.graph.Passages;
import org.binroute.roads.graph.Router;
import org.binroute.roads.graph.Snapper;
import org.binroute.roads.graph.Stand;
import org.binroute.roads.graph.StoredRoads;
import org.binroute.roads.graph.TurnGraph;

/** Adds a site to a problem on roads, and measures its legs on the roads that the problem stores. */
public final class NewSite {
    private final Problem problem;
    private final SeparationSite site;
    private final GeoPosition position;
    private final StoredRoads roads;
    private final ApproachIds ids;
    private final Set<String> approaches = new LinkedHashSet<>();
    private final Map<String, StoredRoads.Profile> profiles = new LinkedHashMap<>();
    private double metresFromRoad;
    private Passage passage = Passage.FREE;

    private NewSite(Problem problem, SeparationSite site) {
        this.problem = problem;
        this.site = site;
        if (problem.roadNetwork().isEmpty()) {
            throw error(
                    "the problem does not store its roads; import it again with --osm, or import it with the site in"
                            + " its fleet file");
        }
        if (problem.place(site.id()).isPresent()) {
            throw error("another place has this id");
        }
        position = site.geoPosition().orElseThrow(() -> error("on roads it needs a latitude and a longitude"));
        roads = StoredRoads.decode(problem.roadNetwork());
        ids = new ApproachIds(problem);
    }

    /**
     * The problem with one more site, and with a row and a column for each of its approaches in every matrix. All other
     * legs stay as they are.
     *
     * @throws InputException if the problem stores no roads, or none is near the site
     */
    public static Problem add(Problem problem, SeparationSite site, Consumer<String> warnings) {
        NewSite added = new NewSite(problem, site);
        Problem larger = added.problem();
        if (added.metresFromRoad > Approach.FAR_METRES) {
            warnings.accept("the site " + site.id() + " is " + Math.round(added.metresFromRoad)
                    + " m from a road that a truck may use, and is served from there");
        }
        return larger;
    }

    private Problem problem() {
        Problem.Builder larger = problem.toBuilder();
        problem.matrix().ifPresent(matrix -> larger.matrix(withSite(StoredRoads.MAIN, matrix)));
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        problem.profiles().forEach((name, matrix) -> matrices.put(name, withSite(name, matrix)));
        if (approaches.isEmpty()) {
            throw error("it is not near any of the roads that the problem stores");
        }
        return larger.profiles(matrices)
                .addSeparationSite(site.toBuilder()
                        .approaches(List.copyOf(approaches))
                        .timeWindows(windows())
                        .build())
                .roadNetwork(new StoredRoads(roads.streets(), profiles, roads.timeFactor()).encode())
                .build();
    }

    private List<TimeWindow> windows() {
        List<TimeWindow> windows = passage.hours(site.serviceTime(), roads.timeFactor())
                .map(hours -> hours.within(site.timeWindows()))
                .orElse(site.timeWindows());
        if (windows.isEmpty() && !passage.ways().isEmpty()) {
            throw error("the way to it is not open at any of its hours on every day that is planned");
        }
        return windows;
    }

    private Matrix withSite(String name, Matrix matrix) {
        StoredRoads.Profile profile = roads.profiles().get(name);
        if (profile == null
                || !matrix.hasDurations()
                || !profile.stands().keySet().containsAll(matrix.ids())) {
            throw error("the problem's tables have changed since it was imported; import it again");
        }
        TurnGraph graph = new TurnGraph(roads.streets(), profile.rules());
        Snapper snapper = new Snapper(graph);
        problem.depots().forEach(depot -> snapper.connect(profile.stands().getOrDefault(depot.id(), List.of())));
        Map<String, List<Stand>> stands = new LinkedHashMap<>();
        matrix.ids().forEach(id -> stands.put(id, profile.stands().getOrDefault(id, List.of())));
        List<Stand> own = snapper.place(position);
        Passages passages = new Passages(graph, snapper);
        passages.add(own);
        passage = passage.and(passages.of(own));
        for (Approach approach : GraphRoads.approaches(roads.streets(), position, own)) {
            approaches.add(ids.of(site, approach));
            stands.put(ids.of(site, approach), approach.stands());
            metresFromRoad = Math.max(metresFromRoad, approach.metresFromRoad());
        }
        profiles.put(name, new StoredRoads.Profile(profile.rules(), stands));
        return enlarged(matrix, stands, new Router(graph));
    }

    private Matrix enlarged(Matrix matrix, Map<String, List<Stand>> stands, Router router) {
        RoadTable table = new RoadTable(List.copyOf(stands.keySet()), roads.timeFactor());
        List<List<Stand>> ends = new ArrayList<>(stands.values());
        int known = matrix.ids().size();
        for (int from = 0; from < ends.size(); from++) {
            RoadTable.Row row = table.newRow();
            if (from < known) {
                row.copy(matrix, from);
            }
            for (int to = from < known ? known : 0; to < ends.size(); to++) {
                Router.Size leg = router.size(ends.get(from), ends.get(to));
                row.set(to, leg.metres(), leg.seconds());
            }
            table.add(row);
        }
        return table.matrix();
    }

    private InputException error(String cause) {
        return new InputException("the site " + site.id() + " cannot be added: " + cause);
    }
}
