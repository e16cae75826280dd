package org.binroute.search.localsearch;

import static org.assertj.core.api.Assertions.assertThat;

import org.binroute.search.Fixture;
import org.binroute.search.cost.ProposalCost;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The screen may discard an improving move, but under no rule many of them. */
class ScreenTest {
    private static final int NEIGHBOURS = 12;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A2-n500-1",
                "streets/A0-n500-2-breaks",
                "streets/A0-n500-2-hours",
                "streets/A0-n500-2-selective",
                "streets/A1-n500-2-access",
                "streets/A1-n500-2-windows",
                "streets/A2-n500-2-two-windows",
                "streets/A2-n500-2-wages",
                "streets/A1-n500-2-all",
                "streets/A2-n200-1-mixed-fleet",
                "streets/A2-n400-1-narrow-windows",
                "streets/A1-n120-1-closed-legs"
            })
    void mostImprovingMovesAreFoundFromOneOfTheirPoints(String file) {
        Fixture fixture = Fixture.empty(file);
        fixture.construction.complete(true);
        Neighbourhood around = new Neighbourhood(fixture.solution, fixture.evaluator, NEIGHBOURS, false);
        ProposalCost cost = new ProposalCost(fixture.solution, fixture.evaluator, around.proposal);
        int improving = 0;
        int discarded = 0;
        for (MoveKind kind : MoveKind.values()) {
            Move move = kind.maker.apply(around);
            for (int point = 0; point < fixture.instance.visits; point++) {
                for (int rank = 0; rank < NEIGHBOURS && fixture.nodes.isRouted(point); rank++) {
                    int other = fixture.instance.neighbours.of(point, rank);
                    if (kind.fits(fixture.solution, point, other) && improves(kind, move, cost, point, other)) {
                        improving++;
                        discarded += findsMove(move, point) || findsMove(move, other) ? 0 : 1;
                    }
                }
            }
        }
        assertThat(improving).isGreaterThan(30);
        assertThat((double) discarded / improving).isLessThan(0.25);
    }

    private static boolean improves(MoveKind kind, Move move, ProposalCost cost, int point, int other) {
        for (int way = kind.firstWay; way < kind.endOfWays; way++) {
            move.describe(point, other, way);
            if (cost.price(0) < -1e-6) {
                return true;
            }
        }
        return false;
    }

    private static boolean findsMove(Move move, int point) {
        move.around.begin(point, 1e-9);
        move.scan();
        return move.around.choose() != null;
    }
}
