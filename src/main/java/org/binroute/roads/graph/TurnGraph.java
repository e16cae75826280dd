package org.binroute.roads.graph;

import static org.binroute.model.roads.NetworkEditor.rounded;
import static org.binroute.model.roads.StreetGraph.reverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Hours;
import org.binroute.model.roads.RoadGraph;
import org.binroute.model.roads.StreetGraph;

/**
 * The turns that one kind of truck may make. They join <em>states</em>: each arc is the state of its own number, and a
 * ban over three or more arcs adds a state for each arc within it, which remembers how the truck came there.
 */
public final class TurnGraph {
    /** The path of a leg is the quickest, but a kilometre more must save this many seconds. */
    private static final double SECONDS_PER_KILOMETRE = 70;

    /** How many times its weight an avoided street counts for when a path is chosen. */
    private static final int AVOIDANCE = 5;

    /** A truck that bends more than this across the oncoming lane has turned. */
    private static final double CROSSING_DEGREES = 45;

    private final StreetGraph streets;
    private final DrivingRules rules;
    private final int[] arcOfState;

    /** The states that may follow each state. */
    private final int[][] turns;

    /** The arcs that are part-time or have a gate that is, which spares all others a look-up. */
    private final boolean[] timed;

    public TurnGraph(StreetGraph streets, DrivingRules rules) {
        this.streets = streets;
        this.rules = rules;
        int arcs = streets.arcs();
        timed = new boolean[arcs];
        rules.partTime.streets().keySet().forEach(arc -> timed[arc] = true);
        for (int arc : rules.partTime.gates().keySet()) {
            timed[arc] = true;
            timed[reverse(arc)] = true;
        }
        Bans bans = new Bans(rules.bans, arcs);
        arcOfState = new int[arcs + bans.histories.size()];
        turns = new int[arcOfState.length][];
        for (int state = 0; state < turns.length; state++) {
            List<Integer> history = state < arcs ? List.of(state) : bans.histories.get(state - arcs);
            arcOfState[state] = history.get(history.size() - 1);
            turns[state] = bans.statesAfter(history, exits(arcOfState[state]));
        }
    }

    /**
     * A link for each open state, in their order, and then those for turns. Distances are kilometres, durations minutes
     * and weights hours.
     *
     * @param timeFactor multiplies the durations
     */
    public Network network(double timeFactor) {
        Network.Builder network = Network.builder();
        int[] open = IntStream.range(0, turns.length)
                .filter(state -> rules.isOpen(arcOfState[state]))
                .toArray();
        int[] entries = new int[turns.length];
        Arrays.stream(open).flatMap(state -> Arrays.stream(turns[state])).forEach(next -> entries[next]++);
        // A free turn needs no link where it is the only way on from one state, or the only way into the next.
        int[] start = new int[turns.length];
        int[] end = new int[turns.length];
        Arrays.fill(start, -1);
        IntPredicate runsOn = state -> turns[state].length == 1 && isFree(state, turns[state][0]);
        for (int state : open) {
            if (!runsOn.test(state)) {
                end[state] = addNode(network, streets.line(arcOfState[state]).end());
                Arrays.stream(turns[state])
                        .filter(next -> entries[next] == 1 && isFree(state, next))
                        .forEach(next -> start[next] = end[state]);
            }
        }
        for (int state : open) {
            start[state] = start[state] >= 0
                    ? start[state]
                    : addNode(network, streets.line(arcOfState[state]).start());
        }
        for (int state : open) {
            end[state] = runsOn.test(state) ? start[turns[state][0]] : end[state];
            addStreet(network, arcOfState[state], start[state], end[state], timeFactor);
        }
        for (int state : open) {
            for (int next : turns[state]) {
                if (end[state] != start[next]) {
                    addTurn(network, arcOfState[state], arcOfState[next], end[state], start[next], timeFactor);
                }
            }
        }
        return network.build();
    }

    private static int addNode(Network.Builder network, GeoPosition at) {
        int node = network.addNode(null);
        network.position(node, at.lat(), at.lon());
        return node;
    }

    private void addStreet(Network.Builder network, int arc, int from, int to, double timeFactor) {
        double kilometres = streets.edgeOf(arc).metres() / 1000;
        double seconds = rules.millis[arc] / 1000.0;
        double weight =
                (seconds + kilometres * SECONDS_PER_KILOMETRE) * (rules.has(arc, DrivingRules.AVOIDED) ? AVOIDANCE : 1);
        network.addLink(
                null, from, to, rounded(kilometres), rounded(seconds * timeFactor / 60), rounded(weight / 3600));
        Optional<Hours> hours = Optional.ofNullable(rules.partTime.streets().get(arc));
        network.along(
                hours.isEmpty() ? streets.street(arc) : Hours.on(streets.street(arc), hours),
                streets.line(arc).innerCoordinates());
    }

