package org.binroute.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.streets.Block;
import org.binroute.importer.streets.Frontage;
import org.binroute.importer.streets.Pass;
import org.binroute.importer.waste.Share;
import org.binroute.model.roads.Line;

/** Shares rows among the passes that collect them, by length. */
final class PassShares {
    private static final double SHORTEST_METRES = 20;

    private final Map<Pass, List<Part>> whole = new LinkedHashMap<>();

    /** One row's part of a pass. */
    record Part(Bin bin, Frontage frontage, double share, double houses) {
        /** From one fraction of it to another. Rounding the running total loses no house. */
        Part between(double from, double to) {
            return new Part(bin, frontage, share * (to - from), Math.rint(houses * to) - Math.rint(houses * from));
        }
    }

    void add(Bin bin, Frontage frontage, boolean kerbAtATime) {
        List<Pass> passes = frontage.passes(kerbAtATime);
        double metres = passes.stream().mapToDouble(PassShares::metres).sum();
        Part row = new Part(bin, frontage, 1, frontage.houses());
        double before = 0;
        for (Pass pass : passes) {
            whole.computeIfAbsent(pass, added -> new ArrayList<>())
                    .add(row.between(before / metres, (before + metres(pass)) / metres));
            before += metres(pass);
        }
    }

    private static double metres(Pass pass) {
        return Math.max(1, pass.block().metres());
    }

    /** A truck cannot unload within a point, so a block that would half fill the largest is cut into equal pieces. */
    Map<Pass, List<Part>> cutToFit(Fleet fleet) {
        double[] room = fleet.greatestCompartments();
        int days = Math.max(1, fleet.cycle().names().size());
        Map<Pass, List<Part>> cut = new LinkedHashMap<>();
        whole.forEach((pass, parts) -> {
            double[] loads = new double[room.length];
            for (Part part : parts) {
                for (Share share : part.bin().waste()) {
                    double most = share.perDay() ? Math.min(share.capacity(), share.amount() * days) : share.amount();
                    loads[share.type()] += room[share.type()] > 0 ? part.share() * most / room[share.type()] : 0;
                }
            }
            Line line = pass.block().course();
            double pieces =
                    Math.ceil(Math.min(2 * Arrays.stream(loads).max().orElse(0), line.metres() / SHORTEST_METRES));
            if (pieces <= 1) {
                cut.computeIfAbsent(pass, added -> new ArrayList<>()).addAll(parts);
                return;
            }
            for (int piece = 0; piece < pieces; piece++) {
                double from = piece / pieces;
                double to = (piece + 1) / pieces;
                Block block = new Block(pass.block().street(), line.part(from * line.metres(), to * line.metres()));
                cut.computeIfAbsent(new Pass(block, pass.kerb()), added -> new ArrayList<>())
                        .addAll(parts.stream()
                                .map(part -> part.between(from, to))
                                .toList());
            }
        });
        return cut;
    }
}
