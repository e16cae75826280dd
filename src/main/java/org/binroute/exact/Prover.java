package org.binroute.exact;

import java.time.Duration;
import java.util.List;
import org.binroute.exact.bound.CombinatorialBound;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.CoreRules;
import org.binroute.exact.instance.Ending;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Links;
import org.binroute.exact.instance.Preprocessing;
import org.binroute.exact.labelling.Label;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/** One attempt to find a core problem's optimum and to prove it. */
public final class Prover {
    /** Larger problems get a bound only: a set of points is one long. */
    public static final int MAX_POINTS = Long.SIZE - 1;

    /** The rest of the heap is for the problem, for garbage and for the collector's own needs. */
    private static final double HEAP_SHARE = 0.55;

    private static final long MAX_BYTES = 16L << 30;

    private final Problem problem;
    private final Method.Factory methods;
    private final long bytes;
    private volatile boolean cancelled;

    /** Refuses a problem that is not within the {@link CoreRules}. */
    public Prover(Problem problem) {
        this(problem, Method::suitedTo, Math.min(MAX_BYTES, (long)
                (HEAP_SHARE * Runtime.getRuntime().maxMemory())));
    }

    Prover(Problem problem, Method.Factory methods, long bytes) {
        CoreRules.require(problem);
        this.problem = problem;
        this.methods = methods;
        this.bytes = bytes;
    }

    /**
     * Proves a plan optimal or finds the one that is, as far as time and memory go.
     *
     * @param start a valid plan, with true reasons for its unserved points; the better it is, the quicker the proof
     */
    public Proof prove(Plan start, Duration time) {
        Attempt attempt = new Attempt(start, new Budget(time, bytes, () -> cancelled));
        Ending ending;
        try {
            ending = attempt.run();
        } catch (Budget.Spent spent) {
            ending = spent.ending;
        } catch (OutOfMemoryError error) {
            // A small or fragmented heap can fail before the budget does, and the tables are garbage by now.
            ending = Ending.OUT_OF_MEMORY;
        }
        double cost = attempt.best.cost();
        return new Proof(attempt.best, ending == Ending.OPTIMAL ? cost : Math.min(cost, attempt.bound), ending);
    }

    /** Makes {@link #prove} return soon. Any thread may call this, at any time. */
    public void cancel() {
        cancelled = true;
    }

    /** The best plan and bound so far, which outlive a spent budget. */
    private final class Attempt {
        private final Budget budget;
        private Plan best;
        private double bound;

        Attempt(Plan start, Budget budget) {
            this.best = start;
            this.budget = budget;
        }

        Ending run() {
            Instance instance = Preprocessing.of(problem, budget);
            int served = problem.points().size() - best.unserved().size();
            int unserved = instance.size - served;
            if (served > 0) {
                new CombinatorialBound(instance, served).raise(budget, this::raiseBound);
            }
            if (unserved == 0 && bound >= cutoff()) {
                return Ending.OPTIMAL;
            }
            if (instance.size > MAX_POINTS) {
                return Ending.TOO_LARGE;
            }
            Links links = new Links(instance, budget);
            Method method = methods.create(instance, links, budget);
            PlanAssembler assembler = new PlanAssembler(instance, links);
            adopt(method.cheapest(unserved, cutoff(), this::raiseBound), assembler);
            // Where points are the only road to others, two more may be servable though one more is not.
            while (--unserved >= 0) {
                adopt(method.cheapest(unserved, Double.POSITIVE_INFINITY, ignored -> {}), assembler);
            }
            return Ending.OPTIMAL;
        }

        /** Plans from this cost upwards count as no better than the best. */
        private double cutoff() {
            return best.cost() - Instance.TOLERANCE - 1e-9 * best.cost();
        }

        private void raiseBound(double proven) {
            bound = Math.max(bound, proven);
        }

        private void adopt(List<Label> path, PlanAssembler assembler) {
            Plan found = path.isEmpty() ? best : assembler.assemble(path, best);
            if (Objective.of(found).isBetterThan(Objective.of(best))) {
                best = found;
                bound = best.cost();
            }
        }
    }
}
