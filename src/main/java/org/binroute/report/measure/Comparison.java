package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.binroute.check.Checker;
import org.binroute.check.Rule;
import org.binroute.check.Verdict;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Stop;

/**
 * A plan beside the rounds that are driven today, which need not keep the rules.
 *
 * @param figures for one cycle
 * @param yearly the same for a year; empty where the cycles in a year are not known
 * @param faults the rules that today's rounds break, but for locks, which bind only the new plan
 * @param moves in the order of the problem's points
 * @param whyNoSaving why the figures must not be set off against one another, if that is so
 */
public record Comparison(
        List<Figure> figures,
        List<Figure> yearly,
        List<Breach> faults,
        List<Move> moves,
        Optional<String> whyNoSaving) {
    /** A plan that breaks one of these leaves work undone, or has driving that is not counted. */
    private static final Set<Rule> UNDERSTATING =
            EnumSet.of(Rule.UNKNOWN_NAME, Rule.ROAD, Rule.PATTERN, Rule.BIN_CAPACITY, Rule.RETURN_EMPTY);

    /** One total of both plans, and how many decimals of it are worth showing. */
    public record Figure(String name, double today, double planned, int decimals) {}

    public static Comparison of(Problem problem, Plan todaysPlan, Verdict planned) {
        Verdict today = Checker.check(problem, todaysPlan);
        return new Comparison(
                ComparedFigures.ofCycle(problem, today, planned),
                ComparedFigures.ofYear(problem, today, planned),
                Breach.of(problem, today).stream()
                        .filter(breach -> !breach.past() && breach.fault().rule() != Rule.LOCK)
                        .toList(),
                moves(problem, today, planned),
                whyNoSaving(today, planned));
    }

    private static Optional<String> whyNoSaving(Verdict today, Verdict planned) {
        int fewer = today.totals().points() - planned.totals().points();
        if (fewer > 0) {
            return Optional.of("This plan serves " + fewer + (fewer == 1 ? " point" : " points")
                    + " fewer than today's rounds, so lower figures are no saving.");
        }
        return planned.faults().stream().anyMatch(fault -> UNDERSTATING.contains(fault.rule()))
                ? Optional.of("This plan's faults leave work undone or uncounted, so lower figures are no saving.")
                : Optional.empty();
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
        for (Breach breach : faults) {
            counts.merge(breach.fault().rule(), 1, Integer::sum);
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
