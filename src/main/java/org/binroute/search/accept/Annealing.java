package org.binroute.search.accept;

import org.binroute.search.Parameters;
import org.binroute.search.StrategyParameters.Cooling;
import org.binroute.search.cost.Scale;
import org.binroute.search.util.Rng;

/** Simulated annealing. Its temperature falls geometrically over a cooling, from a heat that suits the budget. */
public final class Annealing {
    private final Scale scale;
    private final Rng random;
    private final double startHeat;
    private final double endHeat;
    private double temperature;

    /** Takes the heats in short legs, the last for a problem of the usual size. */
    public Annealing(Scale scale, Rng random, int visits, double startHeat, double usualEndHeat) {
        this.scale = scale;
        this.random = random;
        this.startHeat = startHeat;
        // The more visits, the colder all of them must be to be at their best at the same moment.
        endHeat = usualEndHeat * Math.sqrt(Cooling.USUAL_POINTS / visits);
    }

    /** Takes how far the cooling has come, from 0 to 1, and the multiple of the usual heat that it began with. */
    public void advance(double phase, double heat) {
        double first = startHeat * heat;
        temperature = scale.leg * (first <= endHeat ? first : first * StrictMath.pow(endHeat / first, phase));
    }

    public double temperature() {
        return temperature;
    }

    /** Draws how much a descent is trusted to gain. */
    public double hope() {
        return Parameters.Moves.HOPE * scale.leg * random.exponential();
    }

    /** Draws how much the value may rise. */
    public double tolerance() {
        return temperature * random.exponential();
    }
}
