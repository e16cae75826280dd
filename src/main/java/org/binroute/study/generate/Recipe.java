package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.InputException;
import org.binroute.model.Limits;

/** The part of an instance's description that its name states. */
public record Recipe(Layout layout, int points, long seed) {
    public Recipe {
        requireWithin("points", points, 1, Limits.MAX_POINTS);
    }

    /** The instances that the project keeps. */
    public static List<Recipe> standardSet() {
        List<Recipe> recipes = new ArrayList<>();
        for (Layout layout : Layout.values()) {
            for (int points : new int[] {10, 15, 20, 50, 100, 200, 500}) {
                recipes.add(new Recipe(layout, points, 1));
            }
            recipes.add(new Recipe(layout, 500, 2));
        }
        return recipes;
    }

    public String name() {
        return layout + "-n" + points + "-" + seed;
    }

    static void requireWithin(String name, double value, int least, int most) {
        if (!(value >= least && value <= most)) {
            String shown = Double.toString(value).replaceFirst("\\.0$", "");
            throw new InputException(name + " must be from " + least + " to " + most + ", but is " + shown);
        }
    }

    /** How the points are spread, under the paper's names. */
    public enum Layout {
        /** Clustered. */
        A0,
        /** Random. */
        A1,
        /** Half of each. */
        A2
    }
}
