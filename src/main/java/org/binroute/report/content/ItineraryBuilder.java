package org.binroute.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.model.AsOf;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;
import org.binroute.model.WaterStation;
import org.binroute.report.content.Entry.Kind;
import org.binroute.report.measure.Detour;
import org.binroute.report.measure.Round;
import org.binroute.report.measure.Units;
import org.jspecify.annotations.Nullable;

/** Turns the checker's trace of one route into an {@link Itinerary}. */
final class ItineraryBuilder {
    private final Problem problem;
    private final Cartography cartography;
    private final RouteTrace trace;
    private final double now;
    private final VehicleType type;
    private final Place depot;
    private final TimeScale time;
    private final Map<Step, Detour> detours;
    private final List<Entry> entries = new ArrayList<>();

    private Cartography.@Nullable Stand lastDrawn;
    private double distance;
    private double drivenBeforeBreaks;
    private int calls;
    private int trip = 1;

    ItineraryBuilder(Problem problem, Cartography cartography, RouteTrace trace, @Nullable AsOf asOf) {
        this.problem = problem;
        this.cartography = cartography;
        this.trace = trace;
        now = asOf != null && Objects.equals(asOf.day(), trace.route().day()) ? asOf.time() : Double.NEGATIVE_INFINITY;
        type = problem.vehicleType(trace.route().vehicleType()).orElseThrow();
        depot = problem.place(type.depot()).orElseThrow();
        time = new TimeScale(Units.of(problem).secondsPerUnit());
        detours = Detour.along(problem, trace);
        lastDrawn = cartography.space().locate(depot) == null ? null : new Cartography.Stand(depot, depot.id());
    }

    Itinerary build(int inPlan, int inDay, Round round, FaultMarks faults) {
        entries.add(departure());
        boolean collected = false;
        int last = lastCall();
        Map<Step, List<Remark>> marks = faults.along(inPlan, trace.steps().subList(0, last + 1));
        int past = trace.route().departure() <= now ? 1 : 0;
        for (int index = 0; index <= last; index++) {
            Step step = trace.steps().get(index);
            Entry entry = entry(index, marks.getOrDefault(step, List.of()));
            entries.add(entry);
            past += step.stop() > 0 && step.stop() <= trace.pastStops() ? 1 : 0;
            collected |= entry.kind() == Kind.COLLECT;
            if (collected && entry.kind() == Kind.UNLOAD && collectsBeforeUnloading(index + 1)) {
                trip++;
            }
        }
        // A stranded truck has nowhere left to go, and so needs no sheet.
        int done = trace.route().stranded() ? entries.size() : 0;
        while (done < entries.size() && entries.get(done).times().end() < now) {
            done++;
        }
        return new Itinerary(
                inPlan, inDay, round, round.crew(problem), round.title(problem), type, trace, entries, past, done);
    }

    /** A route with an open end may list breaks after its last stop, which are not taken. */
    private int lastCall() {
        int last = trace.steps().size() - 1;
        while (last >= 0 && trace.steps().get(last).place().isEmpty()) {
            last--;
        }
        return last;
    }

    /** Sites in a row, each taking some of the waste types, end one trip between them. */
    private boolean collectsBeforeUnloading(int from) {
        for (Step step : trace.steps().subList(from, trace.steps().size())) {
            Kind kind = kindOf(step);
            if (kind == Kind.COLLECT || kind == Kind.UNLOAD) {
                return kind == Kind.COLLECT;
            }
        }
        return false;
    }

    private Entry departure() {
        double start = trace.route().departure();
        List<Double> empty = Collections.nCopies(problem.wasteTypes().size(), 0.0);
        return new Entry(
                Kind.DEPART,
                depot,
                cartography.kerb(new Cartography.Stand(depot, depot.id()), type),
                0,
                trip,
                Entry.Leg.NONE,
                new Entry.Times(start, start, start, ""),
                new Entry.Work(Wording.task(Kind.DEPART, depot)),
                new Entry.Aboard(empty, empty, 0, type.tank()),
                List.of());
    }

