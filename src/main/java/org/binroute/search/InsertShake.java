package org.binroute.search;

/** The paper's N2: moves a point to the best position of its own or another route. It also retries unserved points. */
final class InsertShake extends Shake {
    private static final int MOST_RETRIED = 16;

    private final RouteDraws draws;

    InsertShake(Workbench bench) {
        super(bench, "N2 insert");
        draws = new RouteDraws(bench);
    }

    @Override
    boolean apply(double limit) {
        bench.inserter.waterPrice = 0;
        for (int left = Math.min(MOST_RETRIED, solution.unserved.size()); left > 0; left--) {
            int waiting = solution.unserved.get(random.below(solution.unserved.size()));
            if (bench.inserter.insert(waiting, bench.prices.unserved)) {
                return true;
            }
        }
        int point = bench.anyRoutedPoint();
        if (point == Nodes.NONE) {
            return false;
        }
        int other = random.coin() ? draws.nearOnAnotherRoute(point) : Nodes.NONE;
        Route target = solution.route(other == Nodes.NONE ? point : other);
        solution.remove(point);
        return bench.inserter.insertInto(target, point, bench.prices.unserved);
    }
}
