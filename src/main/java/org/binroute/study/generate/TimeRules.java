package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.model.Break;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;

/** Plants breaks and windows round the times of a plan. Lengths are shares of the working day. */
final class TimeRules {
    private static final double LUNCH_EARLIEST = 0.42;
    private static final double LUNCH_LATEST = 0.54;
    private static final double LUNCH_LENGTH = 0.05;
    private static final double SHARE_WITH_WINDOWS = 0.3;
    private static final double WINDOW_WIDTH = 0.2;
    private static final double SITE_MARGIN = 0.01;

    private TimeRules() {}

    static Planted lunchBreak(Planted given) {
        TimeWindow day = workingDay(given);
        TimeWindow start =
                new TimeWindow(day.open() + share(day, LUNCH_EARLIEST), day.open() + share(day, LUNCH_LATEST));
        Break lunch = new Break(start, share(day, LUNCH_LENGTH));
        Stop rest = new Stop.Rest(given.problem().vehicleTypes().get(0).breaks().size());
        return given.withRoutes(given.traces().stream()
                        .map(trace -> resting(trace, rest, start.open()))
                        .toList())
                .withEachType(type -> type.toBuilder()
                        .addBreak(lunch)
                        .maxDuration(type.maxDuration() + lunch.duration())
                        .shift(new TimeWindow(day.open(), day.close() + lunch.duration()))
                        .build());
    }

    private static Route resting(RouteTrace trace, Stop rest, double earliest) {
        List<Stop> stops = new ArrayList<>(trace.route().stops());
        long before =
                trace.steps().stream().filter(step -> step.arrival() < earliest).count();
        if (before <= stops.size()) {
            stops.add((int) before, rest);
        }
        return trace.route().withStops(stops);
    }

    /** Each visit gets a window. With {@code twice}, its width is shared between two windows that lie half a day apart. */
    static Planted pointWindows(Planted given, Draws draws, boolean twice) {
        TimeWindow day = workingDay(given);
        double width = share(day, twice ? WINDOW_WIDTH / 2 : WINDOW_WIDTH);
        double halfDay = share(day, 0.5);
        Map<String, List<Double>> starts = serviceStarts(given);
        List<Point> points = new ArrayList<>();
        for (Point point : given.problem().points()) {
            Point.Builder changed = point.toBuilder();
            if (!point.hasHours() && draws.chance(SHARE_WITH_WINDOWS)) {
                for (double start : starts.getOrDefault(point.id(), List.of())) {
                    double open = Math.max(day.open(), Math.floor(start) - Math.floor(draws.real(0, width)));
                    changed.addTimeWindow(new TimeWindow(open, open + width));
                    if (twice) {
                        double other = open < day.open() + halfDay ? open + halfDay : open - halfDay;
                        changed.addTimeWindow(new TimeWindow(other, other + width));
                    }
                }
            }
            points.add(changed.build());
        }
        return withShift(given, day).with(problem -> problem.points(points));
    }

    /** A site is open from its first visit to its last, except in the longest gap between two visits. */
    static Planted siteHours(Planted given) {
        TimeWindow day = workingDay(given);
        Map<String, List<Double>> starts = serviceStarts(given);
        List<SeparationSite> sites = new ArrayList<>();
        for (SeparationSite site : given.problem().separationSites()) {
            List<Double> visits = starts.getOrDefault(site.id(), List.of(day.open())).stream()
                    .sorted()
                    .toList();
            sites.add(site.toBuilder()
                    .timeWindowsByDay(null)
                    .timeWindows(hours(visits, day))
                    .build());
        }
        return withShift(given, day).with(problem -> problem.separationSites(sites));
    }

    private static List<TimeWindow> hours(List<Double> visits, TimeWindow day) {
        int beforeGap = 0;
        int afterGap = 0;
        for (int visit = 1; visit < visits.size(); visit++) {
            if (visits.get(visit) - visits.get(visit - 1) > visits.get(afterGap) - visits.get(beforeGap)) {
                beforeGap = visit - 1;
                afterGap = visit;
            }
        }
        return List.of(
                spanning(visits.get(0), visits.get(beforeGap), day),
                spanning(visits.get(afterGap), visits.get(visits.size() - 1), day));
    }

    private static TimeWindow spanning(double first, double last, TimeWindow day) {
        double margin = share(day, SITE_MARGIN);
        return new TimeWindow(Math.max(day.open(), Math.floor(first) - margin), Math.ceil(last) + margin);
    }

    private static Map<String, List<Double>> serviceStarts(Planted given) {
        Map<String, List<Double>> starts = new HashMap<>();
        for (RouteTrace trace : given.traces()) {
            for (Step step : trace.steps()) {
                step.place()
                        .ifPresent(place -> starts.computeIfAbsent(place.id(), id -> new ArrayList<>())
                                .add(step.start()));
            }
        }
        return starts;
    }

    /** Without an end to the shift, a truck could avoid a break or a closed hour by leaving late. */
    private static Planted withShift(Planted given, TimeWindow day) {
        return given.withEachType(type -> type.toBuilder().shift(day).build());
    }

    private static TimeWindow workingDay(Planted given) {
        TimeWindow shift = given.problem().vehicleTypes().get(0).shift();
        double limit = Math.min(
                shift.close(),
                shift.open() + given.problem().vehicleTypes().get(0).maxDuration());
        double lastReturn =
                given.traces().stream().mapToDouble(RouteTrace::end).max().orElseThrow();
        return new TimeWindow(shift.open(), Math.ceil(Math.max(lastReturn, Double.isFinite(limit) ? limit : 0)));
    }

    private static double share(TimeWindow day, double share) {
        return Math.ceil(share * (day.close() - day.open()));
    }
}
