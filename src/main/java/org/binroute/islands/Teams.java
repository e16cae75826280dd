package org.binroute.islands;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.binroute.search.Hvns;
import org.binroute.search.SearchProblem;
import org.binroute.search.Setting;
import org.binroute.search.parts.DividedPlan;
import org.binroute.search.parts.Part;
import org.jspecify.annotations.Nullable;

/**
 * Decides once, from a first plan, whether islands divide it, and into which teams. Where it has room for fewer parts
 * than there are islands, several teams each improve a copy. Any thread may call this.
 */
final class Teams {
    private final RunConfiguration configuration;
    private final boolean repeatable;
    private final boolean cooperate;

    /** Empty where plans are searched whole. */
    private final AtomicReference<@Nullable List<Team>> teams = new AtomicReference<>();

    Teams(RunConfiguration configuration, boolean cooperate) {
        this.configuration = configuration;
        this.cooperate = cooperate;
        repeatable = !configuration.budget().timed();
        if (configuration.settings().isPaper()
                || !configuration.settings().isOn(Setting.DECOMPOSITION)
                || !DividedPlan.suits(configuration.problem().instance)) {
            teams.set(List.of());
        }
    }

    /** The first plan to be ready decides, or in a repeatable run the first island's. */
    void offer(int island, Hvns search) {
        if (teams.get() == null && (!repeatable || island == 0)) {
            teams.compareAndSet(null, form(search.bestAsPart()));
        }
    }

    boolean areFormed() {
        return teams.get() != null;
    }

    /** Null where the island searches a whole plan. */
    @Nullable
    Cooperation join(int island, Hvns search) {
        List<Team> formed = Objects.requireNonNull(teams.get());
        return formed.isEmpty()
                ? null
                : new PartExchange(
                        search,
                        formed.get(island % formed.size()),
                        island / formed.size(),
                        ~configuration.seedOf(island));
    }

    private List<Team> form(Part whole) {
        SearchProblem problem = configuration.problem();
        int mostParts = DividedPlan.mostParts(problem.instance, whole);
        if (mostParts < 2) {
            return List.of();
        }
        int islands = configuration.islands();
        int count = cooperate ? (islands + mostParts - 1) / mostParts : islands;
        List<Team> formed = new ArrayList<>();
        for (int team = 0; team < count; team++) {
            int members = (islands - team + count - 1) / count;
            DividedPlan plan = new DividedPlan(problem.instance, problem.eligibility, whole, members);
            if (team == 0 && !plan.isCohesive()) {
                return List.of();
            }
            formed.add(new Team(plan, members, repeatable));
        }
        return formed;
    }
}
