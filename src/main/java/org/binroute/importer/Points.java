package org.binroute.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.binroute.importer.fleet.BinDefaults;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Assumptions;
import org.binroute.importer.value.DailyHours;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Times;
import org.binroute.importer.visit.VisitRules;
import org.binroute.importer.waste.Share;
import org.binroute.model.Limits;
import org.binroute.model.Point;
import org.jspecify.annotations.Nullable;

/** Makes one point of each group of rows: amounts and times add up, and every row's rules hold. */
final class Points {
    private final Table table;
    private final Fleet fleet;
    private final BinDefaults defaults;
    private final VisitRules usualVisits;
    private final Optional<DailyHours> usualHours;
    private final Assumptions assumptions = new Assumptions();

    private Points(Table table, Fleet fleet) {
        this.table = table;
        this.fleet = fleet;
        defaults = fleet.defaults();
        usualVisits = VisitRules.defaults(fleet);
        usualHours = defaults.field("timeWindows").flatMap(fleet::timeWindows);
    }

    static List<ListedPoint> of(Table table, List<List<Bin>> groups, Fleet fleet, Notes notes) {
        if (groups.size() > Limits.MAX_POINTS) {
            throw table.error(groups.size() + " points are more than the limit of " + Limits.MAX_POINTS
                    + "; split the list with --where, or join rows with --group-within");
        }
        Points maker = new Points(table, fleet);
        List<ListedPoint> points = new ArrayList<>();
        Map<String, Row> rowsById = new HashMap<>();
        List<String> parted = new ArrayList<>();
        for (List<Bin> group : groups) {
            List<List<Bin>> parts = maker.byVisits(group);
            if (parts.size() > 1) {
                parted.add(id(group));
            }
            for (int at = 0; at < parts.size(); at++) {
                List<Bin> part = parts.get(at);
                String id = at > 0 && id(part).equals(id(group)) ? id(part) + " (" + (at + 1) + ")" : id(part);
                Row earlier = rowsById.put(id, part.get(0).row());
                if (earlier != null) {
                    throw table.error(
                            part.get(0).row(),
                            "the id \"" + id + "\" is also on " + earlier.place() + "; join such rows with --group-by"
                                    + " HEADING, or number the points afresh with --column id=");
                }
                points.add(maker.point(id, part));
                maker.assumptions.next();
            }
        }
        maker.assumptions.tell("point", notes);
        if (!parted.isEmpty()) {
            notes.tell("  bins that are emptied on other days or rounds are points of their own, at "
                    + Notes.some(parted));
        }
        return points;
    }

    private static String id(List<Bin> group) {
        return group.get(0).group().isEmpty() ? group.get(0).id() : group.get(0).group();
    }

    /** Every visit empties a whole point, so glass once a week cannot be one with residual waste three times. */
    private List<List<Bin>> byVisits(List<Bin> group) {
        List<List<Bin>> parts = new ArrayList<>();
        List<VisitRules> rules = new ArrayList<>();
        for (Bin bin : group) {
            VisitRules own = bin.visits().isSilent() ? usualVisits : bin.visits();
            int at = 0;
            while (at < parts.size() && !rules.get(at).goesWith(own)) {
                at++;
            }
            if (at == parts.size()) {
                parts.add(new ArrayList<>());
                rules.add(own);
            }
            parts.get(at).add(bin);
            rules.set(at, rules.get(at).and(own));
        }
        return parts;
    }

    private ListedPoint point(String id, List<Bin> group) {
        List<Share> shares = group.stream().flatMap(bin -> bin.waste().stream()).toList();
        boolean washing = fleet.root().field("washing").isPresent();
        Point.Builder point = Point.builder(id)
                .name(group.stream()
                        .map(Bin::name)
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElse(null))
                .geoPosition(Globe.median(group.stream().map(Bin::position).toList()))
                .serviceTime(time(group, Bin::serviceTime, "emptying", "serviceTime", defaults.serviceTime()))
                .washTime(washing ? time(group, Bin::washTime, "washing", "washTime", defaults.washTime()) : 0)
                .mustWash(group.stream().anyMatch(Bin::mustWash))
                .allowedVehicleTypes(commonTrucks(table, group))
                .bins(binCounts(shares))
                .note(note(group));
        hours(group).ifPresent(hours -> hours.into(point));
        VisitRules visits =
                group.stream().map(Bin::visits).reduce(VisitRules::and).orElseThrow();
        point.priority(visits.priority().orElse(0))
                .skipCost(visits.skipCost().orElse(null))
                .washFrequency(visits.washFrequency().orElse(0));
        boolean limited = addWaste(point, group.get(0).row(), shares);
        addDays(point, visits, limited, shares.stream().anyMatch(Share::isMeasured));
        return new ListedPoint(point.build(), table, group, visits);
    }

