package org.binroute.search.localsearch;

/**
 * Moves two or three visits in a row, of which the visit is the first or the last, so that it comes beside a neighbour
 * (Or, 1976). A way is the number of further visits times four, plus 2 if those come before the visit, plus 1 if the
 * string goes in before the neighbour.
 */
public final class OrOpt extends Move {
    private static final int MOST_FURTHER = 2;
    private static final int BACKWARDS = 2;
    private static final int BEFORE_NEIGHBOUR = 1;

    public OrOpt(Neighbourhood around) {
        super("Or-opt", around);
    }

    @Override
    public void scan() {
        scan(nodes.next, nodes.prev, 0);
        scan(nodes.prev, nodes.next, BACKWARDS);
    }

    @Override
    public void describe(int visit, int neighbour, int way) {
        boolean backwards = (way & BACKWARDS) != 0;
        int far = visit;
        for (int further = way / 4; further > 0; further--) {
            far = backwards ? nodes.prev[far] : nodes.next[far];
        }
        int before = nodes.prev[backwards ? far : visit];
        int after = nodes.next[backwards ? visit : far];
        int target = (way & BEFORE_NEIGHBOUR) != 0 ? nodes.prev[neighbour] : neighbour;
        boolean reversed = backwards == (target == neighbour);
        if (nodes.trip[visit] != nodes.trip[neighbour]) {
            proposal.trade(before, after, target, nodes.next[target], reversed);
        } else if (screen.precedes(visit, neighbour)) {
            proposal.reorder(before, nodes.next[target])
                    .take(nodes.prev[after], nodes.next[target], false)
                    .take(before, after, reversed);
        } else {
            proposal.reorder(target, after).take(before, after, reversed).take(target, nodes.next[before], false);
        }
    }

    private void scan(int[] onward, int[] back, int direction) {
        int visit = around.visit;
        int outside = back[visit];
        float leg = distance(outside, visit);
        long[] amounts = solution.instance.packed.amounts;
        long load = amounts[visit];
        for (int further = 1, far = onward[visit];
                further <= MOST_FURTHER && solution.isVisit(far);
                further++, far = onward[far]) {
            load += amounts[far];
            double saving = leg + distance(far, onward[far]) - distance(outside, onward[far]);
            // A gain shows at the new leg to the neighbour, unless that is longer than all that the string saves.
            double longest = Math.min(leg, saving) + around.reach;
            for (int i = 0; i < around.within.size(); i++) {
                int neighbour = around.within.get(i);
                if (ruler.between(visit, neighbour) < longest && neighbour != far && neighbour != onward[visit]) {
                    weigh(neighbour, far, -saving, 4 * further + direction);
                }
            }
            for (int i = 0; i < around.between.size(); i++) {
                int neighbour = around.between.get(i);
                if (ruler.between(visit, neighbour) < longest) {
                    weigh(
                            neighbour,
                            far,
                            screen.loadChange(around.trip, solution.trip(neighbour), -load) - saving,
                            4 * further + direction);
                }
            }
        }
    }

    private void weigh(int neighbour, int far, double change, int way) {
        int visit = around.visit;
        int behind = nodes.next[neighbour];
        int ahead = nodes.prev[neighbour];
        if (behind != visit && behind != far) {
            offerIfWithinReach(
                    change + distance(neighbour, visit) + distance(far, behind) - nodes.leg[neighbour], neighbour, way);
        }
        if (ahead != visit && ahead != far) {
            offerIfWithinReach(
                    change + distance(ahead, far) + distance(visit, neighbour) - nodes.leg[ahead],
                    neighbour,
                    way + BEFORE_NEIGHBOUR);
        }
    }
}
