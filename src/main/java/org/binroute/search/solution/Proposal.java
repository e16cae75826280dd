package org.binroute.search.solution;

import org.binroute.search.util.IntList;

/** What every move comes down to: one {@link Splice} within a trip, or two that trade visits between trips. */
public final class Proposal {
    public final Splice one;
    public final Splice two;
    private final Solution solution;
    private final IntList movers;
    private boolean trades;

    public Proposal(Solution solution) {
        this.solution = solution;
        one = new Splice(solution);
        two = new Splice(solution);
        movers = new IntList(solution.instance.visits);
    }

    /** Starts a proposal that reorders the visits between two nodes of a trip. */
    public Splice reorder(int before, int after) {
        trades = false;
        return one.between(before, after);
    }

    /** Trades the visits between two nodes of a trip for those between two nodes of another. */
    public void trade(int before, int after, int otherBefore, int otherAfter, boolean reversed) {
        trades = true;
        one.between(before, after).take(otherBefore, otherAfter, reversed);
        two.between(otherBefore, otherAfter).take(before, after, reversed);
    }

    /** Starts a trade whose splices the caller fills in. */
    public void beginTrade() {
        trades = true;
    }

    public boolean trades() {
        return trades;
    }

    /** A move knows no approaches, so those of visits that move alone are chosen here. */
    public void chooseApproaches() {
        if (solution.instance.rules.directed && !passesStation()) {
            one.turnSingles();
            if (trades) {
                two.turnSingles();
            }
        }
    }

    /** A refill cannot be carried along, since that would change two tanks out of sight. */
    public boolean passesStation() {
        return one.passesStation() || (trades && two.passesStation());
    }

    public void apply() {
        movers.clear();
        one.listMovers(movers);
        int firstCount = movers.size();
        if (trades) {
            two.listMovers(movers);
        }
        for (int i = 0; i < movers.size(); i++) {
            solution.remove(solution.coverage.standIn(movers.get(i)));
        }
        for (int i = 0; i < movers.size(); i++) {
            solution.insert(movers.get(i), i < firstCount ? one.gap() : two.gap());
        }
    }
}