    /** Returns whether the point's bins can overflow. {@code Sensors} settles the waste of those whose fill is known. */
    private boolean addWaste(Point.Builder point, Row row, List<Share> shares) {
        if (shares.stream().noneMatch(Share::perDay)) {
            point.waste(byType(shares, Share::amount));
            return false;
        }
        if (shares.stream().anyMatch(share -> !share.perDay() && share.amount() > 0)) {
            throw table.error(
                    row, "some of this point's waste is given for a day and some for a visit; give all in one way");
        }
        if (shares.stream().anyMatch(Share::isMeasured)) {
            point.waste(byType(shares, Share::amount));
            return true;
        }
        point.wastePerDay(byType(shares, Share::amount));
        if (shares.stream().allMatch(share -> Double.isInfinite(share.capacity()))) {
            return false;
        }
        // Bins of unknown size get room for a whole cycle.
        int days = fleet.cycle().names().size();
        point.binCapacity(byType(
                shares, share -> Double.isInfinite(share.capacity()) ? share.amount() * days : share.capacity()));
        return true;
    }

    private double[] byType(List<Share> shares, ToDoubleFunction<Share> figure) {
        double[] sums = new double[fleet.types().kinds().size()];
        shares.forEach(share -> sums[share.type()] += figure.applyAsDouble(share));
        return Arrays.stream(sums).map(Numbers::tidy).toArray();
    }

    /** The first that applies: today's days if they are kept, the list's rules, today's frequency, the fleet file. */
    private void addDays(Point.Builder point, VisitRules visits, boolean limited, boolean measured) {
        Set<Integer> today = fleet.cycle().isGiven() ? visits.days() : Set.of();
        if (defaults.keepDays() && !today.isEmpty()) {
            point.patterns(List.of(fleet.cycle().names(today)));
        } else if (visits.frequency().isPresent() || !visits.patterns().isEmpty()) {
            apply(point, visits);
        } else if (!today.isEmpty() && !limited) {
            assumptions.add("as many visits as today, on days that the solver chooses", "keepDays");
            point.frequency(today.size());
        } else {
            apply(point, usualVisits);
            if (fleet.cycle().isGiven() && !measured) {
                assumptions.add(usualDays(limited), usualVisits.patterns().isEmpty() ? "frequency" : "patterns");
            }
        }
    }

    private static void apply(Point.Builder point, VisitRules visits) {
        point.frequency(visits.frequency().orElse(null))
                .patterns(visits.patterns().isEmpty() ? null : visits.patterns());
    }

    private String usualDays(boolean limited) {
        if (!usualVisits.patterns().isEmpty()) {
            return "visits on one of " + usualVisits.patterns();
        }
        return limited && usualVisits.frequency().isEmpty()
                ? "as many visits as keep the bins from overflowing"
                : Notes.count(usualVisits.frequency().orElse(1), "visit") + " in a cycle";
    }

    private double time(
            List<Bin> group, Function<Bin, Optional<Double>> time, String task, String field, double usual) {
        return group.stream()
                .map(time)
                .flatMap(Optional::stream)
                .reduce(Double::sum)
                .map(Numbers::tidy)
                .orElseGet(() -> {
                    assumptions.add(task + " takes " + Times.lengthText(usual), field);
                    return usual;
                });
    }

    private Optional<DailyHours> hours(List<Bin> group) {
        DailyHours common = null;
        for (Bin bin : group) {
            DailyHours own = bin.hours().orElse(null);
            if (own != null) {
                boolean open = common != null && !common.isNever() && !own.isNever();
                common = common == null ? own : common.and(own);
                if (open && common.isNever()) {
                    throw table.error(bin.row(), "its hours have no moment in common with the rest of its group");
                }
            }
        }
        return Optional.ofNullable(common).or(() -> {
            usualHours.ifPresent(hours -> assumptions.add("the hours are " + hours, "timeWindows"));
            return usualHours;
        });
    }

    /** Empty unless every row counts its bins, since a driver would trust a number that is too low. */
    private int[] binCounts(List<Share> shares) {
        return shares.stream().anyMatch(share -> share.bins() == 0 && share.amount() > 0)
                ? new int[0]
                : Arrays.stream(byType(shares, Share::bins))
                        .mapToInt(count -> (int) Math.ceil(count))
                        .toArray();
    }

    private static @Nullable String note(List<Bin> group) {
        String joined = group.stream()
                .map(Bin::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        return joined.isEmpty() ? null : joined;
    }

    private static @Nullable List<String> commonTrucks(Table table, List<Bin> group) {
        List<String> common = null;
        for (Bin bin : group) {
            if (!bin.trucks().isEmpty()) {
                common = common == null
                        ? bin.trucks()
                        : common.stream().filter(bin.trucks()::contains).toList();
                if (common.isEmpty()) {
                    throw table.error(bin.row(), "it allows no truck that the rest of its group allows");
                }
            }
        }
        return common;
    }
}