    /** Entering a part-time street or gate is the last resort, so that none is a through route. */
    private void addTurn(Network.Builder network, int arc, int next, int from, int to, double timeFactor) {
        double seconds = seconds(arc, next);
        double weight = seconds / 3600 + (entersPartTime(arc, next) ? RoadGraph.LAST_RESORT : 0);
        network.addLink(null, from, to, 0, rounded(seconds * timeFactor / 60), rounded(weight));
        Optional<Hours> gate = timed[arc] || timed[next] ? rules.partTime.gate(arc, next) : Optional.empty();
        if (gate.isPresent()) {
            network.along(Hours.on(streets.street(next), gate));
        }
    }

    private boolean isFree(int state, int next) {
        return seconds(arcOfState[state], arcOfState[next]) == 0
                && !entersPartTime(arcOfState[state], arcOfState[next]);
    }

    /** The arcs that the truck can enter from an arc, turn restrictions aside. */
    private int[] exits(int arc) {
        if (!rules.isOpen(arc)) {
            return new int[0];
        }
        int[] around = streets.arcsOut(streets.head(arc));
        int[] exits = new int[around.length];
        int count = 0;
        boolean deadEnd = true;
        for (int next : around) {
            if (next != reverse(arc) && rules.isOpen(next) && !rules.isBarred(arc, next)) {
                exits[count++] = next;
                deadEnd &= entersPartTime(arc, next);
            }
        }
        if (rules.isOpen(reverse(arc)) && (deadEnd || rules.has(arc, DrivingRules.TURNING_PLACE))) {
            exits[count++] = reverse(arc);
        }
        return Arrays.copyOf(exits, count);
    }

    private boolean entersPartTime(int arc, int next) {
        return (timed[arc] || timed[next]) && rules.partTime.isEntered(arc, next);
    }

    /** The time that it takes to go from an arc to the next. */
    private double seconds(int arc, int next) {
        if (next == reverse(arc)) {
            return rules.turns.roundSeconds();
        }
        return rules.turns.acrossSeconds() > 0 && crossesTraffic(arc, next) ? rules.turns.acrossSeconds() : 0;
    }

    /** A turn away from the kerb at a junction, out of or into a street that has traffic both ways. */
    private boolean crossesTraffic(int arc, int next) {
        double fromKerb = streets.angle(arc, next) * (rules.turns.traffic() == Hand.LEFT ? 1 : -1);
        return fromKerb > CROSSING_DEGREES
                && streets.arcsOut(streets.head(arc)).length > 2
                && (rules.isOpen(reverse(arc)) || rules.isOpen(reverse(next)))
                && !streets.street(arc).roundabout()
                && !streets.street(next).roundabout();
    }

    /** Finds banned sequences in a path as Aho and Corasick find words in a text. */
    private static final class Bans {
        private final Set<List<Integer>> banned;
        private final boolean[] startsBan;
        private final List<List<Integer>> histories = new ArrayList<>();
        private final Map<List<Integer>, Integer> stateOfHistory = new HashMap<>();

        Bans(List<List<Integer>> bans, int arcs) {
            banned = new HashSet<>(bans);
            startsBan = new boolean[arcs];
            for (List<Integer> ban : bans) {
                startsBan[ban.get(0)] = true;
                for (int length = 2; length < ban.size(); length++) {
                    if (stateOfHistory.putIfAbsent(ban.subList(0, length), arcs + histories.size()) == null) {
                        histories.add(ban.subList(0, length));
                    }
                }
            }
        }

        int[] statesAfter(List<Integer> history, int[] exits) {
            if (!startsBan[history.get(0)]) {
                return exits;
            }
            int[] states = new int[exits.length];
            int count = 0;
            for (int exit : exits) {
                List<Integer> path = new ArrayList<>(history);
                path.add(exit);
                int state = exit;
                boolean allowed = true;
                for (int start = path.size() - 2; start >= 0; start--) {
                    List<Integer> ending = path.subList(start, path.size());
                    allowed &= !banned.contains(ending);
                    state = stateOfHistory.getOrDefault(ending, state);
                }
                if (allowed) {
                    states[count++] = state;
                }
            }
            return Arrays.copyOf(states, count);
        }
    }
}
