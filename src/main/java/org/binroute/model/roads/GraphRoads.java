package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;

/** Finds approaches on a network of streets, and gives it their nodes and links. */
public final class GraphRoads implements TruckRoads {
    /** A stretch's street is looked for up to this far from its ends, where others meet it. */
    private static final double INSIDE_METRES = 5;

    private final RoadGraph graph;
    private final StreetGraph streets;
    private final Turning turning;
    private final Snapper snapper;
    private final Passages passages;
    private final Router router;
    private final List<List<Approach>> approaches = new ArrayList<>();
    private final Map<Course, List<Approach>> passes = new HashMap<>();

    /**
     * Snaps some places, of which the depots come first.
     *
     * @param yards the nodes of depots that the network has already
     */
    public GraphRoads(RoadGraph graph, Turning turning, List<String> yards, List<GeoPosition> places, int depots) {
        this.graph = graph;
        this.turning = turning;
        streets = graph.streets();
        snapper = new Snapper(graph);
        router = new Router(graph, false);
        yards.stream()
                .map(graph.network::node)
                .filter(node -> node >= 0)
                .forEach(node -> snapper.connect(graph.stands(node)));
        for (GeoPosition depot : places.subList(0, depots)) {
            List<Stand> stands = snapper.depot(depot);
            snapper.connect(stands);
            approaches.add(stands.isEmpty() ? List.of() : List.of(inAYard(depot, stands)));
        }
        passages = new Passages(graph, snapper);
        for (GeoPosition place : places.subList(depots, places.size())) {
            approaches.add(
                    snapper.place(place).stream().map(stand -> at(place, stand)).toList());
        }
    }

    /** A truck turns round in its own yard, so it may come and go by either stand. */
    private Approach inAYard(GeoPosition depot, List<Stand> stands) {
        Approach one = at(depot, stands.get(0));
        return new Approach(
                depot, one.spot(), Approach.ANY_HEADING, Hand.NEITHER, one.street(), stands, Optional.empty());
    }

    private Approach at(GeoPosition place, Stand stand) {
        GeoPosition spot = streets.position(stand);
        double heading = streets.heading(stand);
        String street = streets.street(stand.arc()).name();
        return new Approach(
                place, spot, heading, Hand.of(spot, heading, place), street, List.of(stand), Optional.empty());
    }

    @Override
    public List<Approach> approaches(int place) {
        return approaches.get(place);
    }

    @Override
    public List<Approach> approaches(Course course) {
        return passes.computeIfAbsent(
                course,
                added -> Stream.of(course, course.reversed())
                        .flatMap(direction -> along(direction).stream())
                        .toList());
    }

    private Optional<Approach> along(Course course) {
        Line line = course.line();
        Optional<Stand> start = startOf(line);
        Optional<Stand> end = startOf(line.reversed()).map(streets::opposite);
        if (!Stream.of(start, end)
                .allMatch(stand -> stand.filter(on -> snapper.serves(on.arc())).isPresent())) {
            return Optional.empty();
        }
        return router.drive(start.orElseThrow(), end.orElseThrow())
                .filter(drive ->
                        Math.abs(1000 * drive.sum(graph.network::distance) - line.metres()) <= 2 * INSIDE_METRES)
                .map(drive -> new Approach(
                        course.middle(),
                        course.middle(),
                        course.heading(),
                        course.kerb(),
                        streets.street(drive.from().arc()).name(),
                        List.of(drive.from(), drive.to()),
                        Optional.of(drive)));
    }

    /** The stand at the start of a line that faces along it, whether or not a truck may. */
    private Optional<Stand> startOf(Line line) {
        double inside =
                Math.min(INSIDE_METRES, Ground.metres(line.start(), line.bends().get(1)) / 2);
        return snapper.onStreet(line.at(inside), Ground.TIE_METRES).stream()
                .findFirst()
                .map(stand -> {
                    double heading =
                            streets.line(stand.arc()).heading(stand.metres() - inside / 2, stand.metres() + inside / 2);
                    boolean along = Math.abs(Ground.turn(line.heading(0, inside), heading)) < 90;
                    Stand facing = along ? stand : streets.opposite(stand);
                    double metres = facing.metres() - inside;
                    return new Stand(facing.arc(), metres < Ground.TIE_METRES ? 0 : (int) Math.round(1000 * metres));
                });
    }

    @Override
    public Passage passage(Approach approach) {
        return passages.of(approach.stands());
    }

    @Override
    public Optional<Network.Builder> network(RoadProfile profile) {
        NetworkEditor editor = new NetworkEditor(graph);
        List<Stand> stands = new ArrayList<>();
        List<Stand> stops = new ArrayList<>();
        profile.approaches().forEach((id, approach) -> {
            approach.pass().ifPresentOrElse(drive -> editor.pass(id, drive), () -> editor.stand(id, approach.stands()));
            stands.addAll(approach.stands());
            stops.addAll(approach.hasHeading() ? approach.stands() : List.of());
        });
        profile.offTheMap().forEach(id -> editor.stand(id, List.of()));
        turning.allowReversing(graph, stops, editor);
        passages.followLegsOf(stands);
        return Optional.of(editor.finish());
    }
}
