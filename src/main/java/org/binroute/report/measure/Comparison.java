package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.check.Totals;
import org.binroute.check.Verdict;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Stop;

/**
 * A plan beside the rounds that are driven today, which need not keep the rules.
 *
 * @param faults the rules that today's rounds break
 * @param moves in the order of the problem's points
 */
public record Comparison(List<Figure> figures, List<Fault> faults, List<Move> moves) {
    /** One total of both plans, and how many decimals of it are worth showing. */
    public record Figure(String name, double today, double planned, int decimals) {}

    public static Comparison of(Problem problem, Plan todaysPlan, Verdict planned) {
        Verdict today = Checker.check(problem, todaysPlan);
        List<Fault> faults = new ArrayList<>();
        for (Fault fault : today.faults()) {
            // The cost that the file claims is never shown, and is no rule of the road.
            if (fault.rule() != Rule.COST) {
                faults.add(fault);
            }
        }
        return new Comparison(figures(problem, today, planned), faults, moves(problem, today, planned));
    }

    public int count(Move.Kind kind) {
        int count = 0;
        for (Move move : moves) {
            count += move.kind() == kind ? 1 : 0;
        }
        return count;
    }

    /** Such as "12 points change: 9 another truck, 3 another day". */
    public String summary() {
        StringJoiner kinds = new StringJoiner(", ");
        for (Move.Kind kind : Move.Kind.values()) {
            boolean moved = kind == Move.Kind.TRUCK || kind == Move.Kind.DAY;
            if (count(kind) > 0) {
                kinds.add(count(kind) + (moved ? " to " : " ") + kind.label());
            }
        }
        return switch (moves.size()) {
            case 0 -> "No point moves to another truck or day";
            case 1 -> "1 point changes: " + kinds;
            default -> moves.size() + " points change: " + kinds;
        };
    }

    /** Each rule that today's rounds break, once, such as "max-duration (2 times)". */
    public List<String> brokenRules() {
        EnumMap<Rule, Integer> counts = new EnumMap<>(Rule.class);
        for (Fault fault : faults) {
            counts.merge(fault.rule(), 1, Integer::sum);
        }
        List<String> broken = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            int count = counts.getOrDefault(rule, 0);
            if (count > 0) {
                broken.add(rule.label() + (count == 1 ? "" : " (" + count + " times)"));
            }
        }
        return broken;
    }

    private static List<Figure> figures(Problem problem, Verdict today, Verdict planned) {
        Units units = Units.of(problem);
        Totals before = today.totals();
        Totals after = planned.totals();
        double scale = units.secondsPerUnit() > 0 ? units.secondsPerUnit() / 3600.0 : 1;
        String time = units.secondsPerUnit() > 0 ? "Hours" : "Duration";
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure("Trucks", Round.trucksOf(today), Round.trucksOf(planned), 0));
        if (!problem.days().isEmpty()) {
            figures.add(new Figure("Routes", before.trucks(), after.trucks(), 0));
        }
        figures.add(new Figure(time, before.duration() * scale, after.duration() * scale, 1));
        figures.add(new Figure(Units.title("Distance", units.distance()), before.distance(), after.distance(), 1));
        figures.add(new Figure("Cost", today.cost(), planned.cost(), 2));
        figures.add(new Figure("Points served", before.points(), after.points(), 0));
        return figures;
    }

    private static List<Move> moves(Problem problem, Verdict today, Verdict planned) {
        Map<String, List<Round>> before = roundsByPoint(problem, today);
        Map<String, List<Round>> after = roundsByPoint(problem, planned);
        List<Move> moves = new ArrayList<>();
        for (Point point : problem.points()) {
            Move move = new Move(
                    point, before.getOrDefault(point.id(), List.of()), after.getOrDefault(point.id(), List.of()));
            if (!move.today().equals(move.planned())) {
                moves.add(move);
            }
        }
        return moves;
    }

    private static Map<String, List<Round>> roundsByPoint(Problem problem, Verdict verdict) {
        List<Round> rounds = Round.of(verdict);
        Map<String, List<Round>> byPoint = new HashMap<>();
        for (int route = 0; route < rounds.size(); route++) {
            for (Stop stop : verdict.routes().get(route).route().stops()) {
                if (stop instanceof Stop.Visit visit
                        && problem.place(visit.id()).orElse(null) instanceof Point) {
                    byPoint.computeIfAbsent(visit.id(), id -> new ArrayList<>()).add(rounds.get(route));
                }
            }
        }
        Comparator<Round> byDay =
                Comparator.comparingInt(round -> problem.days().indexOf(round.day()));
        byPoint.values().forEach(ofPoint -> ofPoint.sort(byDay));
        return byPoint;
    }
}
