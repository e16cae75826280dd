package org.binroute.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

    /** One row's part of a pass, from one fraction of the row to another. */
    record Part(Bin bin, Frontage frontage, double from, double to) {
        double share() {
            return to - from;
        }

        Part between(double start, double end) {
            return new Part(bin, frontage, from * (1 - start) + to * start, from * (1 - end) + to * end);
        }
    }

    /** Rows that are shared alike are rounded together, at both ends, so that no house is lost and none are heaped. */
    static int houses(List<Part> parts) {
        record Span(double from, double to) {}
        Map<Span, Double> houses = parts.stream()
                .collect(Collectors.toMap(
                        part -> new Span(part.from(), part.to()),
                        part -> part.frontage().houses(),
                        Double::sum));
        return houses.entrySet().stream()
                .mapToInt(all -> (int) (Math.rint(all.getValue() * all.getKey().to())
                        - Math.rint(all.getValue() * all.getKey().from())))
                .sum();
    }

    void add(Bin bin, Frontage frontage, boolean kerbAtATime) {
        List<Pass> passes = frontage.passes(kerbAtATime);
        double metres = passes.stream().mapToDouble(PassShares::metres).reduce(0, Double::sum);
        double before = 0;
        for (Pass pass : passes) {
            whole.computeIfAbsent(pass, added -> new ArrayList<>())
                    .add(new Part(bin, frontage, before / metres, (before + metres(pass)) / metres));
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
