package org.binroute.roads.paths;

import static org.binroute.model.roads.StreetGraph.reverse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.binroute.model.roads.RoadGraph;
import org.binroute.model.roads.Stand;
import org.binroute.model.roads.StreetGraph;
import org.jspecify.annotations.Nullable;

/** Words a path as turns: one wherever the driver has a choice that is not plain, or the street changes. */
final class Directions {
    private static final double BEAR_DEGREES = 25;
    private static final double TURN_DEGREES = 55;

    private final RoadGraph graph;
    private final StreetGraph streets;
    private final List<Integer> arcs = new ArrayList<>();

    /** The steps into which the truck turns round at a stop, as it can only by reversing. */
    private final Map<Integer, Turn.Kind> reversals = new HashMap<>();

    private final List<Turn> turns = new ArrayList<>();
    private double metres;
    private String lastName = "";

    private Directions(RoadGraph graph) {
        this.graph = graph;
        streets = graph.streets();
    }

    /** The turns on the links that lead from one node to another. */
    static List<Turn> along(RoadGraph graph, int from, List<Integer> links, int to) {
        Directions directions = new Directions(graph);
        directions.follow(from, links, to);
        for (int step = 1; step < directions.arcs.size(); step++) {
            directions.pass(step);
        }
        return directions.turns;
    }

    /** The streets of both stops count as well, since a stop on a corner is only a turn from the next street. */
    private void follow(int from, List<Integer> links, int to) {
        facing(from).filter(stand -> stand.millimetres() > 0).ifPresent(stand -> {
            arcs.add(stand.arc());
            metres = -stand.metres();
        });
        for (int link : links) {
            if (graph.arcOf(link) >= 0) {
                arcs.add(graph.arcOf(link));
            } else if (graph.isReversal(link)) {
                reversals.put(
                        arcs.size(), graph.network().to(link) == to ? Turn.Kind.REVERSE_IN : Turn.Kind.REVERSE_OUT);
            }
        }
        facing(to)
                .filter(stand -> arcs.isEmpty() || stand.arc() != arcs.get(arcs.size() - 1))
                .ifPresent(stand -> arcs.add(stand.arc()));
        lastName = arcs.isEmpty() ? "" : name(arcs.get(0));
    }

    private Optional<Stand> facing(int node) {
        List<Stand> stands = graph.stands(node);
        return stands.size() == 1 ? Optional.of(stands.get(0)) : Optional.empty();
    }

    private void pass(int step) {
        int from = arcs.get(step - 1);
        int into = arcs.get(step);
        metres += streets.edgeOf(from).metres();
        if (reversals.containsKey(step)) {
            add(reversals.get(step), name(into), 0, into);
        } else if (isRoundabout(into)) {
            if (!isRoundabout(from) || step == 1) {
                roundabout(step);
            }
        } else if (!isRoundabout(from) || step == 1) {
            Turn.Kind kind = kind(from, into);
            if (kind != null) {
                add(kind, name(into), 0, into);
            }
        }
    }

    private void roundabout(int step) {
        int exit = 0;
        for (int at = step; at + 1 < arcs.size(); at++) {
            if (graph.exits(arcs.get(at)).stream().anyMatch(arc -> !isRoundabout(arc))) {
                exit++;
            }
            if (!isRoundabout(arcs.get(at + 1))) {
                add(Turn.Kind.ROUNDABOUT, name(arcs.get(at + 1)), exit, arcs.get(step));
                return;
            }
        }
        if (!isRoundabout(arcs.get(step - 1))) {
            add(Turn.Kind.ROUNDABOUT, "", 0, arcs.get(step));
        }
    }

    private Turn.@Nullable Kind kind(int from, int into) {
        if (into == reverse(from)) {
            return Turn.Kind.TURN_ROUND;
        }
        double angle = streets.angle(from, into);
        boolean changes = name(into).isEmpty()
                ? streets.street(into).rank() > streets.street(from).rank()
                : !name(into).equals(lastName);
        List<Integer> others = graph.exits(from).stream()
                .filter(other -> other != into && other != reverse(from))
                .toList();
        // Of the other ways on, the one that a driver without instructions would most likely take.
        double rival = straightest(from, others, other -> true);
        // The street that the truck is on may bend away, and then to go straight on is to leave it.
        double own = straightest(from, others, other -> carriesOn(from, other) && !carriesOn(from, into));
        if (Math.abs(angle) >= TURN_DEGREES && (changes || Double.isFinite(rival))) {
            return angle > 0 ? Turn.Kind.RIGHT : Turn.Kind.LEFT;
        }
        if (Math.abs(rival) < Math.abs(angle) + BEAR_DEGREES) {
            return angle > rival ? Turn.Kind.BEAR_RIGHT : Turn.Kind.BEAR_LEFT;
        }
        if (Math.abs(own) < TURN_DEGREES) {
            return angle > own ? Turn.Kind.BEAR_RIGHT : Turn.Kind.BEAR_LEFT;
        }
        return changes || Double.isFinite(own) ? Turn.Kind.STRAIGHT : null;
    }

    /** The least angle into some arcs; infinite if none will do. */
    private double straightest(int from, List<Integer> exits, Predicate<Integer> wanted) {
        return exits.stream()
                .filter(wanted)
                .map(exit -> streets.angle(from, exit))
                .min(Comparator.comparingDouble(Math::abs))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** An unnamed street is known by its class. */
    private boolean carriesOn(int from, int into) {
        return name(into).equals(name(from))
                && (!name(from).isEmpty()
                        || streets.street(into).rank() == streets.street(from).rank());
    }

    private void add(Turn.Kind kind, String street, int exit, int arc) {
        turns.add(new Turn(kind, street, exit, metres, streets.position(new Stand(arc, 0))));
        metres = 0;
        lastName = street;
    }

    private String name(int arc) {
        return streets.street(arc).name();
    }

    private boolean isRoundabout(int arc) {
        return streets.street(arc).roundabout();
    }
}
