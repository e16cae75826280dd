package org.binroute.study.generate;

import java.util.Locale;
import org.binroute.model.Position;

/** The seven ways in which Uchoa et al. (2017) spread demands. */
public enum Demands {
    UNIT,
    SMALL_WIDE,
    SMALL_NARROW,
    LARGE_WIDE,
    LARGE_NARROW,
    /** Large in two opposite quadrants, small in the others. */
    QUADRANT,
    /** Many small demands and a few large ones. */
    FEW_LARGE;

    /** Draws one demand; {@code smallShare} is the chance of a small one under {@link #FEW_LARGE}. */
    int draw(Draws draws, Position position, double smallShare) {
        boolean onDiagonal = (position.x() < Town.SIDE / 2.0) == (position.y() < Town.SIDE / 2.0);
        return switch (this) {
            case UNIT -> 1;
            case SMALL_WIDE -> draws.whole(1, 10);
            case SMALL_NARROW -> draws.whole(5, 10);
            case LARGE_WIDE -> draws.whole(1, 100);
            case LARGE_NARROW -> draws.whole(50, 100);
            case QUADRANT -> onDiagonal ? draws.whole(51, 100) : draws.whole(1, 50);
            case FEW_LARGE -> draws.real(0, 1) < smallShare ? draws.whole(1, 10) : draws.whole(50, 100);
        };
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
