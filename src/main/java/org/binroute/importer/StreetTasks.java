package org.binroute.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.importer.PassShares.Part;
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

/** Makes one point of each pass along a block, from all the rows that have a part in it. */
final class StreetTasks {

    private final Fleet fleet;
    private final Notes notes;
    /** The trucks that can collect both kerbs in one pass. */
    private final List<String> eitherSide;

    private final int trucks;
    /** By the name of a street: how many of its blocks have been numbered, in any list. */
    private final Map<String, Integer> numbered = new HashMap<>();

    private final Map<String, Pass> passOfPoint = new HashMap<>();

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
        PassShares shares = new PassShares();
        List<List<Bin>> groups = new ArrayList<>();
        for (Bin bin : bins) {
            Frontage frontage = frontages.apply(bin.row());
            if (frontage.blocks().isEmpty()) {
                groups.add(List.of(bin));
            }
            shares.add(
                    bin,
                    frontage,
                    bin.side() == Side.KERB || allowed(bin, eitherSide).isEmpty());
        }
        Map<Pass, List<Part>> parts = shares.cutToFit(fleet);
        Map<Block, String> labels = labels(parts);
        IdentityHashMap<Bin, Part> made = new IdentityHashMap<>();
        Map<String, Pass> passOfGroup = new HashMap<>();
        List<String> doubled = new ArrayList<>();
        parts.forEach((pass, own) -> {
            String id = (labels.get(pass.block()) + " " + pass.side()).strip();
            passOfGroup.put(id, pass);
            if (isEstimatedTwice(own)) {
                doubled.add(id);
            }
            List<Bin> group = new ArrayList<>();
            for (Part part : own) {
                Bin bin = bin(part, id, pass);
                made.put(bin, part);
                group.add(bin);
            }
            groups.add(group);
        });
        if (!doubled.isEmpty()) {
            notes.warn(table.file() + ": rows without a count of houses overlap, so the waste of each is added on: "
                    + Notes.some(doubled));
        }
        tellLengths(parts.keySet());
        List<ListedPoint> points = new ArrayList<>();
        for (ListedPoint listed : Points.of(table, groups, fleet, notes)) {
            Pass pass = passOfGroup.get(listed.bins().get(0).group());
            points.add(
                    pass == null
                            ? listed
                            : along(
                                    listed,
                                    pass,
                                    listed.bins().stream().map(made::get).toList()));
        }
        return points;
    }

    private static boolean isEstimatedTwice(List<Part> parts) {
        Set<Integer> types = new HashSet<>();
        return parts.stream()
                .filter(part -> !part.frontage().counted())
                .flatMap(part -> part.bin().waste().stream().map(Share::type).distinct())
                .anyMatch(type -> !types.add(type));
    }

    private void tellLengths(Set<Pass> passes) {
        Map<Boolean, Double> kilometres = passes.stream()
                .collect(Collectors.partitioningBy(
                        pass -> pass.kerb() == Hand.NEITHER,
                        Collectors.summingDouble(pass -> pass.block().metres() / 1000)));
        notes.tell(String.format(
                Locale.ROOT,
                "  %.1f km are collected from both kerbs at once, and %.1f km of kerb singly (see \"side\" in the fleet file)",
                kilometres.get(true),
                kilometres.get(false)));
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
                                part -> part.bin().waste().get(0).type(),
                                Collectors.collectingAndThen(Collectors.toList(), PassShares::houses)))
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