    private Entry entry(int index, List<Remark> faults) {
        Step step = trace.steps().get(index);
        Kind kind = kindOf(step);
        int number = kind == Kind.BREAK || kind == Kind.RETURN ? 0 : ++calls;
        Place place = step.place().orElse(null);
        String hours = place == null ? "" : time.hours(place, trace.route().day());
        Entry.Times times = new Entry.Times(arrival(index), step.start(), step.end(), hours);
        if (place == null) {
            return new Entry(
                    kind, null, Entry.Kerb.NONE, 0, trip, Entry.Leg.NONE, times, work(step), aboard(step), faults);
        }
        Cartography.Stand stand = new Cartography.Stand(place, step.approach().orElseThrow());
        Entry.Leg leg = driveTo(stand, step.distance());
        Entry.Kerb kerb = cartography.kerb(stand, type);
        List<Remark> remarks = new ArrayList<>(faults);
        Detour detour = detours.get(step);
        if (detour != null) {
            remarks.add(new Remark(Remark.Kind.DETOUR, Wording.detour(detour, leg.turns(), Units.of(problem))));
        }
        if (kerb.walk() > 0) {
            remarks.add(new Remark(Remark.Kind.WALK, Wording.walk(kerb.walk())));
        }
        return new Entry(kind, place, kerb, number, trip, leg, times, work(step), aboard(step), remarks);
    }

    /** A truck that has driven its whole leg before a break may start waits for the break. */
    private double arrival(int index) {
        List<Step> steps = trace.steps();
        Step step = steps.get(index);
        if (step.place().isPresent()) {
            drivenBeforeBreaks = 0;
            return step.arrival();
        }
        int legEnd = index;
        while (steps.get(legEnd).place().isEmpty()) {
            legEnd++;
        }
        double left = entries.get(entries.size() - 1).times().end();
        double driving = Math.min(step.start() - left, steps.get(legEnd).driving() - drivenBeforeBreaks);
        drivenBeforeBreaks += driving;
        return left + driving;
    }

    private static Kind kindOf(Step step) {
        Place place = step.place().orElse(null);
        if (place instanceof Point) {
            return Kind.COLLECT;
        }
        if (place instanceof SeparationSite) {
            return Kind.UNLOAD;
        }
        if (place instanceof WaterStation) {
            return Kind.REFILL;
        }
        return place == null ? Kind.BREAK : Kind.RETURN;
    }

    /** The line skips places that have no coordinates. */
    private Entry.Leg driveTo(Cartography.Stand here, double distanceSoFar) {
        double length = distanceSoFar - distance;
        distance = distanceSoFar;
        if (cartography.space().locate(here.place()) == null) {
            return Entry.Leg.undrawn(length);
        }
        Cartography.Stand from = lastDrawn;
        lastDrawn = here;
        return from == null ? Entry.Leg.undrawn(length) : cartography.leg(from, here, type, length);
    }

    private Entry.Work work(Step step) {
        Kind kind = kindOf(step);
        Place place = step.place().orElse(null);
        if (kind != Kind.COLLECT) {
            return new Entry.Work(kind == Kind.RETURN ? atDepot(step) : Wording.task(kind, place));
        }
        List<Double> collected = new ArrayList<>();
        for (int wasteType = 0; wasteType < problem.wasteTypes().size(); wasteType++) {
            collected.add(step.collected(wasteType));
        }
        boolean unwashed = problem.washing().isPresent() && !step.washed();
        boolean washesMost = Itinerary.washesMost(problem, trace);
        boolean spared = unwashed && washesMost;
        String more = Wording.besidesCollecting(step.washed(), spared, step.compacted());
        return new Entry.Work(
                Wording.task(kind, place) + (more.isEmpty() ? "" : ", " + more),
                Wording.besidesCollecting(step.washed() && !washesMost, spared, step.compacted()),
                collected,
                unwashed,
                step.compacted());
    }

    private String atDepot(Step step) {
        if (!step.equals(trace.steps().get(lastCall()))) {
            return Wording.OUT_AGAIN;
        }
        return depot.equals(step.place().orElseThrow()) ? Wording.task(Kind.RETURN, depot) : Wording.END_ELSEWHERE;
    }

    private Entry.Aboard aboard(Step step) {
        List<Double> peakLoad = new ArrayList<>();
        List<Double> load = new ArrayList<>();
        for (int wasteType = 0; wasteType < problem.wasteTypes().size(); wasteType++) {
            peakLoad.add(step.peakLoad(wasteType));
            load.add(step.load(wasteType));
        }
        return new Entry.Aboard(peakLoad, load, step.weight(), step.water());
    }
}
