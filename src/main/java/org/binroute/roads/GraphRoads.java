package org.binroute.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Hand;
import org.binroute.roads.graph.Passage;
import org.binroute.roads.graph.Passages;
import org.binroute.roads.graph.Router;
import org.binroute.roads.graph.Snapper;
import org.binroute.roads.graph.Stand;
import org.binroute.roads.graph.StreetGraph;
import org.binroute.roads.graph.TurnGraph;

/** Approaches and legs on a street graph, with one search from each approach to all the others. */
final class GraphRoads implements TruckRoads {
    /** Enough to keep all cores busy, and few enough that the rows in hand take little room. */
    private static final int ROWS_AT_ONCE = 512;

    private final TurnGraph graph;
    private final Passages passages;
    private final List<List<Approach>> approaches = new ArrayList<>();

    GraphRoads(TurnGraph graph, List<GeoPosition> places, int depots) {
        this.graph = graph;
        Snapper snapper = new Snapper(graph);
        for (GeoPosition depot : places.subList(0, depots)) {
            List<Stand> stands = snapper.depot(depot);
            snapper.connect(stands);
            approaches.add(stands.isEmpty() ? List.of() : List.of(inAYard(depot, stands)));
        }
        passages = new Passages(graph, snapper);
        for (GeoPosition place : places.subList(depots, places.size())) {
            List<Stand> stands = snapper.place(place);
            passages.add(stands);
            approaches.add(approaches(graph.streets(), place, stands));
        }
    }

    /** A truck turns round in its own yard, so it may come and go by either stand. */
    private Approach inAYard(GeoPosition depot, List<Stand> stands) {
        Approach one = approaches(graph.streets(), depot, stands).get(0);
        return new Approach(depot, one.spot(), Approach.ANY_HEADING, Hand.NEITHER, one.street(), stands);
    }

    static List<Approach> approaches(StreetGraph streets, GeoPosition place, List<Stand> stands) {
        List<Approach> approaches = new ArrayList<>();
        for (Stand stand : stands) {
            GeoPosition spot = streets.position(stand);
            double heading = streets.heading(stand);
            String street = streets.edgeOf(stand.arc()).street().name();
            approaches.add(new Approach(place, spot, heading, Hand.of(spot, heading, place), street, List.of(stand)));
        }
        return approaches;
    }

    @Override
    public List<Approach> approaches(int place) {
        return approaches.get(place);
    }

    @Override
    public Passage passage(Approach approach) {
        return passages.of(approach.stands());
    }

    @Override
    public void measure(List<Approach> ends, RoadTable table) {
        List<List<Stand>> stands = ends.stream().map(Approach::stands).toList();
        List<Router> routers = IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .mapToObj(core -> new Router(graph))
                .toList();
        for (int first = 0; first < stands.size(); first += ROWS_AT_ONCE) {
            List<List<Stand>> sources = stands.subList(first, Math.min(stands.size(), first + ROWS_AT_ONCE));
            RoadTable.Row[] rows = new RoadTable.Row[sources.size()];
            IntStream.range(0, routers.size()).parallel().forEach(core -> {
                for (int from = core; from < rows.length; from += routers.size()) {
                    rows[from] = table.newRow();
                    fill(rows[from], routers.get(core), sources.get(from), stands);
                }
            });
            List.of(rows).forEach(table::add);
        }
    }

    private void fill(RoadTable.Row row, Router router, List<Stand> from, List<List<Stand>> ends) {
        for (int to = 0; to < ends.size(); to++) {
            Router.Size leg = router.size(from, ends.get(to));
            if (passages.admit(from, ends.get(to), leg.partTime())) {
                row.set(to, leg.metres(), leg.seconds());
            }
        }
    }

    @Override
    public Optional<TurnGraph> graph() {
        return Optional.of(graph);
    }
}
