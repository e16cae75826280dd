package org.binroute.search;

/** What breaking each kind of rule adds to a solution's value. */
final class Prices {
    /** Makes any fault that the checker could see dearer than leaving a point out. */
    private static final double PROHIBITIVE = 1e6;

    /** For one mean point too much in a compartment. */
    double load;

    /** For one unit of time too late. */
    double time;

    /** For one wash too few. */
    double water;

    /** For a point left out: far more than serving it could cost. */
    final double unserved;

    /** What a short leg costs: the unit of temperatures and of the first prices. */
    final double leg;

    private final double legTime;

    Prices(Instance instance) {
        Scale scale = instance.scale;
        unserved = 20 * scale.dearestService();
        leg = scale.legCost();
        legTime = scale.legTime();
        prohibit();
    }

    void prohibit() {
        load = ceiling();
        time = ceiling();
        water = ceiling();
    }

    /** The prices that a search which may break rules starts from. */
    void relax() {
        load = 10 * leg;
        time = leg / legTime;
        water = 5 * leg;
    }

    void multiply(double factor) {
        load *= factor;
        time *= factor;
        water *= factor;
    }

    Level level() {
        return new Level(load, time, water);
    }

    void restore(Level level) {
        load = level.load;
        time = level.time;
        water = level.water;
    }

    double ceiling() {
        return PROHIBITIVE * unserved;
    }

    /** What a route's times add to the value. */
    double ofTime(Truck truck, double duration, double warp) {
        return truck.perTime * duration + time * truck.lateness(duration, warp);
    }

    /** The prices that change, as they were at one moment. */
    record Level(double load, double time, double water) {}
}
