package org.binroute.search.localsearch;

import org.binroute.network.Ruler;
import org.binroute.search.Parameters.Moves;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.ProposalCost;
import org.binroute.search.cost.Screen;
import org.binroute.search.solution.Nearby;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Proposal;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.jspecify.annotations.Nullable;

/** The search for the best move at one visit: the visit's neighbours, and the best offer so far. */
public final class Neighbourhood {
    public final Solution solution;
    public final Proposal proposal;
    public final Screen screen;

    /** The visit's neighbours on its own trip and on others, nearest first. */
    public final IntList within;

    public final IntList between;

    /** For each of {@link #between}: the most that a move between the two trips could save on overload. */
    final double[] relief;

    public int visit;

    @SuppressWarnings("NullAway.Init") // Set by begin.
    public Trip trip;

    /** A screened change, in distance, must be below this to be worth an offer. */
    double reach;

    private final CostEvaluator evaluator;
    private final ProposalCost cost;
    private final Nearby neighbours;
    private final boolean sortedByDistance;
    private final Ruler ruler;
    private final Nodes nodes;
    private final boolean takesFirst;
    private final int count;
    private final int countWhenOverloaded;

    /** An offer must be below this: the best price so far, or just under zero. */
    private double bar;

    /** How much an offer on a late route may seem to lose, since the screen does not see the time that it saves. */
    private double stake;

    private @Nullable Move best;
    private int bestNeighbour;
    private int bestWay;

    public Neighbourhood(Solution solution, CostEvaluator evaluator, int count, boolean takesFirst) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.takesFirst = takesFirst;
        neighbours = new Nearby(solution);
        sortedByDistance = solution.instance.neighbours.sortedByDistance;
        ruler = solution.instance.ruler;
        nodes = solution.nodes;
        this.count = count;
        countWhenOverloaded = Moves.WIDENING * count;
        proposal = new Proposal(solution);
        cost = new ProposalCost(solution, evaluator, proposal);
        screen = evaluator.screen;
        within = new IntList(countWhenOverloaded);
        between = new IntList(countWhenOverloaded);
        relief = new double[countWhenOverloaded];
    }

    public void begin(int at, double noise) {
        visit = at;
        trip = solution.trip(visit);
        screen.focus(trip);
        double lateness = evaluator.penalties.ofFaults(0, trip.route.late);
        stake = lateness > 0 ? Math.min(lateness, evaluator.scale.leg * Moves.TIME_STAKE) : 0;
        best = null;
        lowerBar(-noise);
        sortNeighbours();
    }

    /** Prices a way whose screened change is within {@link #reach}, and keeps it if it wins. */
    public void offer(Move move, double change, int neighbour, int way) {
        move.describe(visit, neighbour, way);
        proposal.chooseApproaches();
        if (cost.isTooLate(screen.asValue(reach - change))) {
            return;
        }
        double price = cost.price(bar);
        if (price < bar) {
            lowerBar(takesFirst ? Double.NEGATIVE_INFINITY : price);
            best = move;
            bestNeighbour = neighbour;
            bestWay = way;
        }
    }

    /** Fills in the proposal with the best offer and returns its move, if there was one. */
    @Nullable
    public Move choose() {
        if (best != null) {
            best.describe(visit, bestNeighbour, bestWay);
            proposal.chooseApproaches();
        }
        return best;
    }

    private void lowerBar(double price) {
        bar = price;
        reach = screen.asDistance(bar + stake);
    }

    /** Lists the neighbours that are near compared with the visit's legs, and farther ones whose trips have room. */
    private void sortNeighbours() {
        within.clear();
        between.clear();
        double leg = Math.max(nodes.leg[visit], nodes.leg[nodes.prev[visit]]);
        double near = Moves.NEAR * leg;
        double far = near + Moves.NEAR * screen.overload(trip);
        neighbours.find(visit, trip.overload > 0 ? countWhenOverloaded : count);
        for (int rank = 0, most = neighbours.size; rank < most; rank++) {
            int neighbour = neighbours.get(rank);
            double distance = rank < Moves.ALWAYS_NEAR ? 0 : ruler.between(visit, neighbour);
            if (distance > far && sortedByDistance) {
                return;
            }
            int opener = nodes.trip[neighbour];
            boolean isNear = rank < count && distance <= near;
            if (opener == trip.opener) {
                within.addIf(neighbour, isNear);
            } else if (opener != Nodes.NONE) {
                double hope = screen.relief(trip, solution.journal.trips[opener]);
                relief[between.size()] = hope;
                between.addIf(neighbour, isNear || distance < leg + hope);
            }
        }
    }
}
