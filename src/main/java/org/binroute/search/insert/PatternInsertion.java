package org.binroute.search.insert;

import java.util.Arrays;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.CrewRule;
import org.binroute.search.cost.Position;
import org.binroute.search.data.Visits;
import org.binroute.search.service.Unloadings;
import org.binroute.search.solution.Coverage;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/**
 * Serves a point on its cheapest days: prices the best position of each visit that a pattern needs, and takes the
 * pattern with the least sum (Vidal, Crainic, Gendreau, Lahrichi and Rei, 2012).
 */
public final class PatternInsertion {

    private final CostEvaluator evaluator;
    private final Coverage coverage;
    private final Visits calendar;
    private final BestInsertion insertion;

    private final Unloadings unloadings;
    private final Rng random;

    /** The visits of the present point that have been priced, the crew that each was priced beside, and their positions. */
    private final IntList priced;

    private final IntList beside = new IntList();

    private final Position[] positions;
    private final IntList tried;
    private final IntList chosen;
    private final IntSet inconsistent;
    private final IntList withdrawn = new IntList();

    public PatternInsertion(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {

        this.evaluator = evaluator;
        this.insertion = insertion;
        this.random = random;

        unloadings = new Unloadings(solution, evaluator);
        coverage = solution.coverage;
        calendar = solution.instance.calendar;
        positions = new Position[calendar.days * Parameters.Days.MOST_PATTERNS];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = new Position();
        }
        priced = new IntList();
        tried = new IntList();
        chosen = new IntList();
        inconsistent = new IntSet(calendar.days > 1 || evaluator.locks.applies ? calendar.points : 0);
    }

    /** Serves a point that has no visit, unless it is cheaper left out. */
    public boolean insert(int point) {
        return insert(point, evaluator.prize(point), 0);
    }

    /** As {@link #insert(int)}, for a caller that has refills placed afterwards. */
    public boolean insertIgnoringWater(int point) {
        double water = evaluator.penalties.water;
        evaluator.penalties.water = 0;
        boolean done = insert(point);
        evaluator.penalties.water = water;
        return done;
    }

    /** Serves the point of a visit if that adds less than the budget. A pattern with any of the avoided days is the last resort. */
    public boolean insert(int visit, double budget, int avoidedDays) {
        if (calendar.days == 1) {
            return insertion.insert(visit, budget);
        }
        int point = calendar.point[visit];
        if (!choose(point, budget, avoidedDays) && (avoidedDays == 0 || !choose(point, budget, 0))) {
            return false;
        }
        // Each visit is on a day of its own, so no position spoils another.
        for (int i = 0; i < chosen.size(); i++) {
            insertion.apply(positions[chosen.get(i)]);
        }
        return true;
    }

    /** Takes all of a point's visits off their routes. */
    public void withdraw(int point) {
        evaluator.summarise();
        withdrawn.clear();
        for (int rest = coverage.days(point); rest != 0; rest &= rest - 1) {
            evaluator.removals.remove(coverage.visitOn(Integer.numberOfTrailingZeros(rest), point), withdrawn);
        }
    }

    /** Takes a point that breaks a tie off its routes, and returns it; or {@link Visits#NONE} if no tie is broken. */
    public int withdrawOffender() {
        if (!evaluator.locks.applies) {
            return Visits.NONE;
        }
        evaluator.settle();
        int offender = evaluator.locks.offender;
        if (offender == Visits.NONE) {
            return Visits.NONE;
        }
        withdraw(calendar.point[offender]);
        return calendar.point[offender];
    }

