package org.binroute.search.cost.draft;

import java.util.Arrays;
import java.util.Objects;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.Marks;
import org.jspecify.annotations.Nullable;

/**
 * A draft of each trip, and working copies of those that the present attempt has changed. Attempts that are kept take
 * the drafts ahead of the solution, until they are written back.
 */
public final class Drafts {
    /** Spare legs in a trip's arrays, so that it seldom needs new ones. */
    private static final int HEADROOM = 16;

    static final int MOST_COPIES = 32;

    /** By visit, before the present attempt: the opener of its draft or {@link Nodes#NONE}, and its position there. */
    public final int[] openerOf;

    public final int[] positionOf;

    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final DraftLoads loads;
    private final DraftTimes times;

    /** By opener plus one, so that a visit on no draft finds an entry too. Null for a trip without a draft. */
    private final @Nullable Draft[] current;

    private final @Nullable Draft[] originals;
    private final Draft[] copies = new Draft[MOST_COPIES];
    private int copied;

    /** The openers of the drafts that differ from their trips. */
    private final Marks ahead;

    Drafts(Solution solution, DraftLoads loads, DraftTimes times) {
        this.solution = solution;
        this.loads = loads;
        this.times = times;
        instance = solution.instance;
        nodes = solution.nodes;
        openerOf = new int[instance.visits];
        Arrays.fill(openerOf, Nodes.NONE);
        positionOf = new int[instance.visits];
        current = new Draft[nodes.count() + 1];
        originals = new Draft[current.length];
        ahead = new Marks(nodes.count());
        for (int i = 0; i < copies.length; i++) {
            copies[i] = new Draft(Draft.MOST_LEGS, times.apply, true);
        }
    }

    /** The draft of the trip that a node opens, if it has one. */
    public @Nullable Draft of(int opener) {
        return current[opener + 1];
    }

    public int copies() {
        return copied;
    }

    public Draft copy(int index) {
        return copies[index];
    }

    /** Whether a visit may be put on the draft. */
    public boolean hasSpaceOn(Draft draft) {
        return draft.legs < Draft.MOST_LEGS && (draft.isCopy || copied < MOST_COPIES);
    }

    /** What a copy was made from. */
    Draft original(Draft copy) {
        return Objects.requireNonNull(originals[copy.opener + 1]);
    }

    /** The working copy of a draft. */
    Draft edit(Draft draft) {
        if (draft.isCopy) {
            return draft;
        }
        Draft copy = copies[copied++];
        copy.copy(draft);
        current[draft.opener + 1] = copy;
        return copy;
    }

    void dropCopies() {
        for (int i = 0; i < copied; i++) {
            current[copies[i].opener + 1] = originals[copies[i].opener + 1];
        }
        copied = 0;
    }

    /** Makes the copies the drafts. */
    void keepCopies() {
        for (int i = 0; i < copied; i++) {
            forget(original(copies[i]));
        }
        for (int i = 0; i < copied; i++) {
            Draft copy = copies[i];
            if (copy.isReversible && loads.overloadAsListed(copy) > copy.overload) {
                copy.reverse();
            }
            Draft draft = withSpaceFor(copy.opener, copy.legs);
            draft.copy(copy);
            if (times.apply) {
                times.schedule(draft);
            }
            index(draft);
            ahead.add(draft.opener);
        }
        dropCopies();
    }

    /** Gives the solution's trips the visits of their drafts. A visit that is on no draft any more leaves its route. */
    void write() {
        for (int i = 0; i < ahead.size(); i++) {
            removeDeparted(solution.trip(ahead.get(i)));
        }
        for (int i = 0; i < ahead.size(); i++) {
            relink(Objects.requireNonNull(of(ahead.get(i))));
            // The solution may yet refuse the change.
            solution.undraftedTrips.add(ahead.get(i));
        }
        ahead.clear();
    }

