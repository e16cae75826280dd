package org.binroute.islands;

import java.util.Objects;
import org.binroute.model.Objective;
import org.binroute.search.Hvns;
import org.binroute.search.StrategyParameters.Parts;
import org.binroute.search.parts.Loan;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.util.Rng;
import org.jspecify.annotations.Nullable;

/** The islands of a team improve one plan, each a different part of it at a time. */
final class PartExchange extends Cooperation {
    private final Hvns search;
    private final Team team;
    private final int member;
    private final Rng random;
    private boolean holdsPart;
    private boolean hasLetGo;

    PartExchange(Hvns search, Team team, int member, long seed) {
        this.search = search;
        this.team = team;
        this.member = member;
        random = new Rng(seed);
    }

    @Override
    long interval() {
        return team.epoch();
    }

    @Override
    double mostShare() {
        return team.mostShare();
    }

    @Override
    boolean isReady(boolean isLast) {
        return team.isTurnOf(member);
    }

    @Override
    void exchange() {

        search.enter(Objects.requireNonNull(trade(random)), team.size());
        holdsPart = true;
        hasLetGo = false;
    }

    /** A part should go back as annealing has left it, so only its best plan near the end of the epoch counts. */
    @Override
    void advance(double shareOfEpoch, double progress) {
        if (!hasLetGo && shareOfEpoch > Parts.KEPT_FROM && progress < Parts.LAST_SHARE) {
            hasLetGo = true;
            search.letGoOfBest();
        }
    }

    @Override
    void close() {
        trade(null);
    }

    @Override
    Snapshot best() {
        return team.best().snapshot();
    }

    @Override
    Objective bestObjective() {
        return team.best().objective(false);
    }

    @Override
    long improvements() {
        return team.improvements();
    }

    private @Nullable Loan trade(@Nullable Rng forNext) {
        long before = team.improvements();
        Loan next = team.trade(member, holdsPart ? search.leave(team.exchanges()) : null, forNext);
        sent += holdsPart ? 1 : 0;
        improved += holdsPart && team.improvements() > before ? 1 : 0;
        return next;
    }
}
