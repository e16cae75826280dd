package org.binroute.search.accept;

import org.binroute.search.PaperParameters;
import org.binroute.search.util.Rng;

/** The paper's acceptance: a rise D is accepted with probability T / (T^2 + D^2). */
public final class CauchyAcceptance {
    private final Rng random;
    private double temperature;

    public CauchyAcceptance(Rng random) {
        this.random = random;
    }

    public void heatFor(double firstCost) {
        temperature = PaperParameters.FIRST_RISE / Math.log(2) * firstCost;
    }

    public void cool() {
        temperature *= PaperParameters.COOLING;
    }

    /** Draws how much the value may rise, by solving the probability for D. */
    public double tolerance() {
        double square = temperature / (1 - random.unit()) - temperature * temperature;
        return square > 0 ? Math.sqrt(square) : 0;
    }
}
