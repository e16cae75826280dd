package org.binroute.network;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Chains;
import org.binroute.network.graph.Dijkstra;
import org.binroute.network.graph.Ways;
import org.binroute.network.graph.Workers;

/** The ways from each exit to the entries nearest to it, in a small hash table for each exit. */
final class NearLegs {
    static final int NONE = -1;

    private static final int SLOT_BITS = 8;
    static final int SLOTS = 1 << SLOT_BITS;
    private static final int KEPT = SLOTS * 5 / 8;

    /** By exit, then slot: the entry, or {@link #NONE}. */
    final int[][] entries;

    /** By measure, then exit, then slot. */
    final double[][][] measures = new double[Ways.SIZE][][];

    NearLegs(Chains chains, Approaches approaches) {
        boolean[] isExit = Approaches.marked(approaches.exit, chains.junctions());
        boolean[] isEntry = Approaches.marked(approaches.entry, chains.junctions());
        int lastMeasure = chains.lastMeasure();
        entries = new int[chains.junctions()][];
        for (int measure = Ways.DISTANCE; measure <= lastMeasure; measure++) {
            measures[measure] = new double[entries.length][];
        }
        new Workers(() -> filler(chains.search(), isExit, isEntry, lastMeasure)).run(0, entries.length);
    }

    /** The slot of an entry in an exit's table, or {@link #NONE}. */
    int find(int exit, int entry) {
        int[] row = entries[exit];
        int slot = slot(row, entry);
        return row[slot] == entry ? slot : NONE;
    }

    private static int slot(int[] row, int entry) {
        int slot = entry * 0x9E3779B9 >>> (Integer.SIZE - SLOT_BITS);
        while (row[slot] != entry && row[slot] != NONE) {
            slot = (slot + 1) & (SLOTS - 1);
        }
        return slot;
    }

    private IntConsumer filler(Dijkstra search, boolean[] isExit, boolean[] isEntry, int lastMeasure) {
        return exit -> {
            if (isExit[exit]) {
                fill(exit, search, isEntry, lastMeasure);
            }
        };
    }

    /** The nearest come first, so they get the slots that are tried first. */
    private void fill(int exit, Dijkstra search, boolean[] isEntry, int lastMeasure) {
        int[] row = new int[SLOTS];
        Arrays.fill(row, NONE);
        entries[exit] = row;
        for (int measure = Ways.DISTANCE; measure <= lastMeasure; measure++) {
            measures[measure][exit] = new double[SLOTS];
        }
        search.start(exit);
        for (int kept = 0, junction = search.next(); kept < KEPT && junction != Dijkstra.NONE; junction = search.next()) {
            if (isEntry[junction]) {
                int slot = slot(row, junction);
                row[slot] = junction;
                for (int measure = Ways.DISTANCE; measure <= lastMeasure; measure++) {
                    measures[measure][exit][slot] = search.measure(junction, measure);
                }
                kept++;
            }
            search.expand(junction);
        }
    }
}
