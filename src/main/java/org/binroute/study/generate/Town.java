package org.binroute.study.generate;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.model.Depot;
import org.binroute.model.Position;
import org.jspecify.annotations.Nullable;

/** The square in which an instance lies, and the clusters in it. All coordinates are whole. */
final class Town {
    static final int SIDE = 1000;

    /** A cluster's density falls by a factor of e over this distance, as in Uchoa et al. (2017). */
    private static final double DECAY = 40;

    private final Recipe recipe;
    private final Position[] clusters;

    Town(Recipe recipe) {
        this.recipe = recipe;
        Draws draws = new Draws(recipe, "clusters");
        clusters =
                Stream.generate(() -> anywhere(draws)).limit(draws.whole(3, 8)).toArray(Position[]::new);
    }

    Depot depot(@Nullable DepotSpot chosen) {
        Draws draws = new Draws(recipe, "depot");
        DepotSpot drawn = draws.oneOf(DepotSpot.values());
        Position position =
                switch (chosen == null ? drawn : chosen) {
                    case CENTRE -> new Position(SIDE / 2.0, SIDE / 2.0);
                    case CORNER -> new Position(0, 0);
                    case RANDOM -> anywhere(draws);
                };
        return Depot.builder("depot").position(position).build();
    }

    /** Points, sites and stations are all spread by the recipe's layout. */
    List<Position> positions(String aspect, int count) {
        Draws draws = new Draws(recipe, aspect);
        return IntStream.range(0, count)
                .mapToObj(index -> switch (recipe.layout()) {
                    case A0 -> inACluster(draws);
                    case A1 -> anywhere(draws);
                    case A2 -> index % 2 == 0 ? inACluster(draws) : anywhere(draws);
                })
                .toList();
    }

    static double distance(Position from, Position to) {
        double dx = from.x() - to.x();
        double dy = from.y() - to.y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    private Position inACluster(Draws draws) {
        Position centre = draws.oneOf(clusters);
        while (true) {
            Position candidate = anywhere(draws);
            if (draws.real(0, 1) < StrictMath.exp(-distance(centre, candidate) / DECAY)) {
                return candidate;
            }
        }
    }

    private static Position anywhere(Draws draws) {
        return new Position(draws.whole(0, SIDE), draws.whole(0, SIDE));
    }
}
