package org.binroute.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.binroute.Editor;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.AsOf;
import org.binroute.model.InputException;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.replan.Routes;
import org.binroute.server.http.Json;
import org.junit.jupiter.api.Test;

class DraftTest {
    /** The points lie on a line, a metre apart. Only t is visited twice. */
    private static final String WEEK = """
            {"format": "binroute-problem/1", "name": "week", "wasteTypes": ["paper"], "days": ["Mon", "Tue", "Thu", "Fri"],
             "depots": [{"id": "yard", "x": 0, "y": 0}],
             "vehicleTypes": [{"id": "truck", "names": ["North", "South"], "capacity": [5]}],
             "points": [{"id": "a", "x": 1, "y": 0, "waste": [1]}, {"id": "b", "x": 2, "y": 0, "waste": [1]},
                        {"id": "c", "x": 3, "y": 0, "waste": [1]}, {"id": "d", "x": 4, "y": 0, "waste": [1]},
                        {"id": "e", "x": 5, "y": 0, "waste": [1]},
                        {"id": "t", "x": 6, "y": 0, "waste": [1], "patterns": [["Mon", "Thu"], ["Tue", "Fri"]]}]}""";

    private static final Crew NORTH = new Crew("truck", 1);
    private static final Crew SOUTH = new Crew("truck", 2);

    private Editor editor = new Editor(ProblemFiles.read(new ByteArrayInputStream(WEEK.getBytes(UTF_8)), "week"));
    private Plan plan = editor.complete(Plan.builder("week")
            .addRoute(route("Mon", 1, "a", "b", "c", "t"))
            .addRoute(route("Mon", 2, "d", "e"))
            .addRoute(route("Thu", 1, "t"))
            .build());

    @Test
    void aPointGoesToTheOtherCrewAndIsLockedThere() {
        edit(draft -> draft.move(List.of("c"), "Mon", SOUTH, null, true));

        assertThat(rounds()).containsExactly("Mon 1 abt", "Mon 2 cde", "Thu 1 t");
        assertThat(locks()).containsExactly("Mon 2 free c");
        assertThat(plan.cost()).isEqualTo(12 + 10 + 12);
    }

    @Test
    void withADayChosenOnlyThatVisitChangesCrewAndWithoutOneAllDo() {
        edit(draft -> draft.move(List.of("t"), "Mon", SOUTH, null, false));
        assertThat(daysAndTrucksOf("t")).containsExactly("Mon 2", "Thu 1");

        edit(draft -> draft.move(List.of("t"), null, SOUTH, null, false));
        assertThat(daysAndTrucksOf("t")).containsExactly("Mon 2", "Thu 2");
        assertThat(locks()).isEmpty();
    }

    @Test
    void theOtherDaysFollowAPointThatChangesItsDay() {
        edit(draft -> draft.move(List.of("a", "t"), "Mon", null, "Tue", true));

        assertThat(daysAndTrucksOf("a")).containsExactly("Tue 1");
        assertThat(daysAndTrucksOf("t")).containsExactly("Fri 1", "Tue 1");
        assertThat(faults()).isEmpty();
    }

    @Test
    void daysThatNoPatternAllowsAreABrokenRuleAndNoRefusal() {
        edit(draft -> draft.lock(List.of("t"), null, Lock.Order.FREE, false));
        edit(draft -> draft.move(List.of("t"), "Mon", null, "Thu", true));

        assertThat(daysAndTrucksOf("t")).containsExactly("Thu 1");
        assertThat(faults()).hasSize(1);
    }

    @Test
    void anOverloadedRoundIsPricedWithItsFaultAndAnEmptiedOneGoes() {
        edit(draft -> draft.move(List.of("d", "e"), "Mon", NORTH, null, false));

        assertThat(plan.routes()).hasSize(2);
        assertThat(faults()).contains(Rule.CAPACITY);
    }

    @Test
    void aLockGoesWithItsPoint() {
        edit(draft -> draft.lock(List.of("a", "b"), "Mon", Lock.Order.FREE, false));
        edit(draft -> draft.move(List.of("b", "c"), "Mon", SOUTH, null, false));
        assertThat(locks()).containsExactly("Mon 1 free a", "Mon 2 free b");

        edit(draft -> draft.unlock(List.of("a"), null));
        assertThat(locks()).containsExactly("Mon 2 free b");
    }

    @Test
    void aStopIsLockedBetweenItsNewNeighbours() {
        edit(draft -> draft.reorder(List.of("a"), "Mon", "c", true));
        assertThat(rounds()).startsWith("Mon 1 bcat");
        assertThat(locks()).containsExactly("Mon 1 kept cat");

        edit(draft -> draft.reorder(List.of("t", "a"), "Mon", null, false));
        assertThat(rounds()).startsWith("Mon 1 atbc");
        assertThat(locks()).containsExactly("Mon 1 kept atc");
    }

    @Test
    void aRoundThatIsKeptTakesInWhatSheAddsAndOpensWhenSheUnlocksAPart() {
        edit(draft -> draft.lock(List.of("d", "e"), "Mon", Lock.Order.KEPT, true));
        edit(draft -> draft.move(List.of("c"), "Mon", SOUTH, null, false));

        assertThat(locks()).containsExactly("Mon 2 kept cde");
        assertThat(faults()).isEmpty();

        edit(draft -> draft.unlock(List.of("d"), "Mon"));
        assertThat(locks()).containsExactly("Mon 2 kept ce");
        assertThat(faults()).isEmpty();
    }

