package org.binroute.roads.osrm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Approach;
import org.binroute.model.roads.Ground;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Snapper;

/**
 * Finds the directions in which a truck can stand at each place. A server does not tell which way a road runs, so each
 * place is tried with four bearings. One that does not suit the nearest road moves the place to another.
 */
final class OsrmApproaches {
    /** Askew, so that the streets of a square or diagonal grid do not lie on the border between two. */
    private static final List<Integer> BEARINGS = List.of(10, 100, 190, 280);

    /** A server rounds positions to about a tenth of a metre. */
    private static final double SAME_SPOT_METRES = 0.3;

    private final TableService service;

    OsrmApproaches(TableService service) {
        this.service = service;
    }

    List<List<Approach>> of(List<GeoPosition> places, int depots) {
        List<Approach> nearest =
                snap(places.stream()
                                .map(place -> at(place, MissingNode.getInstance()))
                                .toList())
                        .stream()
                        .map(Optional::orElseThrow)
                        .toList();
        List<BitSet> suits =
                BEARINGS.stream().map(bearing -> suited(nearest, bearing)).toList();
        boolean heedsBearings = suits.stream().anyMatch(suited -> suited.cardinality() < places.size());
        List<List<Approach>> approaches = new ArrayList<>();
        for (int place = 0; place < places.size(); place++) {
            Approach free = nearest.get(place);
            List<Approach> directed = heedsBearings && place >= depots ? directed(free, suits, place) : List.of();
            if (free.metresFromRoad() > Snapper.REACH_METRES) {
                // A server takes a place to the edge of its map, however far that is.
                approaches.add(List.of());
            } else {
                approaches.add(directed.isEmpty() ? List.of(free) : directed);
            }
        }
        return approaches;
    }

    /** The places that stay at their spots with a bearing. */
    private BitSet suited(List<Approach> nearest, int bearing) {
        List<Optional<Approach>> moved =
                snap(nearest.stream().map(free -> facing(free, bearing)).toList());
        BitSet suited = new BitSet();
        for (int place = 0; place < nearest.size(); place++) {
            GeoPosition spot = nearest.get(place).spot();
            suited.set(
                    place,
                    moved.get(place)
                            .filter(found -> Ground.metres(spot, found.spot()) <= SAME_SPOT_METRES)
                            .isPresent());
        }
        return suited;
    }

    /** Two opposite bearings on a two-way street, and otherwise one. At a bend or a junction more may suit. */
    private static List<Approach> directed(Approach free, List<BitSet> suits, int place) {
        List<Integer> suited = IntStream.range(0, BEARINGS.size())
                .filter(index -> suits.get(index).get(place))
                .mapToObj(BEARINGS::get)
                .toList();
        for (int bearing : suited) {
            if (suited.contains(bearing + 180)) {
                return List.of(facing(free, bearing), facing(free, bearing + 180));
            }
        }
        return suited.isEmpty() ? List.of() : List.of(facing(free, suited.get(0)));
    }

    private static Approach facing(Approach free, int bearing) {
        Hand side = Hand.of(free.spot(), bearing, free.place());
        return new Approach(free.place(), free.spot(), bearing, side, free.street());
    }

    /** Where the server puts each place; absent where it finds no road with the bearing, or takes no bearings. */
    private List<Optional<Approach>> snap(List<Approach> places) {
        List<Optional<Approach>> snapped = new ArrayList<>();
        while (snapped.size() < places.size()) {
            int first = snapped.size();
            snapped.addAll(snapSome(places.subList(first, first + Math.min(places.size() - first, service.room()))));
        }
        return snapped;
    }

    /** Gives nothing if the request was too long. */
    private List<Optional<Approach>> snapSome(List<Approach> places) {
        List<Approach> sent = places.size() == 1 ? List.of(places.get(0), places.get(0)) : places;
        JsonNode reply = service.table(sent, places.size(), sent.size() - 1).orElse(null);
        if (reply == null) {
            return List.of();
        }
        String code = reply.path("code").asText();
        if (places.get(0).hasHeading() && code.equals("NoSegment") && places.size() > 1) {
            List<Optional<Approach>> halves = snap(places.subList(0, places.size() / 2));
            halves.addAll(snap(places.subList(places.size() / 2, places.size())));
            return halves;
        }
        if (places.get(0).hasHeading() && code.matches("NoSegment|NoTable|Invalid.*|NotImplemented")) {
            return places.stream().map(place -> Optional.<Approach>empty()).toList();
        }
        JsonNode waypoints = service.accepted(reply).path("sources");
        return IntStream.range(0, places.size())
                .mapToObj(index -> Optional.of(at(places.get(index).place(), waypoints.path(index))))
                .toList();
    }

    private static Approach at(GeoPosition place, JsonNode waypoint) {
        JsonNode location = waypoint.path("location");
        GeoPosition spot = new GeoPosition(
                location.path(1).asDouble(place.lat()), location.path(0).asDouble(place.lon()));
        return new Approach(
                place,
                spot,
                Approach.ANY_HEADING,
                Hand.NEITHER,
                waypoint.path("name").asText(""));
    }
}
