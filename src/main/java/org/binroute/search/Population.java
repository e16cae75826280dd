package org.binroute.search;

import java.util.ArrayList;
import java.util.List;

/**
 * The solutions that an island cools side by side when it has the time. One is on the workbench, and the others wait
 * their turn. Crossing several shapes of plan gains more than cooling one of them slowly.
 */
final class Population {
    private final Workbench bench;
    private final Recombination recombination;
    private final int most;
    private final List<Member> waiting = new ArrayList<>();

    /** Former members, which get no more turns but still have regions to give. */
    private final List<Snapshot> retired = new ArrayList<>();

    Population(Workbench bench, Recombination recombination) {
        this.bench = bench;
        this.recombination = recombination;
        most = bench.settings.count(Setting.POPULATION);
    }

    boolean hasRoom() {
        return size() < most;
    }

    int size() {
        return waiting.size() + 1;
    }

    /** Lets a copy of the workbench's solution wait. */
    void park() {
        waiting.add(new Member(Snapshot.of(bench.solution), bench.prices.level()));
    }

    /** Takes up the member that has waited longest and recombines it with another; a lone one, with a retired one. */
    void rotate() {
        if (!waiting.isEmpty()) {
            park();
            Member next = waiting.remove(0);
            bench.prices.restore(next.prices);
            bench.adopt(next.solution);
            recombination.absorb(waiting.get(bench.random.below(waiting.size())).solution);
        } else if (!retired.isEmpty()) {
            recombination.absorb(retired.get(bench.random.below(retired.size())));
        }
    }

    /** Leaves all turns to the workbench's solution. */
    void retire() {
        waiting.forEach(member -> retired.add(member.solution));
        waiting.clear();
    }

    void clear() {
        waiting.clear();
        retired.clear();
    }

    private record Member(Snapshot solution, Prices.Level prices) {}
}
