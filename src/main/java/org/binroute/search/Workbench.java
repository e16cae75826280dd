package org.binroute.search;

/** What the parts of one island's search share: the solution, the random numbers and the tools that change routes. */
final class Workbench {
    /** With more points than this, shakes sweep along the points' order, which keeps their books in the cache. */
    private static final int MOST_UNSWEPT = 1200;

    private static final int LONGEST_SWEEP_STEP = 6;

    final Instance instance;
    final Settings settings;
    final Solution solution;
    final Nodes nodes;
    final Prices prices;
    final Rng random;
    final Tally tally = new Tally();
    final Links links;
    final LinkLengths lengths;
    final Visits visits;
    final LegFinder legs;
    final Inserter inserter;
    final ServicePlanner planner;
    final Auditor auditor;
    final Incumbent incumbent;
    final Stop stop;

    /** Below 1 where the budget is short for the problem; the costly parts are then used less. */
    double leisure = 1;

    /** How much cheaper another solution must be to take this one's place. */
    double adoptionMargin;

    private int cursor;

    Workbench(Instance instance, Settings settings, long seed, Stop stop) {
        this.stop = stop;
        this.instance = instance;
        this.settings = settings;
        solution = new Solution(instance);
        nodes = solution.nodes;
        prices = solution.prices;
        random = new Rng(seed);
        links = new Links(solution);
        lengths = new LinkLengths(instance);
        visits = new Visits(solution, random);
        legs = new LegFinder(solution);
        inserter = new Inserter(solution, links, legs, random, tally, settings.count(Setting.NEIGHBOURS));
        planner = new ServicePlanner(instance);
        auditor = new Auditor(solution);
        incumbent = new Incumbent(solution);
        cursor = random.below(instance.points);
    }

    /** Replaces the solution, for better or worse. */
    void adopt(Snapshot snapshot) {
        snapshot.restore(solution);
        auditor.audit();
        solution.commit();
    }

    /** The point to shake at next. */
    int nextSeed() {
        cursor += random.below(instance.points > MOST_UNSWEPT ? LONGEST_SWEEP_STEP : instance.points);
        cursor %= instance.points;
        return cursor;
    }

    /** A random point on a route, or {@link Nodes#NONE} if a few draws find none. */
    int anyRoutedPoint() {
        for (int tries = 0; tries < 8; tries++) {
            int point = random.below(instance.points);
            if (nodes.isRouted(point)) {
                return point;
            }
        }
        return Nodes.NONE;
    }
}
