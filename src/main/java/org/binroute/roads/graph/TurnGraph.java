package org.binroute.roads.graph;

import static org.binroute.roads.graph.StreetGraph.reverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The turns that one kind of truck may make. They join <em>states</em>: each arc is the state of its own number, and a
 * ban over three or more arcs adds a state for each arc within it, which remembers how the truck came there.
 */
public final class TurnGraph {
    /** The path of a leg is the quickest, but a kilometre more must save this many seconds. */
    private static final double SECONDS_PER_KILOMETRE = 70;

    /** How many times its weight an avoided street counts for when a path is chosen. */
    private static final int AVOIDANCE = 5;

    /** What it weighs to enter a part-time street: more than any way round, so that none is a through route. */
    static final double ENTRY_WEIGHT = 1e7;

    final StreetGraph streets;
    final DrivingRules rules;
    final int[] arcOfState;

    /** The states that may follow each state. */
    final int[][] turns;

    final double[] metres;
    final double[] seconds;
    final double[] weights;

    /** The arcs that are part-time or have a gate that is, which spares all others a look-up. */
    final boolean[] timed;

    public TurnGraph(StreetGraph streets, DrivingRules rules) {
        this.streets = streets;
        this.rules = rules;
        int arcs = streets.arcs();
        metres = new double[arcs];
        seconds = new double[arcs];
        weights = new double[arcs];
        for (int arc = 0; arc < arcs; arc++) {
            metres[arc] = streets.edgeOf(arc).metres();
            seconds[arc] = rules.millis[arc] / 1000.0;
            weights[arc] = (seconds[arc] + metres[arc] / 1000 * SECONDS_PER_KILOMETRE)
                    * (rules.has(arc, DrivingRules.AVOIDED) ? AVOIDANCE : 1);
        }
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

    public StreetGraph streets() {
        return streets;
    }

    public DrivingRules rules() {
        return rules;
    }

    /** The arcs that the truck can enter from an arc, turn restrictions aside. */
    public int[] exits(int arc) {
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

    boolean entersPartTime(int arc, int next) {
        return (timed[arc] || timed[next]) && !rules.partTime.entered(arc, next).isEmpty();
    }

    /** The seconds that it takes to go from an arc to the next. */
    double turning(int arc, int next) {
        return next == reverse(arc) ? rules.turnMillis / 1000.0 : 0;
    }

    /** The same as {@link #turns}, without part-time streets and gates. */
    int[][] turnsAtAllHours() {
        int[][] open = new int[turns.length][];
        Arrays.setAll(
                open,
                state -> Arrays.stream(turns[state])
                        .filter(next -> !rules.partTime.streets().containsKey(arcOfState[next])
                                && !entersPartTime(arcOfState[state], arcOfState[next]))
                        .toArray());
        return open;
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
