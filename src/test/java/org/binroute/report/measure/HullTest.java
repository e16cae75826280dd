package org.binroute.report.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.binroute.model.Position;
import org.junit.jupiter.api.Test;

class HullTest {
    /** A small grid gives many repeated and collinear positions. */
    @Property(tries = 300, seed = "1")
    void surroundsWhatNoLineHasOnOneSide(@ForAll long seed) {
        Random random = new Random(seed);
        List<Position> positions = new ArrayList<>();
        for (int count = random.nextInt(9); count > 0; count--) {
            positions.add(new Position(random.nextInt(5), random.nextInt(5)));
        }
        Hull hull = new Hull(positions);
        for (int x = 0; x < 5; x++) {
            for (int y = 0; y < 5; y++) {
                Position probe = new Position(x, y);
                assertThat(hull.surrounds(probe)).isEqualTo(!isBeside(positions, probe));
            }
        }
    }

    @Test
    void oneStraightStreetHasNoInside() {
        List<Position> street = new ArrayList<>();
        for (int house = 0; house < 50; house++) {
            street.add(new Position(7.1 + house * 0.001, 45.3 + house * 0.003));
        }

        assertThat(street).noneMatch(new Hull(street)::surrounds);
    }

    private static boolean isBeside(List<Position> positions, Position probe) {
        for (int dx = -4; dx <= 4; dx++) {
            for (int dy = -4; dy <= 4; dy++) {
                Position normal = new Position(dx, dy);
                if ((dx != 0 || dy != 0)
                        && positions.stream()
                                .allMatch(p ->
                                        normal.x() * (p.x() - probe.x()) + normal.y() * (p.y() - probe.y()) >= 0)) {
                    return true;
                }
            }
        }
        return false;
    }
}
