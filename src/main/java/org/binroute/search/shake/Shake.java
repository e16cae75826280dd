package org.binroute.search.shake;

import org.binroute.search.data.Instance;
import org.binroute.search.solution.Coverage;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Operator;
import org.binroute.search.util.Rng;

/** A random change that takes the solution out of its local optimum. */
public abstract class Shake extends Operator {
    final Solution solution;
    final Instance instance;
    final Coverage coverage;
    final Rng random;

    Shake(String name, Solution solution, Rng random) {
        super(name);
        this.solution = solution;
        this.random = random;
        instance = solution.instance;
        coverage = solution.coverage;
    }

    /** Whether a descent follows it. */
    public boolean descends() {
        return true;
    }

    /** Changes the solution, or gives up, perhaps halfway, once its value cannot come out near so much higher. */
    public abstract boolean apply(double tolerance);
}
