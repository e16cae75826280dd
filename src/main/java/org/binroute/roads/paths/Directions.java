package org.binroute.roads.paths;

import static org.binroute.roads.graph.StreetGraph.reverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.model.roads.Ground;
import org.binroute.roads.graph.Router;
import org.binroute.roads.graph.Stand;
import org.binroute.roads.graph.StreetGraph;
import org.binroute.roads.graph.TurnGraph;
import org.jspecify.annotations.Nullable;

/** Words a path as turns: one wherever the driver has a choice that is not plain, or the street's name changes. */
final class Directions {
    /** A street's heading at a junction is taken over this length, to smooth out the corner itself. */
    private static final double SIGHT_METRES = 15;

    private static final double BEAR_DEGREES = 25;
    private static final double TURN_DEGREES = 55;

    private final TurnGraph graph;
    private final StreetGraph streets;
    private final List<Integer> arcs;
    private final List<Turn> turns = new ArrayList<>();
    private double metres;
    private String lastName;

    private Directions(TurnGraph graph, Router.Path path) {
        this.graph = graph;
        streets = graph.streets();
        arcs = path.arcs();
        metres = -path.from().metres();
        lastName = name(arcs.get(0));
    }

    static List<Turn> along(TurnGraph graph, Router.Path path) {
        Directions directions = new Directions(graph, path);
        for (int step = 1; step < path.arcs().size(); step++) {
            directions.pass(step);
        }
        return directions.turns;
    }

    private void pass(int step) {
        int from = arcs.get(step - 1);
        int into = arcs.get(step);
        metres += streets.edgeOf(from).metres();
        if (isRoundabout(into)) {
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
            if (Arrays.stream(graph.exits(arcs.get(at))).anyMatch(arc -> !isRoundabout(arc))) {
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
        double angle = angle(from, into);
        boolean renamed = !name(into).isEmpty() && !name(into).equals(lastName);
        // Of the other ways on, the one that a driver without instructions would most likely take.
        double rival = Double.POSITIVE_INFINITY;
        for (int other : graph.exits(from)) {
            if (other != into && other != reverse(from) && Math.abs(angle(from, other)) < Math.abs(rival)) {
                rival = angle(from, other);
            }
        }
        if (Math.abs(angle) >= TURN_DEGREES && (renamed || Double.isFinite(rival))) {
            return angle > 0 ? Turn.Kind.RIGHT : Turn.Kind.LEFT;
        }
        if (Math.abs(rival) < Math.abs(angle) + BEAR_DEGREES) {
            return angle > rival ? Turn.Kind.BEAR_RIGHT : Turn.Kind.BEAR_LEFT;
        }
        return renamed ? Turn.Kind.STRAIGHT : null;
    }

    private double angle(int from, int into) {
        double in = streets.heading(reverse(from), 0, SIGHT_METRES) + 180;
        return Ground.turn(in, streets.heading(into, 0, SIGHT_METRES));
    }

    private void add(Turn.Kind kind, String street, int exit, int arc) {
        turns.add(new Turn(kind, street, exit, metres, streets.position(new Stand(arc, 0))));
        metres = 0;
        lastName = street;
    }

    private String name(int arc) {
        return streets.edgeOf(arc).street().name();
    }

    private boolean isRoundabout(int arc) {
        return streets.edgeOf(arc).street().roundabout();
    }
}