    @Test
    void aLockOfHerListChangesOnlyWithItsOwnPoints() {
        editor = editor.withLocks(List.of(Lock.together(List.of("c", "b", "a")).withOrder(Lock.Order.KEPT)));
        edit(draft -> draft.reorder(List.of("t"), "Mon", null, false));
        assertThat(locks()).containsExactly("null 0 kept cba");

        edit(draft -> draft.reorder(List.of("a"), "Mon", "b", false));
        assertThat(locks()).containsExactly("null 0 kept bac");
    }

    @Test
    void aPointThatIsNotServedNeedsACrew() {
        plan = editor.complete(
                Plan.builder("week").addRoute(route("Mon", 1, "a")).build());
        assertThatThrownBy(() -> edit(draft -> draft.move(List.of("t"), null, null, "Fri", false)))
                .hasMessage("t is not served, so choose a crew for it");

        edit(draft -> draft.move(List.of("t"), null, SOUTH, "Fri", false));
        assertThat(daysAndTrucksOf("t")).containsExactly("Fri 2", "Tue 2");
    }

    @Test
    void thePastCannotBeEdited() {
        plan = plan.toBuilder().asOf(new AsOf(1.5, "Mon")).build();

        assertThatThrownBy(() -> edit(draft -> draft.move(List.of("b"), "Mon", SOUTH, null, false)))
                .isInstanceOf(InputException.class)
                .hasMessage("b is done already, or the truck is on its way there");
        assertThatThrownBy(() -> edit(draft -> draft.reorder(List.of("t"), "Mon", "a", false)))
                .hasMessage("no stop can come before those that are done");
        edit(draft -> draft.reorder(List.of("t"), "Mon", "b", false));
        assertThat(rounds()).startsWith("Mon 1 abtc");
    }

    @Property(tries = 200, seed = "29")
    void noEditLosesAPointOrBreaksALock(@ForAll long seed) {
        Random random = new Random(seed);
        for (int step = 0; step < 8; step++) {
            Route route = plan.routes().get(random.nextInt(plan.routes().size()));
            List<String> order = new ArrayList<>(Routes.points(editor.problem(), List.of(route)));
            Collections.shuffle(order, random);
            List<String> some = order.subList(0, 1 + random.nextInt(order.size()));
            String on = random.nextBoolean() ? route.day() : null;
            String day = random.nextBoolean() ? null : editor.problem().days().get(random.nextInt(4));
            String after = some.size() < order.size() ? order.get(some.size()) : null;
            boolean flag = random.nextBoolean();
            edit(draft -> {
                switch (random.nextInt(5)) {
                    case 0 -> draft.reorder(some, route.day(), after, flag);
                    case 1 -> draft.lock(flag ? order : some, route.day(), Lock.Order.KEPT, flag);
                    case 2 -> draft.unlock(some, on);
                    default -> draft.move(some, on, random.nextBoolean() ? NORTH : SOUTH, day, flag);
                }
            });

            assertThat(plan.unserved()).isEmpty();
            assertThat(faults()).doesNotContain(Rule.LOCK, Rule.COST, Rule.VISIT_ONCE, Rule.TRUCK);
        }
    }

    private void edit(Consumer<Draft> change) {
        Draft draft = new Draft(editor, plan);
        change.accept(draft);
        Draft.Result result = draft.finish();
        editor = editor.withLocks(result.problem().locks());
        // As the page sends it back.
        byte[] decisions = Json.bytes(Decisions.of(result.plan(), List.of()));
        plan = PlanFiles.read(new ByteArrayInputStream(decisions), "plan", editor.problem());
        assertThat(plan.routes())
                .usingRecursiveComparison()
                .ignoringFields("truck")
                .isEqualTo(result.plan().routes());
        assertThat(plan.truckNumbers()).isEqualTo(result.plan().truckNumbers());
        assertThat(plan.asOf()).isEqualTo(result.plan().asOf());
    }

    private static Route route(String day, int truck, String... points) {
        return new Route(
                "truck", 0, List.of(points).stream().<Stop>map(Stop.Visit::new).toList(), day, truck);
    }

    private List<String> rounds() {
        List<String> rounds = new ArrayList<>();
        for (Route route : plan.routes()) {
            rounds.add(route.day() + " " + plan.truckNumbers()[rounds.size()] + " "
                    + String.join("", Routes.points(editor.problem(), List.of(route))));
        }
        return rounds;
    }

    private List<String> daysAndTrucksOf(String point) {
        return rounds().stream()
                .filter(round -> round.substring(6).contains(point))
                .map(round -> round.substring(0, 5))
                .sorted()
                .toList();
    }

    private List<String> locks() {
        return editor.problem().locks().stream()
                .map(lock -> lock.day() + " " + lock.truck() + " "
                        + lock.order().label() + " " + String.join("", lock.points()))
                .toList();
    }

    private List<Rule> faults() {
        return Checker.check(editor.problem(), plan).faults().stream()
                .map(Fault::rule)
                .toList();
    }
}
