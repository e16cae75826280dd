package org.binroute.search.strategy;

import java.util.ArrayList;
import java.util.List;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.cost.Penalties;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.util.Rng;

/**
 * The solutions that an island cools side by side when it has the time. One is worked on, and the others wait their
 * turn. Crossing several shapes of plan gains more than cooling one of them slowly.
 */
public final class Population {

    private final CostEvaluator evaluator;
    private final Recombination recombination;
    private final Rng random;
    private final int most;
    private final List<Member> waiting = new ArrayList<>();

    public Population(CostEvaluator evaluator, Recombination recombination, Rng random, int most) {

        this.evaluator = evaluator;
        this.recombination = recombination;
        this.random = random;
        this.most = most;
    }

    boolean hasRoom() {
        return size() < most;
    }

    public int size() {
        return waiting.size() + 1;
    }

    /** Lets a copy of the working solution wait. */
    public void park() {
        waiting.add(new Member(evaluator.snapshot(), evaluator.penalties.save()));
    }

    /** Takes up the member that has waited longest and recombines it with another. */
    public void rotate() {
        if (!waiting.isEmpty()) {
            park();
            Member next = waiting.remove(0);
            evaluator.penalties.restore(next.penalties);
            evaluator.adopt(next.solution);
            recombination.absorb(waiting.get(random.below(waiting.size())).solution);
        }
    }

    /** Takes what the working solution has that is better into the best plan, and goes on from that plan. */
    void returnTo(Incumbent incumbent) {
        recombination.absorb(incumbent.snapshot());
        evaluator.adopt(incumbent.snapshot());
    }

    public void clear() {
        waiting.clear();
    }

    private record Member(Snapshot solution, Penalties.Saved penalties) {}
}
