package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.check.Step;
import org.binroute.model.AsOf;
import org.binroute.model.Break;
import org.binroute.model.InputException;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;

/** Edits that can be worked out on paper. Point {@code pN} lies at N + 1 on a street, and the site at the depot. */
class EditorTest {
    private final Sketch sketch = new Sketch();

    EditorTest() {
        sketch.problem.addSeparationSite(SeparationSite.builder("site").at(0, 0).build());
    }

    @Test
    void unloadsWhereThatIsCheapestAndNotWhereTheTruckIsFull() {
        Plan plan = street(3, Sketch.truck(2)).complete(plan("p0 p1 p2"));

        assertThat(ids(plan, 0)).containsExactly("p0", "site", "p1", "p2", "site");
        assertThat(plan.cost()).isEqualTo(2 + 6);
    }

    @Test
    void anOrderThatIsLateKeepsItsBreakAndNamesTheFault() {
        sketch.bin(1, 0).addTimeWindow(new TimeWindow(0, 1));
        sketch.bin(5, 0);
        Editor editor = new Editor(sketch.build(Sketch.truck(9).addBreak(new Break(new TimeWindow(2, 3), 2))));

        Plan plan = editor.complete(plan("p1 p0"));

        assertThat(editor.price(plan).faults())
                .extracting(Fault::rule, Fault::place, Fault::amount)
                .containsExactly(tuple(Rule.TIME_WINDOW, "p0", 5 + 2 + 4 - 1.0));
    }

    @Test
    void aBreakHasSlackWhereThatIsFree() {
        IntStream.range(0, 40).forEach(x -> sketch.bin(1, 0).serviceTime(10));
        Editor editor = new Editor(sketch.build(Sketch.truck(99)
                .costPerTime(1)
                .shift(new TimeWindow(0, 500))
                .addBreak(new Break(new TimeWindow(180, 241), 30))));

        Plan plan = editor.solver(Runs.options(0).build()).solve().plan();

        assertThat(editor.price(plan).routes().get(0).steps())
                .filteredOn(step -> step.place().isEmpty())
                .extracting(Step::start)
                .containsExactly(181.0);
    }

    @Test
    void theOtherRoutesKeepTheirStopsAndTrucks() {
        Plan plan = street(3, Sketch.truck(9)).complete(plan("p0", "site", "p1"), Set.of(2, 3));

        assertThat(ids(plan, 0)).containsExactly("p0");
        assertThat(ids(plan, 1)).containsExactly("p1", "site");
        assertThat(plan.truckNumbers()).containsExactly(1, 3);
        assertThat(plan.unserved()).hasSize(1);
    }

    @Test
    void suggestionsAreRankedByCostAndKeepToTheLocks() {
        Editor editor = street(4, Sketch.truck(9).count(2));
        Plan plan = editor.complete(plan("p0", "p1 p3"));
        Editor locked = editor.withLocks(List.of(Lock.together(List.of("p0", "p2"))));

        assertThat(editor.suggest(plan, "p2", 3))
                .extracting(Suggestion::addedCost)
                .containsExactly(0.0, 0.0, 2.0);
        assertThat(locked.suggest(plan, "p2", 1).get(0).positions().get(0).route())
                .isOne();
    }

    @Test
    void aTruckThatIsHomeGoesOutAgainForAPoint() {
        Editor editor = street(2, Sketch.truck(9));
        Plan plan = plan("p0 site").toBuilder().asOf(new AsOf(7, null)).build();

        Plan again = editor.complete(editor.insert(plan, 1, List.of("p1")));

        assertThat(ids(again, 0)).containsExactly("p0", "site", "depot", "p1", "site");
        assertThat(editor.price(again).isValid()).isTrue();
    }

    @Test
    void whatTheProblemLacksIsRefused() {
        Editor editor = street(1, Sketch.truck(9));

        for (String stops : List.of("p0 p7", "p0 p0")) {
            assertThatThrownBy(() -> editor.complete(plan(stops)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("route 1 calls at '" + stops.substring(3));
        }
    }

    private Editor street(int points, VehicleType.Builder truck) {
        IntStream.rangeClosed(1, points).forEach(x -> sketch.bin(x, 0));
        return new Editor(sketch.build(truck));
    }

    private static Plan plan(String... routes) {
        Plan.Builder plan = Plan.builder("sketch");
        for (String ids : routes) {
            plan.addRoute(new Route(
                    "truck",
                    0,
                    Stream.of(ids.split(" ")).<Stop>map(Stop.Visit::new).toList()));
        }
        return plan.build();
    }

    private static List<String> ids(Plan plan, int route) {
        return plan.routes().get(route).stops().stream()
                .map(stop -> ((Stop.Visit) stop).id())
                .toList();
    }
}
