package org.binroute.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.importer.fleet.Driving;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.streets.Block;
import org.binroute.importer.streets.Frontage;
import org.binroute.importer.streets.Pass;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Side;
import org.binroute.importer.waste.Share;
import org.binroute.model.Point;
import org.binroute.model.Stretch;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Line;

/** Makes one point of each pass along a block. A street's waste and time are shared by length, and houses' add up. */
final class StreetTasks {
    private static final double SHORTEST_METRES = 20;

    private final Fleet fleet;
    private final Notes notes;
    /** The trucks that can collect both kerbs in one pass. */
    private final List<String> eitherSide;

    private final int trucks;
    /** By the name of a street: how many of its blocks have been numbered, in any list. */
    private final Map<String, Integer> numbered = new HashMap<>();

    private final Map<String, Pass> passOfPoint = new HashMap<>();

    /** One row's part of a pass. */
    private record Part(Bin bin, Frontage frontage, double share, double houses) {
        /** From one fraction of it to another. Rounding the running total loses no house. */
        Part between(double from, double to) {
            return new Part(bin, frontage, share * (to - from), Math.rint(houses * to) - Math.rint(houses * from));
        }
    }

    StreetTasks(Fleet fleet, Notes notes) {
        this.fleet = fleet;
        this.notes = notes;
        List<String> ids = fleet.truckIds();
        trucks = ids.size();
        List<Driving> driving = fleet.driving();
        eitherSide = IntStream.range(0, ids.size())
                .filter(at -> driving.get(at).side() == Side.EITHER)
                .mapToObj(ids::get)
                .toList();
    }

    Map<String, Pass> passOfPoint() {
        return passOfPoint;
    }

    List<ListedPoint> of(Table table, List<Bin> bins, Function<Row, Frontage> frontages) {
        Map<Pass, List<Part>> whole = new LinkedHashMap<>();
        List<List<Bin>> groups = new ArrayList<>();
        for (Bin bin : bins) {
            Frontage frontage = frontages.apply(bin.row());
            if (frontage.blocks().isEmpty()) {
                groups.add(List.of(bin));
            }
            split(bin, frontage, whole);
        }
        Map<Pass, List<Part>> parts = cutToFit(whole);
        Map<Block, String> labels = labels(parts);
        Map<Bin, Part> made = new IdentityHashMap<>();
        Map<String, Pass> passOfGroup = new HashMap<>();
        parts.forEach((pass, own) -> {
            String id = (labels.get(pass.block()) + " " + pass.side()).strip();
            passOfGroup.put(id, pass);
            groups.add(own.stream()
                    .map(part -> {
                        Bin bin = bin(part, id, pass);
                        made.put(bin, part);
                        return bin;
                    })
                    .toList());
        });
        Map<Boolean, Double> kilometres = parts.keySet().stream()
                .collect(Collectors.partitioningBy(pass -> pass.kerb() == Hand.NEITHER, Collectors.summingDouble(pass -> pass.block().metres() / 1000)));
        notes.tell(String.format(
                Locale.ROOT,
                "  %.1f km are collected from both kerbs at once, and %.1f km of kerb singly (see \"side\" in the fleet file)",
kilometres.get(true), kilometres.get(false)));
        return Points.of(table, groups, fleet, notes).stream()
                .map(listed -> Optional.ofNullable(
                                passOfGroup.get(listed.bins().get(0).group()))
                        .map(pass -> along(
                                listed,
                                pass,
                                listed.bins().stream().map(made::get).toList()))
                        .orElse(listed))
                .toList();
    }

    private void split(Bin bin, Frontage frontage, Map<Pass, List<Part>> parts) {
        boolean bothKerbs =
                bin.side() == Side.EITHER && !allowed(bin, eitherSide).isEmpty();
        List<Pass> passes = frontage.passes(!bothKerbs);
        double metres = passes.stream().mapToDouble(StreetTasks::metres).sum();
        Part row = new Part(bin, frontage, 1, frontage.houses());
        double before = 0;
        for (Pass pass : passes) {
            parts.computeIfAbsent(pass, added -> new ArrayList<>())
                    .add(row.between(before / metres, (before + metres(pass)) / metres));
            before += metres(pass);
        }
    }

