package org.binroute.search.cost.draft;

import java.util.Arrays;
import org.binroute.search.cost.WaterRule;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Tank;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;

/** {@link WaterRule} on drafts: the washes that they have added to each of the solution's tanks. */
final class DraftWater {
    /** Whether a tank can run dry. Nothing else here need be called otherwise. */
    final boolean applies;

    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;

    /** By tank, and by day: what the drafts have more than the solution. */
    private final int[] moreWashes;

    private final int[] moreMandatory;
    private final int[] moreSkips;
    private final Marks changedTanks;

    /** What the present attempt has entered: a tank, its washes and its mandatory ones, again and again. */
    private final IntList entries;

    private int day;
    private int attemptSkips;

    /** What the last {@link #missed} found. */
    private int skips;

    DraftWater(Solution solution, int mostChanges) {
        this.solution = solution;
        instance = solution.instance;
        nodes = solution.nodes;
        applies = instance.rules.rationsWater;
        moreWashes = new int[applies ? nodes.count() : 0];
        moreMandatory = new int[moreWashes.length];
        moreSkips = new int[instance.calendar.days];
        changedTanks = new Marks(moreWashes.length);
        entries = new IntList(3 * mostChanges);
    }

    /** The washes that are missed more if a visit comes to ({@code sign} 1) or leaves ({@code sign} -1) a leg. */
    int change(Draft draft, int leg, int visit, int sign) {
        return missed(tankOn(draft, leg), visit, sign);
    }

    /** As {@link #change}, and makes it. */
    int enter(Draft draft, int leg, int visit, int sign) {
        int tank = tankOn(draft, leg);
        int missed = missed(tank, visit, sign);
        int washes = nodes.skipped[visit] ? 0 : sign;
        int mandatory = instance.mustWash[visit] ? washes : 0;
        moreWashes[tank] += washes;
        moreMandatory[tank] += mandatory;
        day = instance.calendar.day[visit];
        attemptSkips += skips;
        entries.add(mandatory);
        entries.add(washes);
        entries.add(tank);
        return missed;
    }

    void undo() {
        while (!entries.isEmpty()) {
            int tank = entries.pop();
            moreWashes[tank] -= entries.pop();
            moreMandatory[tank] -= entries.pop();
        }
        attemptSkips = 0;
    }

    void keep() {
        for (int i = 2; i < entries.size(); i += 3) {
            changedTanks.add(entries.get(i));
        }
        entries.clear();
        moreSkips[day] += attemptSkips;
        attemptSkips = 0;
    }

    /** Once the drafts are the solution's trips again. */
    void clear() {
        for (int i = 0; i < changedTanks.size(); i++) {
            moreWashes[changedTanks.get(i)] = 0;
            moreMandatory[changedTanks.get(i)] = 0;
        }
        changedTanks.clear();
        Arrays.fill(moreSkips, 0);
    }

    private int missed(int opener, int visit, int sign) {
        Tank tank = solution.tank(opener);
        int washes = tank.washes + moreWashes[opener];
        skips = 0;
        if (washes + (sign > 0 ? 1 : 0) <= tank.size || nodes.skipped[visit]) {
            return 0;
        }
        int mandatory = tank.mandatory + moreMandatory[opener];
        int changed = instance.mustWash[visit] ? mandatory + sign : mandatory;
        skips = WaterRule.skips(washes + sign, changed, tank.size) - WaterRule.skips(washes, mandatory, tank.size);
        int visitDay = instance.calendar.day[visit];
        int skipped = solution.totals.skips[visitDay] + moreSkips[visitDay] + attemptSkips;
        return WaterRule.missed(WaterRule.dry(changed, tank.size), skipped + skips, instance.maxSkips)
                - WaterRule.missed(WaterRule.dry(mandatory, tank.size), skipped, instance.maxSkips);
    }

    private int tankOn(Draft draft, int leg) {
        int tank = nodes.tank[draft.opener];
        for (int position = 1, node = draft.opener; draft.hasRefill && position <= leg; position++) {
            if (draft.places[position] >= instance.visits) {
                do {
                    node = nodes.next[node];
                } while (node < instance.visits);
                tank = node;
            }
        }
        return tank;
    }
}
