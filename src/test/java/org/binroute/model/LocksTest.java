package org.binroute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.binroute.check.Checker;
import org.binroute.check.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocksTest {
    private static final List<String> IDS = List.of("a", "b", "c", "d");

    /** A lock is written as its points, and then its truck, day, order or "closed". Only d is visited twice. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ab 1; bc 2                 | locks[1]: contradicts locks[0]: "b" is locked to both "North" and "South"
            a 1; ab; b 2 Tue           | locks[2]: contradicts locks[0]: "b" is locked to both "North" and "South"
            ab closed; bc              | locks[1]: contradicts locks[0]: "c" is locked to the closed round of "a"
            a 1 closed; d 1            | locks[1]: contradicts locks[0]: "d" is locked to the closed round of "a"
            a 1 Mon closed; d 1        | locks[1]: contradicts locks[0]: "d" is locked to the closed round of "a"
            ab KEPT; bc KEPT; ca KEPT  | locks[2]: contradicts locks[0] and locks[1]: no order has
            ab DIRECT; ac DIRECT       | "b" directly after "a" rules out "c" directly after "a"
            ac DIRECT; abc KEPT        | locks[1]: contradicts locks[0]: no order has
            a Mon; ab; b Tue           | locks[2]: contradicts locks[0]: "b" cannot be visited on both Mon and Tue
            ax                         | locks[0].points: the problem has no point "x"
            aa                         | locks[0].points: "a" is used twice
            a 3                        | locks[0].truck: there is no truck 3: "truck" has 2
            a Sun                      | locks[0].day: there is no day "Sun"
            """)
    void aContradictionIsRefusedByName(String locks, String message) {
        assertThatThrownBy(() -> week(locks)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void locksThatCanHoldOnDifferentDaysAreNoContradiction() {
        assertThat(Stream.of(
                        "d 1 Mon; d 2 Tue", "a 1 Mon closed; b 1", "ad Mon KEPT; db Tue; b 2", "ad DIRECT; bd DIRECT"))
                .allSatisfy(locks -> assertThat(week(locks).locks()).isNotEmpty());
    }

    /** In one day, with a truck to spare for each point, nothing else can keep a point out. */
    @Property(tries = 60, seed = "1")
    void locksAreRefusedExactlyIfNoPlanKeepsThem(@ForAll long seed) {
        Random random = new Random(seed);
        List<Lock> locks = Stream.generate(() -> randomLock(random)).limit(3).toList();
        List<Problem> alone = locks.stream().map(lock -> day(List.of(lock))).toList();

        boolean kept = plans(0, List.of(List.of(), List.of(), List.of(), List.of()))
                .anyMatch(plan -> alone.stream().allMatch(problem -> keepsLocks(problem, plan)));

        assertThat(catchThrowable(() -> day(locks)) == null).as("%s", locks).isEqualTo(kept);
    }

    private static boolean keepsLocks(Problem problem, Plan plan) {
        return Checker.check(problem, plan).faults().stream().noneMatch(fault -> fault.rule() == Rule.LOCK);
    }

    private static Lock randomLock(Random random) {
        List<String> points = new ArrayList<>(IDS);
        Collections.shuffle(points, random);
        int truck = Math.max(0, random.nextInt(5) - 2);
        return new Lock(
                points.subList(0, 1 + random.nextInt(3)),
                truck == 0 ? null : "truck",
                truck,
                null,
                Lock.Order.values()[random.nextInt(3)],
                random.nextInt(8) == 0);
    }

    /** Every way to add the remaining points to these routes. */
    private static Stream<Plan> plans(int next, List<List<Stop>> routes) {
        Plan.Builder plan = Plan.builder("locks");
        List<List<List<Stop>>> larger = new ArrayList<>();
        for (int r = 0; r < routes.size(); r++) {
            plan.addRoute(new Route("truck", 0, routes.get(r)));
            for (int at = 0; next < IDS.size() && at <= routes.get(r).size(); at++) {
                List<List<Stop>> copy = new ArrayList<>(routes);
                copy.set(r, new ArrayList<>(routes.get(r)));
                copy.get(r).add(at, new Stop.Visit(IDS.get(next)));
                larger.add(copy);
            }
        }
        return larger.isEmpty() ? Stream.of(plan.build()) : larger.stream().flatMap(each -> plans(next + 1, each));
    }

    private static Problem day(List<Lock> locks) {
        return town(VehicleType.builder("truck"), 1).locks(locks).build();
    }

    private static Problem week(String locks) {
        return town(VehicleType.builder("truck").names(List.of("North", "South")), 2)
                .days(List.of("Mon", "Tue"))
                .locks(Stream.of(locks.split("; ")).map(LocksTest::lock).toList())
                .build();
    }

    private static Problem.Builder town(VehicleType.Builder truck, int visitsToD) {
        return Problem.builder("locks")
                .wasteTypes("mixed")
                .addDepot(Depot.builder("yard").at(0, 0).build())
                .addVehicleType(truck.capacity(9).build())
                .points(IDS.stream()
                        .map(id -> Point.builder(id)
                                .at(1, 1)
                                .waste(1)
                                .frequency(id.equals("d") ? visitsToD : 1)
                                .build())
                        .toList());
    }

    private static Lock lock(String text) {
        List<String> words = List.of(text.split(" "));
        Lock lock =
                Lock.together(words.get(0).chars().mapToObj(Character::toString).toList());
        for (String word : words.subList(1, words.size())) {
            lock = switch (word) {
                case "1", "2", "3" -> lock.withTruck("truck", Integer.parseInt(word));
                case "KEPT", "DIRECT" -> lock.withOrder(Lock.Order.valueOf(word));
                case "closed" -> lock.withClosed(true);
                default -> lock.withDay(word);
            };
        }
        return lock;
    }
}
