package org.binroute.search.shake;

import org.binroute.search.Parameters.Days;
import org.binroute.search.Parameters.Strings;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.Ejection;
import org.binroute.search.insert.InsertionOrder;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;

/**
 * Takes strings of visits out of neighbouring trips, and puts them back greedily, together with nearby points that are
 * left out. In a week, the points may come back on other days.
 *
 * <p>The <em>quick</em> form is most of the search. It prices only the shortest detour on each trip, and ends an
 * attempt as soon as that has cost too much. The <em>thorough</em> form prices every leg, and is followed by a
 * descent.
 */
public final class RuinAndRecreate extends Shake {
    private final CostEvaluator evaluator;
    private final BestInsertion insertion;
    private final PatternInsertion patterns;
    private final Ejection ejection;
    private final Seeds seeds;
    private final StringRemoval strings;
    private final LockRemoval locked;
    private final InsertionOrder order;
    private final boolean isThorough;
    private final IntList removed = new IntList();

    /** The points among the removed visits that have no visit on any day, and need a pattern. */
    private final Marks whole;

    /** The most that the iteration's change may come to, if all those points are served. */
    private double limit;

    public RuinAndRecreate(
            Solution solution,
            CostEvaluator evaluator,
            BestInsertion insertion,
            Rng random,
            double meanRemoved,
            boolean isThorough) {
        super(isThorough ? "strings with descent" : "strings", solution, random);
        this.evaluator = evaluator;
        this.insertion = insertion;
        this.isThorough = isThorough;
        patterns = new PatternInsertion(solution, evaluator, insertion, random);
        ejection = new Ejection(solution, evaluator, insertion);
        seeds = new Seeds(solution, evaluator, random);
        strings = new StringRemoval(
                solution, evaluator, random, isThorough ? Strings.THOROUGH_REMOVAL * meanRemoved : meanRemoved);
        locked = new LockRemoval(solution, evaluator, random);
        order = new InsertionOrder(instance, random);
        whole = new Marks(instance.points);
    }

    @Override
    public boolean descends() {
        return isThorough;
    }

    @Override
    public boolean apply(double tolerance) {
        return applyAt(seeds.draw(), tolerance);
    }

    /** Round a visit, which need not be on a route. */
    public boolean applyAt(int seed, double tolerance) {
        evaluator.summarise();
        limit = evaluator.change + tolerance;
        ruin(seed);
        order.arrange(removed);
        if (instance.rules.ties) {
            locked.putChainsInOrder(removed);
        }
        insertion.isThorough = isThorough;
        boolean made = isThorough ? recreateThoroughly() : recreateQuickly();
        insertion.isThorough = true;
        return made && (Math.abs(evaluator.change) > Strings.ROUNDING * evaluator.scale.leg || solution.hasChanged());
    }

    private void ruin(int seed) {
        removed.clear();
        whole.clear();
        if (!coverage.unserved.isEmpty()) {
            addUnserved(instance.calendar.point[seed]);
        }
        int first = removed.size();
        boolean choosesDays = instance.rules.periodic && random.unit() < Days.CHOICE_SHARE;
        strings.remove(seed, isThorough || choosesDays ? 1 : 2, removed);
        if (instance.locks.members.length > 0) {
            locked.takeAlong(seed, removed, first);
        }
        if (choosesDays) {
            takeOffAllDays(seed, first);
        }
    }

    private void addUnserved(int centre) {
        int left = instance.prizes.isOptional(centre) ? Strings.MOST_OPTIONAL : Strings.MOST_RETRIED;
        for (int rank = -1; rank < instance.neighbours.count && left > 0; rank++) {
            int point = rank < 0 ? centre : instance.neighbours.of(centre, rank);
            if (coverage.unserved.contains(point)) {
                removed.add(point);
                whole.add(point);
                limit += evaluator.prize(point);
                left--;
            }
        }
    }

    /** Strings of another day make room there, and their points can come the other way. The first removed visits stand
     * for points that are left out, and any point may give way to those. */
    private void takeOffAllDays(int seed, int first) {
        Visits calendar = instance.calendar;
        int other = calendar.anyOn(random.below(calendar.days), calendar.point[seed]);
        if (other != Visits.NONE && calendar.day[other] != calendar.day[seed] && random.coin()) {
            strings.remove(other, 1, removed);
        }

        for (int i = removed.size() - 1; i >= first; i--) {
            int point = calendar.point[removed.get(i)];
            if (whole.contains(point)) {
                removed.removeAt(i);
            } else if (!coverage.anchors.holds(point)
                    && (first > 0
                            || evaluator.crews.applies
                            || calendar.hasChoice(point)
                            || instance.prizes.isOptional(point))) {
                whole.add(point);
                patterns.withdraw(point);
            }
        }
    }

    private boolean recreateQuickly() {
        double hope = Strings.EJECTION_HOPE * evaluator.scale.leg;
        if (!recreate(0, hope)) {
            return false;
        }
        for (int left = Strings.EJECTIONS; left > 0 && evaluator.change >= limit; left--) {
            if (!ejection.apply(left > 1 ? limit + hope : limit)) {
                return false;
            }
        }
        return evaluator.change < limit;
    }

    private boolean recreateThoroughly() {
        // Greedy insertion opens no route for a lock whose first points still fit on another.
        boolean apart = !removed.isEmpty()
                && !whole.contains(instance.calendar.point[removed.get(0)])
                && random.unit() < Strings.APART_SHARE
                && insertion.insertApart(removed.get(0), Double.POSITIVE_INFINITY);
        return recreate(apart ? 1 : 0, Double.POSITIVE_INFINITY);
    }

    /** Gives up once the change is more than {@code hope} above the limit. */
    private boolean recreate(int first, double hope) {
        // Points that are best served together would each return to the others, so sometimes they must leave their day.
        double lot = instance.rules.periodic ? random.unit() : 1;
        int leaving = lot < Days.ALL_LEAVE_SHARE ? removed.size() : lot < Days.LEAVE_SHARE ? 1 : 0;
        boolean paysWages = evaluator.insertions.paysWages;
        double toCome = 0;
        for (int i = first; paysWages && i < removed.size(); i++) {
            toCome += unavoidable(removed.get(i));
        }
        for (int i = first; i < removed.size(); i++) {
            int visit = removed.get(i);
            toCome -= paysWages ? unavoidable(visit) : 0;
            int point = instance.calendar.point[visit];
            double prize = evaluator.prize(point);
            double room = limit + hope - evaluator.change - toCome;
            boolean isWhole = isWhole(point);
            boolean done = isWhole
                    ? patterns.insert(
                            visit, room < prize ? room : prize, leaving-- > 0 ? 1 << instance.calendar.day[visit] : 0)
                    : insertion.insert(visit, room);
            if (!done && (room < prize || !isWhole)) {
                return false;
            }
            limit -= done ? 0 : prize;
        }
        return true;
    }

    private double unavoidable(int visit) {
        double wages = evaluator.insertions.unavoidable(visit);
        int point = instance.calendar.point[visit];
        return wages > 0 && isWhole(point)
                ? Math.min(evaluator.prize(point), wages * instance.calendar.fewest(point))
                : wages;
    }

    private boolean isWhole(int point) {
        return !instance.rules.periodic || whole.contains(point);
    }
}
