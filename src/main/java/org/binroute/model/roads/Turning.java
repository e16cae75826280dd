package org.binroute.model.roads;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.binroute.model.GeoPosition;

/**
 * How a truck comes to face the other way, where the map offers it nothing.
 *
 * @param minutes the time to turn round
 * @param places further spots with room for that
 * @param reversingMetres how far it may back between a stop and a place to turn
 */
public record Turning(double minutes, List<GeoPosition> places, double reversingMetres) {
    public static final Turning NONE = new Turning(0, List.of(), 0);

    /** A turning place is on the nearest street within this distance. */
    public static final int REACH_METRES = 50;

    /** A truck backs at walking pace, behind a guide. */
    private static final double METRES_A_MINUTE = 5_000 / 60.0;

    public Turning taking(double turnMinutes) {
        return new Turning(turnMinutes, places, reversingMetres);
    }

    /** The network with the turning places that lie on its two-way streets, each of which is reported. */
    public RoadGraph withPlaces(RoadGraph graph, Consumer<GeoPosition> usable) {
        if (places.isEmpty()) {
            return graph;
        }
        Snapper snapper = new Snapper(graph);
        NetworkEditor editor = new NetworkEditor(graph);
        for (GeoPosition place : places) {
            List<Stand> stands = snapper.onStreet(place, REACH_METRES);
            if (stands.size() == 2) {
                stands.forEach(stand -> editor.turn(stand, minutes));
                usable.accept(place);
            }
        }
        return new RoadGraph(editor.finish().build());
    }

    /**
     * Backing out from a stop and backing in to it both come to turning round at the stop itself, with one of the two
     * ways between it and the turning place driven slowly.
     */
    void allowReversing(RoadGraph graph, List<Stand> stands, NetworkEditor editor) {
        if (reversingMetres > 0) {
            stands.stream()
                    .flatMap(stand -> Stream.of(stand, graph.streets().opposite(stand)))
                    .distinct()
                    .forEach(stand -> minutesLost(graph, stand).ifPresent(lost -> editor.turn(stand, minutes + lost)));
        }
    }

    /** Absent unless a two-way street leads straight back to a turning place within the distance. */
    private Optional<Double> minutesLost(RoadGraph graph, Stand stand) {
        StreetGraph streets = graph.streets();
        double metres = 0;
        double lost = 0;
        int back = StreetGraph.reverse(stand.arc());
        for (double part = stand.metres(); ; part = streets.edgeOf(back).metres()) {
            metres += part;
            if (metres > reversingMetres || !graph.isOpen(back) || !graph.isOpen(StreetGraph.reverse(back))) {
                return Optional.empty();
            }
            double driving = graph.network.duration(graph.linkOf(back), 1)
                    / streets.edgeOf(back).metres();
            lost += part * Math.max(0, 1 / METRES_A_MINUTE - driving);
            Set<Integer> exits = graph.exits(back);
            if (exits.contains(StreetGraph.reverse(back)) && exits.size() > 1) {
                return Optional.of(lost);
            }
            if (exits.size() != 1 || exits.contains(StreetGraph.reverse(back))) {
                return Optional.empty();
            }
            back = exits.iterator().next();
        }
    }
}