    /** Serves anew each point that an operator has left in breach of a tie or, working on one day, without a pattern. */
    public void complete() {
        for (int i = 0; calendar.days > 1 && i < coverage.moved.size(); i++) {
            int point = coverage.moved.get(i) % calendar.points;
            if (coverage.hasComeOrGone(coverage.moved.get(i)) && !coverage.isConsistent(point)) {
                inconsistent.add(point);
                withdraw(point);
            }
        }
        for (int point = withdrawOffender(); point != Visits.NONE; point = withdrawOffender()) {
            inconsistent.add(point);
        }
        if (inconsistent.isEmpty()) {
            return;
        }
        while (!inconsistent.isEmpty()) {
            insert(inconsistent.pop());
        }
        // A withdrawn visit may have been the last of its trip or route.
        unloadings.dropIdle();
    }

    /** Lists a pattern's visits, with its washes on days that are drawn by lot. */
    public void list(int point, int pattern, IntList visits) {
        boolean isAnchored = coverage.anchors.holds(point);
        int washed = 0;
        for (int left = isAnchored ? 0 : calendar.washesToPlace(point, pattern); left > 0; left--) {
            washed |= 1 << random.anyBit(pattern & ~washed);
        }
        visits.clear();
        for (int rest = pattern; rest != 0; rest &= rest - 1) {
            int day = Integer.numberOfTrailingZeros(rest);
            visits.add(
                    isAnchored
                            ? coverage.anchors.visitOn(day, point)
                            : calendar.of(point, pattern, day, (washed >>> day & 1) != 0));
        }
    }

    private boolean choose(int point, double budget, int avoidedDays) {
        int[] patterns = coverage.patterns(point);
        priced.clear();
        beside.clear();
        int alike = coverage.daysOfAlike(point);
        if (alike != 0) {
            boolean fits = Arrays.binarySearch(patterns, alike) >= 0 && price(point, alike, budget) < budget;
            chosen.copy(tried);
            return fits;
        }
        chosen.clear();
        double cheapest = budget;
        boolean triesAll = patterns.length <= Parameters.Days.MOST_PATTERNS;
        int first = random.below(patterns.length);
        for (int i = 0; i < Math.min(patterns.length, Parameters.Days.MOST_PATTERNS); i++) {
            int pattern = patterns[triesAll ? (first + i) % patterns.length : drawSmall(patterns)];
            if ((pattern & avoidedDays) == 0) {
                double price = price(point, pattern, cheapest);
                if (price < cheapest) {
                    cheapest = price;
                    chosen.copy(tried);
                }
            }
        }
        return !chosen.isEmpty();
    }

    /** Most patterns of a point that may come as often as it likes have more visits than pay. */
    private int drawSmall(int[] patterns) {
        int one = random.below(patterns.length);
        int other = random.below(patterns.length);
        return Integer.bitCount(patterns[one]) <= Integer.bitCount(patterns[other]) ? one : other;
    }

    /**
     * Leaves the numbers of the pattern's positions in {@link #tried}, unless its price is not below the limit. Where crews
     * count, one visit chooses the crew, and the others pay for leaving it.
     */
    private double price(int point, int pattern, double limit) {
        list(point, pattern, tried);
        CrewRule crews = evaluator.crews;
        if (crews.applies) {
            tried.shuffle(random);
        }
        double sum = 0;
        for (int i = 0; i < tried.size() && sum < limit; i++) {
            Position position = positions[priced(i, limit)];
            sum += position.kind == Position.Kind.NOWHERE ? Double.POSITIVE_INFINITY : position.price;
            crews.assumed = crews.applies && i == 0 && sum < limit ? insertion.crewAt(position) : crews.assumed;
        }
        crews.assumed = 0;
        return sum;
    }

    /** Replaces one of the tried visits by the number of its position, which it finds if that is new. */
    private int priced(int index, double limit) {
        int visit = tried.get(index);
        int number = 0;
        while (number < priced.size()
                && (priced.get(number) != visit || beside.get(number) != evaluator.crews.assumed)) {
            number++;
        }
        if (number == priced.size()) {
            priced.add(visit);
            beside.add(evaluator.crews.assumed);
            positions[number].copy(insertion.find(visit, limit, 0));
        }
        tried.set(index, number);
        return number;
    }
}