    /** Reads the trips that have been committed or written since the last call. */
    void refresh() {
        Marks changed = solution.undraftedTrips;
        // A trip's times depend on the rest of its route.
        for (int i = 0, count = changed.size(); times.apply && i < count; i++) {
            if (solution.opensTrip(changed.get(i))) {
                markAll(solution.route(changed.get(i)));
            }
        }
        for (int i = 0; i < changed.size(); i++) {
            Draft former = of(changed.get(i));
            if (former != null) {
                forget(former);
            }
        }
        for (int i = 0; i < changed.size(); i++) {
            int opener = changed.get(i);
            current[opener + 1] = solution.opensTrip(opener) ? read(solution.trip(opener)) : null;
        }
        changed.clear();
    }

    private void removeDeparted(Trip trip) {
        for (int node = nodes.next[trip.opener]; node != trip.closer; ) {
            int following = nodes.next[node];
            if (solution.isVisit(node) && openerOf[node] != trip.opener) {
                solution.remove(node);
            }
            node = following;
        }
    }

    /** Leaves alone what already stands in its place. */
    private void relink(Draft draft) {
        for (int position = 1, last = draft.opener; position < draft.legs; position++, last = nodes.next[last]) {
            int place = draft.places[position];
            int following = position + 1 < draft.legs ? draft.places[position + 1] : Nodes.NONE;
            // A visit that comes later is taken out now, or all that it stands before would move instead.
            while (solution.isVisit(nodes.next[last])
                    && nodes.next[last] != place
                    && (nodes.next[last] != following || !solution.isVisit(place))) {
                solution.remove(nodes.next[last]);
            }
            if (solution.isVisit(place) && nodes.next[last] != place) {
                if (nodes.isRouted(place)) {
                    solution.remove(place);
                }
                solution.insert(place, last);
            }
        }
    }

    private void markAll(Route route) {
        for (int opener = route.start; opener != route.end; opener = solution.trip(opener).closer) {
            solution.undraftedTrips.add(opener);
        }
    }

    private @Nullable Draft read(Trip trip) {
        int legs = 1;
        for (int node = nodes.next[trip.opener];
                node != trip.closer && legs < Draft.MOST_LEGS;
                node = nodes.next[node]) {
            legs++;
        }
        if (legs == Draft.MOST_LEGS || trip.homeward != 0) {
            return null;
        }
        Truck truck = trip.route.truck;
        Draft draft = withSpaceFor(trip.opener, legs);
        draft.legs = legs;
        draft.opener = trip.opener;
        draft.route = trip.route;
        draft.drivingCost = truck.drivingCost;
        draft.weight = trip.weight;
        draft.room = instance.packed.room(truck, trip.opener == trip.route.start);
        readPlaces(draft);
        draft.hasRefill = legs > trip.visits + 1;
        draft.isReversible = truck.compacts
                && !draft.hasRefill
                && draft.places[0] == draft.places[legs]
                && truck.network.isSymmetric()
                && !instance.rules.timed
                && !instance.rules.directed;
        draft.overload = loads.overloadAsListed(draft);
        draft.compactions = draft.room.compactions(draft.load);
        if (times.apply) {
            times.read(draft, trip);
        }
        index(draft);
        return draft;
    }

    private Draft withSpaceFor(int opener, int legs) {
        Draft draft = originals[opener + 1];
        if (draft == null || draft.lengths.length < legs) {
            draft = new Draft(legs + HEADROOM, times.apply, false);
            originals[opener + 1] = draft;
        }
        return draft;
    }

    private void readPlaces(Draft draft) {
        draft.load = 0;
        draft.places[0] = nodes.place[draft.opener];
        for (int leg = 0, node = nodes.next[draft.opener]; leg < draft.legs; leg++, node = nodes.next[node]) {
            int place = nodes.place[node];
            draft.places[leg + 1] = place;
            draft.lengths[leg] = instance.ruler.between(draft.places[leg], place);
            draft.load += instance.packed.amounts[place];
        }
    }

    private void index(Draft draft) {
        for (int position = 1; position < draft.legs; position++) {
            int place = draft.places[position];
            if (place < openerOf.length) {
                openerOf[place] = draft.opener;
                positionOf[place] = position;
            }
        }
    }

    private void forget(Draft draft) {
        for (int position = 1; position < draft.legs; position++) {
            if (draft.places[position] < openerOf.length) {
                openerOf[draft.places[position]] = Nodes.NONE;
            }
        }
    }
}
