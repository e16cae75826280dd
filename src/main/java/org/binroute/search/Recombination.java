package org.binroute.search;

final class Recombination extends Operator {
    private final Improver improver;

    Recombination(Workbench bench, Improver improver) {
        super(bench, "MX1");
        this.improver = improver;
    }

    boolean absorb(Snapshot migrant) {
        double value = solution.value();
        migrant.restore(solution);
        bench.auditor.audit();
        boolean better = solution.value() < value;
        improver.conclude(better);
        return better;
    }
}
