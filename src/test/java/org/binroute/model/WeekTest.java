package org.binroute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WeekTest {
    private static final int WEEKDAYS = 0b0011111;

    @Property(tries = 300, seed = "1")
    void listsExactlyTheEvenestPatterns(
            @ForAll @IntRange(min = 1, max = 10) int length,
            @ForAll @IntRange(max = 1023) int someDays,
            @ForAll @IntRange(max = 9) int someVisits) {
        int working = someDays % (1 << length);
        int visits = 1 + someVisits % length;
        Point point = Point.builder("p").at(1, 1).waste(1).frequency(visits).build();
        Week week = week(length, working, point);
        int[] possible = IntStream.range(1, 1 << length)
                .filter(days -> Integer.bitCount(days) == visits && (days & ~working) == 0)
                .toArray();
        int least =
                IntStream.of(possible).map(days -> spread(days, length)).min().orElse(0);
        int[] evenest = IntStream.of(possible)
                .filter(days -> spread(days, length) == least)
                .toArray();

        assertThat(week.patterns(point)).containsExactly(evenest);
        assertThat(IntStream.range(1, 1 << length)
                        .filter(days -> week.allows(point, days))
                        .toArray())
                .containsExactly(evenest);
    }

    @Test
    void theBinsDecideHowSeldomAPointMayBeVisited() {
        Point point = filling(3).build();

        assertThat(week(6, 0b111111, point).patterns(point))
                .contains(0b001001, 0b010101, 0b111111)
                .doesNotContain(0b000001, 0b000101);
    }

    @Test
    void aVisitAfterTheWeekendFindsThreeDaysOfWaste() {
        Point point = filling(3).frequency(5).build();
        Week week = week(7, WEEKDAYS, point);

        assertThat(week.patterns(point)).containsExactly(WEEKDAYS);
        assertThat(IntStream.range(0, 5).mapToDouble(day -> week.waste(point, WEEKDAYS, day, 0)))
                .containsExactly(6.0, 2.0, 2.0, 2.0, 2.0);
    }

    @Test
    void keepsTheListedPatternsThatCanBeDriven() {
        Point point = filling(7)
                .patterns(List.of(List.of("0"), List.of("3", "1"), List.of("1", "3"), List.of("2", "6")))
                .washFrequency(2)
                .build();

        assertThat(week(7, WEEKDAYS, point).patterns(point)).containsExactly(0b1010);
    }

    @Test
    void moreVisitsThanWorkingDaysLeaveNoPattern() {
        Point point = filling(7).frequency(6).build();

        assertThat(week(7, WEEKDAYS, point).patterns(point)).isEmpty();
    }

    @Test
    void refusesTooManyDaysAndPatterns() {
        assertThatThrownBy(() -> week(29, 1, filling(29).build()))
                .hasMessage("days: the limit is 28 days, but there are 29");
        assertThatThrownBy(() -> week(28, (1 << 28) - 1, filling(7).build()))
                .hasMessageStartingWith("points[0] (\"p\"): the limit is 4096 patterns");
    }

    private static Point.Builder filling(int daysHeld) {
        return Point.builder("p").at(1, 1).wastePerDay(2).binCapacity(2 * daysHeld);
    }

    private static int spread(int days, int length) {
        int[] at = IntStream.range(0, 2 * length)
                .filter(day -> (days >> day % length & 1) != 0)
                .toArray();
        IntSummaryStatistics gaps =
                IntStream.range(1, at.length).map(i -> at[i] - at[i - 1]).summaryStatistics();
        return gaps.getMax() - gaps.getMin();
    }

    private static Week week(int length, int working, Point point) {
        List<String> days = IntStream.range(0, length).mapToObj(String::valueOf).toList();
        return Problem.builder("week")
                .wasteTypes("paper")
                .days(days)
                .washing(new Washing(1, 0))
                .addDepot(Depot.builder("yard").at(0, 0).build())
                .addVehicleType(VehicleType.builder("truck")
                        .capacity(99)
                        .days(days.stream()
                                .filter(day -> (working >> days.indexOf(day) & 1) != 0)
                                .toList())
                        .build())
                .addPoint(point)
                .build()
                .week();
    }
}
