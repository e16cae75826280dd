package org.binroute.search;

/** A part of the search that changes the solution, and whose earnings are counted. */
abstract class Operator {
    final Tally.Earnings earnings;
    final Workbench bench;
    final Solution solution;
    final Nodes nodes;
    final Rng random;

    Operator(Workbench bench, String name) {
        this.bench = bench;
        earnings = bench.tally.register(name);
        solution = bench.solution;
        nodes = bench.nodes;
        random = bench.random;
    }
}
