package org.binroute.search.localsearch;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.binroute.model.Depot;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.network.Places;
import org.binroute.search.Parameters;
import org.binroute.search.SearchProblem;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.ProposalCost;
import org.binroute.search.solution.Solution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Describing and pricing one move, between points half a route apart. The time must not grow with the route. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class MoveBenchmark {
    private static final int PAIRS = 8;

    @Param({"20", "200"})
    public int routeLength;

    @Param({"2-opt", "2-opt*", "relocate within", "relocate between", "SWAP*"})
    public String name;

    private Move move;
    private ProposalCost cost;
    private int turn;

    /** Along the first row, and half a route further on, in the row that the move pairs it with. */
    private final int[] points = new int[PAIRS];

    private final int[] partners = new int[PAIRS];

    @Setup
    public void setUp() {
        SearchProblem problem = new SearchProblem(twoRows());
        Solution solution = new Solution(problem.instance, problem.eligibility);
        CostEvaluator evaluator = new CostEvaluator(solution, Parameters.Windows.MOST_LABELS);
        Places places = problem.instance.places;
        for (int row = 0; row < 2; row++) {
            int last = solution.openRoute(problem.instance.trucks[0]).start;
            for (int i = 0; i < routeLength; i++) {
                last = solution.append(places.indexOf("p" + (row * routeLength + i)), last);
            }
        }
        evaluator.commit();
        Neighbourhood around = new Neighbourhood(solution, evaluator, 2, false);
        cost = new ProposalCost(solution, evaluator, around.proposal);
        List<Move> moves = List.of(
                new TwoOpt(around),
                new TwoOptStar(around),
                new RelocateWithin(around),
                new RelocateBetween(around),
                new SwapStar(around));
        for (Move candidate : moves) {
            move = candidate.earnings.name.equals(name) ? candidate : move;
        }
        int offset = routeLength / 2 + (move instanceof TwoOpt || move instanceof RelocateWithin ? 0 : routeLength);
        for (int i = 0; i < PAIRS; i++) {
            points[i] = places.indexOf("p" + i);
            partners[i] = places.indexOf("p" + (i + offset));
        }
    }

    @Benchmark
    public double evaluate() {
        turn = (turn + 1) % PAIRS;
        move.describe(points[turn], partners[turn], 0);
        return cost.price(0);
    }

    private Problem twoRows() {
        Problem.Builder problem = Problem.builder("rows")
                .addWasteType("paper")
                .addWasteType("glass")
                .addDepot(Depot.builder("yard").at(0, 0).build())
                .addVehicleType(VehicleType.builder("truck")
                        .depot("yard")
                        .capacity(routeLength, routeLength)
                        .maxDuration(3.0 * routeLength)
                        .build());
        for (int i = 0; i < 2 * routeLength; i++) {
            problem.addPoint(Point.builder("p" + i)
                    .at(i % routeLength, i < routeLength ? 1 : -1)
                    .waste(1, 1)
                    .build());
        }
        return problem.build();
    }
}
