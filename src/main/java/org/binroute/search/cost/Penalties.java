package org.binroute.search.cost;

import org.binroute.search.Parameters;
import org.binroute.search.data.Truck;

/** What breaking each kind of rule adds to a solution's value. */
public final class Penalties {
    /** Makes any fault that the checker could see dearer than leaving a point out. */
    private static final double PROHIBITIVE = 1e6;

    /** For one mean point too much in a compartment. */
    public double load;

    /** For one unit of time too late. */
    public double time;

    /** For one wash too few. */
    public double water;

    /** For a visit on a truck that is barred from it. */
    public double access;

    /** For a point left out, times its weight. */
    public double unserved;

    /** What the penalties on faults are multiplied by for want of time. */
    public double severity = 1;

    private final Scale scale;
    private final boolean windowsBind;

    public Penalties(Scale scale, boolean windowsBind) {
        this.windowsBind = windowsBind;
        this.scale = scale;
        prohibit();
    }

    /**
     * A violation beyond a slight one counts squared. Otherwise, at a penalty that suits small faults, whole routes would pour
     * into their neighbours.
     */
    static double graded(double violation, double slight) {
        return violation <= slight ? violation : violation * violation / slight;
    }

    static double ungraded(double graded, double slight) {
        return graded <= slight ? graded : Math.sqrt(graded * slight);
    }

    /** The value of a use of a truck, or of a change in it. */
    public double price(Truck truck, double distance, double duration, int compactions, double overload, double late) {
        return Tariff.ofUse(truck, distance, duration, compactions) + ofFaults(overload, late);
    }

    public double ofFaults(double overload, double late) {
        return load * overload + time * late;
    }

    /** Any valid plan is then better than any other, and one that serves more better than one that costs less. */
    public void prohibit() {
        load = ceiling();
        time = ceiling();
        water = ceiling();
        access = ceiling();
        unserved = scale.dominant;
    }

    /** The penalties that a search which may break rules starts from. */
    public void relax() {
        load = Parameters.Penalty.FIRST_LOAD * scale.leg;
        time = (windowsBind ? Parameters.Penalty.FIRST_WINDOW : 1) * scale.leg / scale.legTime;
        water = Parameters.Penalty.FIRST_WATER * scale.leg;
        access = Parameters.Penalty.FIRST_ACCESS * scale.leg;
        multiply(severity);
    }

    public void setSeverity(double factor) {
        multiply(factor / severity);
        severity = factor;
    }

    public void multiply(double factor) {
        load *= factor;
        time *= factor;
        water *= factor;
        access *= factor;
    }

    public double ceiling() {
        return PROHIBITIVE * scale.dominant * scale.heaviest;
    }

    public Saved save() {
        return new Saved(load, time, water, access, unserved);
    }

    public void restore(Saved saved) {
        load = saved.load;
        time = saved.time;
        water = saved.water;
        access = saved.access;
        unserved = saved.unserved;
    }

    /** The penalties at one moment. */
    public record Saved(double load, double time, double water, double access, double unserved) {}
}
