package org.binroute.search.shake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.binroute.search.Fixture;
import org.junit.jupiter.api.Test;

class LinKernighanTest {
    @Property(tries = 50, seed = "1", shrinking = ShrinkingMode.OFF)
    void theLengthThatItClaimsToSaveIsSaved(@ForAll int seed) {
        Random random = new Random(seed);
        Fixture fixture = Fixture.withRoutes(99, random.ints(80, 0, 100).toArray());
        int cities = fixture.instance.visits;
        LinKernighan search = new LinKernighan(fixture.instance, cities);
        Arrays.setAll(search.place, city -> city);
        search.reset(cities);
        for (int city = 0; city < cities; city++) {
            for (int rank = 0; rank < 6; rank++) {
                search.addCandidate(city, fixture.instance.neighbours.of(city, rank));
            }
            search.activate(city);
        }
        double before = length(search, cities);

        double saved = search.optimise();

        assertThat(saved).isGreaterThan(before / 2).isCloseTo(before - length(search, cities), within(1e-6));
        assertThat(List.of(search.tour.next(0, true), search.tour.next(0, false)))
                .contains(cities - 1);
        search.tour.undoTo(0);
        assertThat(length(search, cities)).isEqualTo(before);
    }

    @Test
    void kicksFindTheShortestWayThroughAGrid() {
        // Eight by eight crossings, one of them the depot, lie on a tour of 64 unit legs.
        List<Integer> cells = new ArrayList<>(IntStream.range(1, 64).boxed().toList());
        Collections.shuffle(cells, new Random(1));
        Fixture fixture = Fixture.withRoutes(
                99,
                cells.stream()
                        .flatMapToInt(cell -> IntStream.of(cell / 8, cell % 8))
                        .toArray());
        Shake shake = new ChainedLinKernighan(fixture.solution, fixture.random, fixture.tally);

        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 200; i++) {
            assertThat(shake.apply(Double.MAX_VALUE)).isTrue();
            least = Math.min(least, fixture.evaluator.value());
        }

        assertThat(least).isEqualTo(64);
    }

    private static double length(LinKernighan search, int cities) {
        return IntStream.range(0, cities)
                .mapToDouble(city -> search.length(city, search.tour.next(city, true)))
                .sum();
    }
}