    /** A truck cannot unload within a point, so a block that would half fill the largest is cut into equal pieces. */
    private Map<Pass, List<Part>> cutToFit(Map<Pass, List<Part>> whole) {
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
            double pieces = Math.ceil(Math.min(2 * Arrays.stream(loads).max().orElse(0), line.metres() / SHORTEST_METRES));
            if (pieces <= 1) {
                cut.computeIfAbsent(pass, added -> new ArrayList<>()).addAll(parts);
                return;
            }
            for (int piece = 0; piece < pieces; piece++) {
                double from = piece / pieces;
                double to = (piece + 1) / pieces;
                Block block = new Block(pass.block().street(), line.part(from * line.metres(), to * line.metres()));
                cut.computeIfAbsent(new Pass(block, pass.kerb()), added -> new ArrayList<>())
                        .addAll(parts.stream().map(part -> part.between(from, to)).toList());
            }
        });
        return cut;
    }

    private static double metres(Pass pass) {
        return Math.max(1, pass.block().metres());
    }

    private static List<String> allowed(Bin bin, List<String> trucks) {
        return bin.trucks().isEmpty()
                ? trucks
                : bin.trucks().stream().filter(trucks::contains).toList();
    }

    /** Such as "Mill Lane #2". */
    private Map<Block, String> labels(Map<Pass, List<Part>> parts) {
        Map<Block, String> labels = new LinkedHashMap<>();
        parts.forEach((pass, own) -> labels.putIfAbsent(pass.block(), street(pass, own.get(0))));
        Map<String, Long> counts =
                labels.values().stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        labels.replaceAll((block, name) -> {
            int number = numbered.merge(name, 1, Integer::sum);
            return number == 1 && counts.getOrDefault(name, 0L) == 1 ? name : name + " #" + number;
        });
        return labels;
    }

    private static String street(Pass pass, Part part) {
        String listed = part.frontage().kerb().isPresent() ? "" : part.bin().name();
        return Stream.of(pass.block().street(), listed)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("Unnamed street");
    }

    private Bin bin(Part part, String id, Pass pass) {
        Bin bin = part.bin();
        boolean limited = pass.kerb() == Hand.NEITHER && eitherSide.size() < trucks;
        return new Bin(
                bin.row(),
                bin.id(),
                street(pass, part),
                id,
                pass.block().middle(),
                bin.waste().stream().map(share -> share.times(part.share())).toList(),
                bin.serviceTime().map(time -> time * part.share()),
                bin.washTime().map(time -> time * part.share()),
                bin.mustWash(),
                bin.hours(),
                limited ? allowed(bin, eitherSide) : bin.trucks(),
                pass.kerb() == Hand.NEITHER ? Side.EITHER : Side.KERB,
                bin.note(),
                bin.visits().times(part.share()));
    }

    private ListedPoint along(ListedPoint listed, Pass pass, List<Part> parts) {
        // Rows for different waste types are the same houses.
        int houses = parts.stream().allMatch(part -> part.frontage().counted())
                ? Collections.max(parts.stream()
                        .collect(Collectors.groupingBy(
                                part -> part.bin().waste().get(0).type(), Collectors.summingInt(part -> (int) part.houses())))
                        .values())
                : 0;
        Point.Builder point = listed.point().toBuilder()
                .street(street(pass, parts.get(0)))
                .side(pass.side().isEmpty() ? null : pass.side())
                .stretch(new Stretch(
                        Math.rint(pass.block().metres()), houses, pass.block().line()));
        if (houses == 0) {
            point.bins();
        }
        passOfPoint.put(listed.id(), pass);
        return new ListedPoint(point.build(), listed.table(), listed.bins(), listed.visits());
    }
}
