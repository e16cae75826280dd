package org.binroute.study.generate;

import org.apache.commons.math3.random.MersenneTwister;

/** Random numbers for one aspect of an instance, so that fixing one factor leaves all other draws as they were. */
final class Draws {
    private final MersenneTwister random;

    Draws(Recipe recipe, String aspect) {
        long seed = recipe.seed();
        random = new MersenneTwister(new int[] {
            (int) seed, (int) (seed >>> 32), recipe.layout().name().hashCode(), recipe.points(), aspect.hashCode()
        });
    }

    Draws(long seed, String aspect) {
        random = new MersenneTwister(new int[] {(int) seed, (int) (seed >>> 32), aspect.hashCode()});
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Both ends included. */
    int whole(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    double real(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    <T> T oneOf(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
