package org.binroute.report.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.report.Sample;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private final Sample week = Sample.week();
    private final Verdict planned = Checker.check(week.problem(), week.plan());

    @Test
    void namesWhatMovedAndWhichRuleTodayBreaks() {
        Comparison comparison = Comparison.of(week.problem(), Sample.today(), planned);

        assertThat(comparison.moves())
                .extracting(move -> move.point().id(), Move::kind)
                .containsExactly(tuple("b", Move.Kind.DAY), tuple("c", Move.Kind.TRUCK), tuple("d", Move.Kind.DROPPED));
        assertThat(comparison.brokenRules()).containsExactly("pattern");
        // 80 km, 15 minutes of overtime at 2, and half of the longest routes of 20 and 40 minutes.
        assertThat(comparison.figures()).contains(new Comparison.Figure("Cost", 140, 108, 2));
    }

    @Test
    void theOrderOfRoutesMattersOnlyWithinADayAndType() {
        List<Route> reversed = new ArrayList<>(week.plan().routes());
        Collections.reverse(reversed);

        assertThat(Comparison.of(
                                week.problem(),
                                week.plan().toBuilder().routes(reversed).build(),
                                planned)
                        .moves())
                .isEmpty();
    }

    @Test
    void roundsWithNamesThatTheProblemLacksAreStillCompared() {
        Route stale = new Route("cart", 0, List.of(new Stop.Visit("gone"), new Stop.Visit("c")), "Sun");
        Comparison comparison = Comparison.of(
                week.problem(), Plan.builder("old").addRoute(stale).build(), planned);

        assertThat(comparison.summary()).isEqualTo("3 points change: 1 to another day, 2 newly served");
        assertThat(comparison.brokenRules()).anyMatch(rule -> rule.startsWith("unknown-name"));
    }
}
