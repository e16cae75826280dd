package org.binroute.islands;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.binroute.model.Objective;
import org.binroute.search.parts.DividedPlan;
import org.binroute.search.parts.Loan;
import org.binroute.search.parts.Part;
import org.binroute.search.util.Rng;
import org.jspecify.annotations.Nullable;

/**
 * The plan that some islands share. It changes only by compare-and-set from one immutable state to the next, so in a
 * timed run nobody waits. In a repeatable run the members trade in a fixed turn. Any thread may call this.
 */
final class Team {
    private final AtomicReference<State> state;
    private final boolean repeatable;

    /** By member. Only the one whose turn it is reads or writes them. */
    private final boolean[] closed;

    private volatile int turn;

    private record State(DividedPlan plan, DividedPlan best, Objective least, long exchanges, long improvements) {
        State then(DividedPlan next) {
            Objective objective = next.objective(true);
            return objective.isBetterThan(least) && next.isValid()
                    ? new State(next, next, objective, exchanges + 1, improvements + 1)
                    : new State(next, best, least, exchanges + 1, improvements);
        }
    }

    Team(DividedPlan plan, int members, boolean repeatable) {
        this.repeatable = repeatable;
        state = new AtomicReference<>(new State(plan, plan, plan.objective(true), 1, 1));
        closed = new boolean[members];
    }

    int size() {
        return closed.length;
    }

    long epoch() {
        return now().plan.epoch();
    }

    double mostShare() {
        return now().plan.mostShare;
    }

    DividedPlan best() {
        return now().best;
    }

    long exchanges() {
        return now().exchanges;
    }

    long improvements() {
        return now().improvements;
    }

    boolean isTurnOf(int member) {
        return !repeatable || turn == member;
    }

    /** Takes back a member's part, if it has one, and draws its next. Without a random source, the member leaves. */
    @Nullable
    Loan trade(int member, @Nullable Part finished, @Nullable Rng random) {
        while (true) {
            State former = now();
            DividedPlan plan = finished == null ? former.plan : former.plan.returning(member, finished);
            plan = random == null ? plan : plan.lending(member, random);
            if (state.compareAndSet(former, former.then(plan))) {
                passTurn(member, random == null);
                return plan.heldBy(member);
            }
        }
    }

    private void passTurn(int member, boolean leaves) {
        if (repeatable) {
            closed[member] = leaves;
            int next = (member + 1) % closed.length;
            while (closed[next] && next != member) {
                next = (next + 1) % closed.length;
            }
            turn = next;
        }
    }

    private State now() {
        return Objects.requireNonNull(state.get());
    }
}
