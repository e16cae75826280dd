package org.binroute.importer.streets;

import static org.binroute.model.roads.StreetGraph.reverse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Street;
import org.binroute.model.roads.Line;
import org.binroute.model.roads.StreetGraph;
import org.binroute.roads.graph.DrivingRules;

/** Joins the edges of a map into blocks, which every truck can either drive from end to end or not enter. */
final class Blocks {
    private final StreetGraph streets;
    private final List<DrivingRules> trucks;
    private final boolean[] taken;

    private Blocks(StreetGraph streets, List<DrivingRules> trucks) {
        this.streets = streets;
        this.trucks = trucks;
        taken = new boolean[streets.edges().size()];
    }

    /** Each block on which a truck could stop, with the street that it is a part of. */
    static Map<Block, Street> of(StreetGraph streets, List<DrivingRules> trucks) {
        Blocks joiner = new Blocks(streets, trucks);
        Map<Block, Street> blocks = new LinkedHashMap<>();
        for (int arc = 0; arc < streets.arcs(); arc += 2) {
            Street street = streets.street(arc);
            if (street.stopping() && !joiner.taken[arc / 2]) {
                Line line = joiner.through(arc);
                if (line.metres() >= 1) {
                    blocks.put(new Block(street.name(), line), street);
                }
            }
        }
        return blocks;
    }

    private Line through(int arc) {
        taken[arc / 2] = true;
        Deque<Line> lines = new ArrayDeque<>(List.of(streets.line(arc)));
        onward(arc).forEach(next -> lines.addLast(streets.line(next)));
        onward(reverse(arc)).forEach(back -> lines.addFirst(streets.line(reverse(back))));
        return Line.joined(List.copyOf(lines));
    }

    private List<Integer> onward(int start) {
        List<Integer> arcs = new ArrayList<>();
        for (int arc = next(start); arc >= 0; arc = next(arc)) {
            taken[arc / 2] = true;
            arcs.add(arc);
        }
        return arcs;
    }

    /** Negative at the end of a block. A drive that no truck may use makes no junction. */
    private int next(int arc) {
        int[] others = Arrays.stream(streets.arcsOut(streets.head(arc)))
                .filter(out -> out != reverse(arc))
                .filter(out -> trucks.stream().anyMatch(truck -> truck.isOpen(out) || truck.isOpen(reverse(out))))
                .toArray();
        if (others.length != 1
                || taken[others[0] / 2]
                || !streets.street(others[0]).equals(streets.street(arc))) {
            return -1;
        }
        int next = others[0];
        return trucks.stream().allMatch(truck -> truck.runsOn(arc, next) && truck.runsOn(reverse(next), reverse(arc)))
                ? next
                : -1;
    }
}
