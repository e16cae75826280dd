package org.binroute.search;

/** A random change that takes the solution out of its local optimum. */
abstract class Shake extends Operator {
    Shake(Workbench bench, String name) {
        super(bench, name);
    }

    /** Whether the descent should run even on a result that is above the limit. */
    boolean reliesOnDescent() {
        return true;
    }

    /** Changes the solution, or gives up, perhaps halfway, once its value cannot come out near {@code limit}. */
    abstract boolean apply(double limit);
}
