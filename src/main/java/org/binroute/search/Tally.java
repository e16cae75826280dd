package org.binroute.search;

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

    void countIteration(int stage, boolean infeasible) {
        iterationsByStage[stage]++;
        infeasibleByStage[stage] += infeasible ? 1 : 0;
    }

    Earnings register(String name) {
        Earnings earnings = new Earnings(name);
        operators.add(earnings);
        return earnings;
    }

    /** What one operator has earned. */
    public static final class Earnings {
        public final String name;
        public long calls;
        public long improvements;
        public double gain;

        private Earnings(String name) {
            this.name = name;
        }

        void improved(double by) {
            improvements++;
            gain += by;
        }
    }
}
