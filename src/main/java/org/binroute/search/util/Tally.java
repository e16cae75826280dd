package org.binroute.search.util;

import java.util.ArrayList;
import java.util.List;

/** One island's counters. Other threads may read them once the island has stopped. */
public final class Tally {
    /** The run is cut into this many equal stages. */
    public static final int STAGES = 20;

    public final long[] iterationsByStage = new long[STAGES];

    /** The iterations whose candidate broke a rule. */
    public final long[] infeasibleByStage = new long[STAGES];

    public long evaluatedMoves;

    private final List<Earnings> operators = new ArrayList<>();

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

    public <T extends Operator> T register(T operator) {
        operators.add(operator.earnings);
        return operator;
    }

    /** What one operator has earned. */
    public static final class Earnings {
        public final String name;
        public long calls;
        public long improvements;
        public double gain;

        Earnings(String name) {
            this.name = name;
        }

        public void improved(double by) {
            improvements++;
            gain += by;
        }
    }
}
