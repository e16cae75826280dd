package org.binroute.search.shake;

import org.binroute.search.data.Instance;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Operator;
import org.binroute.search.util.Rng;

/** A random change that takes the solution out of its local optimum. */
public abstract class Shake extends Operator {
    public final Solution solution;
    public final Instance instance;
    public final Nodes nodes;
    public final Rng random;

    public Shake(String name, Solution solution, Rng random) {
        super(name);
        this.solution = solution;
        this.random = random;
        instance = solution.instance;
        nodes = solution.nodes;
    }

    /** How far above the limit its result may be and still get a descent. */
    public double hope(double usual) {
        return usual;
    }

    /** Changes the solution, or gives up, perhaps halfway, once its value cannot come out near {@code limit}. */
    public abstract boolean apply(double limit);
}
