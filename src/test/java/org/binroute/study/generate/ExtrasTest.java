package org.binroute.study.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.binroute.check.Checker;
import org.binroute.io.ProblemFiles;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Matrix;
import org.binroute.model.Problem;
import org.binroute.study.generate.Recipe.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtrasTest {
    @TempDir
    Path folder;

    @Property(tries = 150, seed = "1")
    void thePlanServesEveryPoint(
            @ForAll Layout layout,
            @ForAll @IntRange(min = 1, max = 200) int points,
            @ForAll @IntRange(min = 1, max = Extras.MAX_DAYS) int days,
            @ForAll boolean allRules,
            @ForAll @IntRange(max = 2) int approaches,
            @ForAll long seed) {
        Extras extras = new Extras(days, allRules, approaches == 2 ? null : Approaches.values()[approaches]);
        Planted planted = extras.generate(
                new Recipe(layout, points, seed), seed % 4 == 0 ? new Factors().plain() : new Factors());

        assertThat(Checker.check(planted.problem(), planted.plan()).faults()).isEmpty();
        assertThat(planted.plan().unserved()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"A1, 50, 5, false", "A2, 100, 6, true", "A0, 200, 7, true"})
    void theKeptWeeksAreTheGeneratorsOutput(Layout layout, int points, int days, boolean allRules) {
        Problem problem = new Extras(days, allRules, null)
                .generate(new Recipe(layout, points, 1), new Factors())
                .problem();
        Path file = folder.resolve(problem.name() + ".json");
        ProblemFiles.write(problem, file);

        assertThat(file).hasSameBinaryContentAs(Path.of("instances/weeks").resolve(file.getFileName()));
    }

    @Test
    void aWeekWithAllRulesHasEveryOne() {
        String fields = "days frequency patterns wastePerDay binCapacity washFrequency timeWindows shift breaks accepts"
                + " payload allowedVehicleTypes maxPoints maxDailyLoad endDepot openEnd maxDistance overtime speedFactor"
                + " serviceTimeFactor priority skipCost longestRouteCost";

        assertThat(TextFiles.read(Path.of("instances/weeks/A2-n100-1-d6-rules.json")))
                .contains(List.of(fields.split(" ")).stream()
                        .map(field -> '"' + field + '"')
                        .toList());
    }

    @Test
    void onTheGridNoDetourIsShorterAndTurningRoundTakesAWayToTheJunction() {
        Problem problem = new Extras(1, false, Approaches.GRID)
                .generate(new Recipe(Layout.A0, 40, 1), new Factors())
                .problem();
        Matrix matrix = problem.matrix().orElseThrow();
        int first = matrix.indexOf("p1 east");
        double x = problem.points().get(0).position().orElseThrow().x();

        assertThat(matrix.distance(first, matrix.indexOf("p1 west"))).isEqualTo(2 * (50 - x % 50));
        for (int from = first; from < matrix.ids().size(); from++) {
            for (int to = first; to < matrix.ids().size(); to++) {
                double least = Double.POSITIVE_INFINITY;
                for (int via = first; via < matrix.ids().size(); via++) {
                    least = Math.min(least, matrix.distance(from, via) + matrix.distance(via, to));
                }
                assertThat(matrix.distance(from, to)).isEqualTo(least);
            }
        }
    }
}
