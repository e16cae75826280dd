package org.binroute.search.util;

import java.util.ArrayList;
import java.util.List;

/** One island's counters. Other threads may read them once the island has stopped. */
public final class Tally {
    /** The run is cut into this many equal stages. */
    public static final int STAGES = 20;

    public final long[] iterationsByStage = new long[STAGES];

    /** The iterations whose last candidate broke a rule. */
    public final long[] infeasibleByStage = new long[STAGES];

    /** The moves that were screened, and the legs that insertions have looked at. */
    public long evaluatedMoves;

    public long evaluatedInsertions;

    private final List<Earnings> operators = new ArrayList<>();
    private final List<Earnings> involved = new ArrayList<>();

    public List<Earnings> operators() {
        return operators;
    }

    public void countIteration(int stage, boolean infeasible) {
        iterationsByStage[stage]++;
        infeasibleByStage[stage] += infeasible ? 1 : 0;
    }

    /** The stage that a run is in when this share of its budget is spent. */
    public static int stageAt(double progress) {
        return Math.min(STAGES - 1, (int) (progress * STAGES));
    }

    /** Notes an operator that has a hand in the present change. */
    public void involve(Earnings earnings) {
        if (!earnings.isInvolved) {
            earnings.isInvolved = true;
            involved.add(earnings);
        }
    }

    /** Ends a change, and shares what it has gained in all, if anything, equally among those involved. */
    public void credit(double netGain) {
        for (int i = 0; i < involved.size(); i++) {
            involved.get(i).gain += Math.max(0, netGain) / involved.size();
            involved.get(i).isInvolved = false;
        }
        involved.clear();
    }

    public <T extends Operator> T register(T operator) {
        operators.add(operator.earnings);
        return operator;
    }

    /** What one operator has earned. */
    public static final class Earnings {
        public final String name;
        public long calls;
        public long improvements;
        /** Its share of the net gains. A move that only undoes a shake earns nothing. */
        public double gain;

        private boolean isInvolved;

        Earnings(String name) {
            this.name = name;
        }
    }
}
