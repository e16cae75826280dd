package org.binroute.importer.today;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Totals;
import org.binroute.check.Verdict;
import org.binroute.importer.crew.Crews;
import org.binroute.importer.crew.Round;
import org.binroute.importer.value.Notes;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;

/** Makes the plan that is driven today, and tells what it costs and which rules it breaks. */
public final class TodaysPlan {
    private static final int FAULTS_LISTED = 10;

    private final Problem problem;
    private final List<Round> rounds;
    private final List<VehicleType> trucks;

    /** For each point that is visited, its days as a bit mask. */
    private final Map<String, Integer> patterns = new HashMap<>();

    /** The visit at some place in some round. */
    private record Slot(int round, int place) {}

    private TodaysPlan(Problem problem, List<Round> rounds, List<VehicleType> trucks) {
        this.problem = problem;
        this.rounds = rounds;
        this.trucks = trucks;
        rounds.forEach(round -> round.points()
                .forEach(point -> patterns.merge(point.id(), 1 << round.day(), (some, more) -> some | more)));
    }

    /**
     * The plan of these visits, with its real cost.
     *
     
     */
    public static Plan of(Problem problem, Crews crews, Notes notes) {
        List<Round> rounds = crews.rounds();
        notes.tell("Today's plan has " + Notes.count(rounds.size(), "round")
                + "; unloadings, refills, washes and breaks are filled in");
        TodaysPlan today = new TodaysPlan(problem, rounds, rounds.stream().map(round -> problem.vehicleType(crews.of(round).type()).orElseThrow()).toList());
        Plan.Builder plan = today.draft(crews);
        plan.cost(Checker.check(problem, plan.build()).cost());
        today.report(plan.build(), notes);
        return plan.build();
    }

    private Plan.Builder draft(Crews crews) {
        Set<Slot> washes = washes();
        Plan.Builder plan = Plan.builder(problem.name());
        for (int at = 0; at < rounds.size(); at++) {
            Round round = rounds.get(at);
            List<Drive.Task> tasks = new ArrayList<>();
            for (Point listed : round.points()) {
Point point = (Point) problem.place(listed.id()).orElseThrow();
                double[] waste = new double[problem.wasteTypes().size()];
                Arrays.setAll(
                        waste,
                        type -> problem.week().waste(point, patterns.getOrDefault(point.id(), 0), round.day(), type));
                tasks.add(new Drive.Task(point, waste, washes.contains(new Slot(at, tasks.size()))));
            }
            VehicleType truck = trucks.get(at);
            plan.addRoute(Timetable.route(
                    problem,
                    truck,
                    Drive.stops(problem, truck, tasks),
                    problem.week().name(round.day())).withTruck(crews.of(round).number()));
        }
        problem.points().stream()
                .filter(point -> !patterns.containsKey(point.id()))
                .forEach(point -> plan.addUnserved(new Unserved(
                        point.id(), point.skipCost().isPresent() ? Unserved.Reason.SKIPPED : Unserved.Reason.FLEET)));
        return plan;
    }

    /** As few as the rules allow: what a point demands, and then the first points of each round. */
    private Set<Slot> washes() {
        Set<Slot> washes = new HashSet<>();
        Washing washing = problem.washing().orElse(null);
        if (washing == null) {
            return washes;
        }
        Map<String, Integer> counts = new HashMap<>();
        Map<Integer, List<Slot>> optionalByDay = new HashMap<>();
        for (int at = 0; at < rounds.size(); at++) {
            Round round = rounds.get(at);
            boolean canWash = trucks.get(at).tank() >= washing.waterPerWash();
            for (int place = 0; place < round.points().size(); place++) {
                Point point = round.points().get(place);
                if (canWash
                        && (point.mustWash() || counts.merge(point.id(), 1, Integer::sum) <= point.washFrequency())) {
                    washes.add(new Slot(at, place));
                } else {
                    optionalByDay
                            .computeIfAbsent(round.day(), day -> new ArrayList<>())
                            .add(new Slot(at, place));
                }
            }
        }
        for (List<Slot> optional : optionalByDay.values()) {
            optional.stream()
                    .filter(slot -> trucks.get(slot.round()).tank() >= washing.waterPerWash())
                    .sorted(Comparator.comparingInt(Slot::place))
                    .limit(Math.max(0, optional.size() - washing.maxUnwashed()))
                    .forEach(washes::add);
        }
        return washes;
    }

    private void report(Plan plan, Notes notes) {
        Verdict verdict = Checker.check(problem, plan);
        Totals totals = verdict.totals();
        notes.tell(String.format(
                Locale.ROOT,
                "  it drives %.1f km in %.1f hours, unloads %d times and costs %.2f",
                totals.distance(),
                totals.duration() / 60,
                totals.unloadings(),
                verdict.cost()));
        if (!plan.unserved().isEmpty()) {
            notes.warn("on no round today: "
                    + Notes.some(plan.unserved().stream().map(Unserved::id).toList()));
        }
        List<Fault> faults = verdict.faults();
        for (Fault fault : faults.subList(0, Math.min(faults.size(), FAULTS_LISTED))) {
            String where =
                    fault.route() == 0 ? "plan" : rounds.get(fault.route() - 1).label(problem);
            notes.warn("today's " + where + " breaks a rule: " + fault.message() + " ["
                    + fault.rule().label() + "]");
        }
        if (faults.size() > FAULTS_LISTED) {
            notes.warn("today's plan has " + Notes.count(faults.size() - FAULTS_LISTED, "more fault")
                    + ", which 'check' lists");
        }
    }
}
