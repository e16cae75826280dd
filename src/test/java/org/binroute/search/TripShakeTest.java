package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.binroute.RandomProblems;
import org.binroute.RandomProblems.Level;
import org.binroute.model.Depot;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;
import org.binroute.network.Detours;
import org.junit.jupiter.api.Test;

class TripShakeTest {
    private static final double NO_LIMIT = Double.MAX_VALUE;
    private static final double ROUNDING = 1e-3;

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void cardsAreTurnedTheCheapestWayOfAll(@ForAll int seed) {
        Table table = new Table(seed);
        Hand hand = table.hand;
        Assume.that(hand.size() <= 8);
        table.bench.prices.time = 0;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int turns = 0; turns < 1 << hand.size(); turns++) {
            for (int i = 0; i < hand.size(); i++) {
                hand.cards.set(i, 2 * i + (turns >> i & 1));
            }
            cheapest = Math.min(cheapest, table.appraisal.value(table.draft()));
        }

        table.planner.planTrips(hand);

        assertThat(table.appraisal.value(table.draft())).isCloseTo(cheapest, within(10 * ROUNDING));
        assertThat(hand.value).isCloseTo(cheapest, within(10 * ROUNDING));
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void aLimitJustAboveTheValuePrunesNoBetterRefills(@ForAll int seed) {
        Table table = new Table(seed);
        Assume.that(table.bench.instance.problem.matrix().isEmpty());
        table.bench.prices.time = 0;
        int skips = table.bench.instance.points;
        table.planner.begin(skips, 1);
        double bound = table.planner.planTrips(table.hand);
        double value = table.planner.planWater(table.hand, skips, NO_LIMIT);
        Assume.that(Double.isFinite(value));

        assertThat(bound).isLessThanOrEqualTo(value + ROUNDING);
        table.planner.planTrips(table.hand);
        assertThat(table.planner.planWater(table.hand, skips, value + ROUNDING)).isCloseTo(value, within(ROUNDING));
        Draft draft = table.draft();
        table.appraisal.water(draft);
        double dry = table.bench.prices.water * table.appraisal.thirst(skips);
        assertThat(table.hand.skips).isEqualTo(table.appraisal.skips);
        assertThat(table.hand.value).isCloseTo(table.appraisal.value(draft) + dry, within(ROUNDING));
    }

    @Test
    void twoTrucksThatEachServeBothEndsOfARoadTakeOneEndEach() {
        Problem.Builder problem = Problem.builder("road")
                .addWasteType("paper")
                .addDepot(Depot.builder("yard").at(0, 0).build())
                .addSeparationSite(SeparationSite.builder("west").at(-100, 0).build())
                .addSeparationSite(SeparationSite.builder("east").at(100, 0).build())
                .addVehicleType(VehicleType.builder("truck")
                        .depot("yard")
                        .capacity(1)
                        .count(2)
                        .maxDuration(300)
                        .build());
        int[] xs = {-90, 90, 80, -80};
        for (int x : xs) {
            problem.addPoint(Point.builder("at" + x).at(x, 0).waste(1).build());
        }
        Workbench bench = Benches.empty(problem.build());
        Draft draft = new Draft(bench);
        for (int point = 0; point < xs.length; point += 2) {
            draft.clear(bench.instance.trucks[0]);
            draft.add(point, Detours.UNLOAD);
            draft.add(point + 1, Detours.UNLOAD);
            draft.write(bench);
        }
        bench.solution.commit();

        assertThat(new TripShake(bench, new Refills(bench)).apply(NO_LIMIT)).isTrue();

        // Each truck drives 100 out by way of the point at 80, 20 for the point at 90, and 100 home.
        assertThat(bench.solution.value()).isCloseTo(2 * 220, within(ROUNDING));
    }

    /** One route of a scrambled solution, as a hand. */
    private static final class Table {
        final Workbench bench;
        final Deck deck;
        final Hand hand;
        final HandPlanner planner;
        final Appraisal appraisal;

        Table(int seed) {
            bench = Benches.scrambled(RandomProblems.any(seed, 24, Level.CORE));
            int point = bench.anyRoutedPoint();
            Assume.that(bench.instance.rules.unloads && point != Nodes.NONE);
            Route route = bench.solution.route(point);
            deck = new Deck(bench);
            hand = new Hand(bench.instance);
            deck.clear(route.truck);
            deck.take(route, hand.cards);
            deck.price();
            planner = new HandPlanner(bench, deck);
            planner.begin(0, 0);
            appraisal = new Appraisal(bench.instance, bench.prices);
        }

        Draft draft() {
            Draft draft = new Draft(bench);
            hand.spellOut(deck, draft);
            return draft;
        }
    }
}
