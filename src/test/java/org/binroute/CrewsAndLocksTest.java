package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.binroute.check.Checker;
import org.binroute.check.Rule;
import org.binroute.check.Verdict;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Lock;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.Unserved.Reason;
import org.binroute.search.CrewRules;
import org.binroute.search.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search under crews, locks and hours by day, against worked answers and against every plan that there is. */
class CrewsAndLocksTest {
    private static final List<String> DAYS = List.of("Mon", "Tue");

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/rounds/reference.csv", numLinesToSkip = 1)
    void findsEachWorkedAnswer(String file, double cost) {
        Plan plan = Runs.solve(ProblemFiles.read(Path.of("src/test/resources/cases/rounds", file)), Runs.options(500));

        assertThat(plan.cost()).isCloseTo(cost, within(1e-4));
        assertThat(plan.unserved()).isEmpty();
    }

    @Property(tries = 40, seed = "27")
    void findsTheBestPlanThatTheCheckerAccepts(@ForAll(supplier = Seeds.class) int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Problem problem =
                CrewRules.addTo(random.nextBoolean() ? tiny(3, DAYS, random) : tiny(5, List.of(), random), random);
        Objective optimum =
                optimum(problem, Collections.nCopies(2 * problem.week().length(), List.of()), 0);

        Objective found = Objective.of(problem, Runs.solve(problem, Runs.options(1500)));

        assertThat(found.unservedByPriority()).isEqualTo(optimum.unservedByPriority());
        assertThat(found.cost()).isCloseTo(optimum.cost(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void twoLocksThatDoNotFitOneTruckGetOneEach(int seed) {
        Problem.Builder problem = Fixture.grid(Fixture.truck("truck").count(2).capacity(4));
        for (int point = 0; point < 5; point++) {
            problem.addPoint(
                    Point.builder("p" + point).at(0, 10 + point).waste(1).build());
        }
        problem.locks(List.of(Lock.together(List.of("p0", "p2", "p4")), Lock.together(List.of("p1", "p3"))));

        Plan plan = Runs.solve(problem.build(), Runs.options(1500).seed(seed));

        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.cost()).isEqualTo(2 * 14 + 2 * 13);
    }

    @Test
    void aPointThatOnlyItsLockKeepsOutSaysSo() {
        Problem problem = Fixture.grid(
                        Fixture.truck("small").capacity(1), Fixture.truck("big").capacity(9))
                .addPoint(Point.builder("locked").at(1, 0).waste(2).build())
                .addPoint(Point.builder("huge").at(2, 0).waste(10).build())
                .locks(List.of(Lock.together(List.of("locked", "huge")).withTruck("small", 0)))
                .build();

        assertThat(Runs.solve(problem, Runs.options(100)).unserved())
                .containsExactly(new Unserved("locked", Reason.LOCK), new Unserved("huge", Reason.CAPACITY));
    }

    @Test
    void aStartPlanThatBreaksTheLocksIsMended() {
        Problem free = tiny(12, List.of(), new Random(1));
        Plan start = Runs.solve(free, Runs.options(300));
        List<String> backwards =
                new ArrayList<>(free.points().stream().map(Point::id).limit(4).toList());
        Collections.reverse(backwards);
        Problem locked = free.toBuilder()
                .locks(List.of(
                        Lock.together(backwards).withOrder(Lock.Order.DIRECT).withTruck("truck", 2)))
                .build();

        Plan plan = Runs.solve(locked, Runs.options(300).start(start));

        assertThat(plan.unserved()).isEmpty();
        Route second = plan.routes()
                .get(Arrays.stream(plan.truckNumbers()).boxed().toList().indexOf(2));
        assertThat(second.stops().stream().map(stop -> ((Stop.Visit) stop).id()))
                .containsSequence(backwards);
    }

    private static Problem tiny(int points, List<String> days, Random random) {
        Problem.Builder problem = Fixture.grid(Fixture.truck("truck").count(2).capacity(points * 2 / 3 + 1))
                .days(days);
        for (int i = 0; i < points; i++) {
            Point.Builder point = Point.builder("p" + i)
                    .at(random.nextInt(9) - 4, random.nextInt(9) - 4)
                    .waste(1);
            problem.addPoint((days.isEmpty() ? point : point.frequency(1 + random.nextInt(2))).build());
        }
        return problem.build();
    }

    /** Takes the stops of the routes so far, two a day, and tries every way to go on from the one at an index. */
    private static Objective optimum(Problem problem, List<List<String>> routes, int index) {
        if (index == routes.size()) {
            return judged(problem, routes);
        }

        Objective best = optimum(problem, routes, index + 1);
        for (Point point : problem.points()) {
            if (!routes.get(index).contains(point.id())
                    && !routes.get(index - index % 2).contains(point.id())) {
                List<List<String>> longer = new ArrayList<>(routes);
                longer.set(
                        index,
                        Stream.concat(routes.get(index).stream(), Stream.of(point.id()))
                                .toList());
                Objective with = optimum(problem, longer, index);
                best = with.isBetterThan(best) ? with : best;
            }
        }
        return best;
    }

    private static Objective judged(Problem problem, List<List<String>> routes) {
        Plan.Builder plan = Plan.builder(problem.name());
        for (int i = 0; i < routes.size(); i++) {
            List<Stop> stops = routes.get(i).stream()
                    .<Stop>map(id -> new Stop.Visit(id, false, List.of(), null))
                    .toList();
            if (!stops.isEmpty()) {
                plan.addRoute(new Route("truck", 0, stops, problem.week().name(i / 2), 1 + i % 2));
            }
        }
        problem.points().stream()
                .filter(point -> routes.stream().noneMatch(route -> route.contains(point.id())))
                .forEach(point -> plan.addUnserved(new Unserved(point.id(), Reason.FLEET)));
        Verdict verdict = Checker.check(problem, plan.build());
        return verdict.faults().stream().allMatch(fault -> fault.rule() == Rule.COST)
                ? Objective.of(problem, plan.cost(verdict.cost()).build())
                : Objective.of(new int[] {Integer.MAX_VALUE}, new int[] {1}, 0);
    }
}
