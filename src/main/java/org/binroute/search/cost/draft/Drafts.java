package org.binroute.search.cost.draft;

import org.binroute.search.data.Instance;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;
import org.jspecify.annotations.Nullable;

/** The drafts of the committed solution's trips, and working copies of those that the present attempt has changed. */
public final class Drafts {
    /** Spare legs in a trip's arrays, so that it seldom needs new ones. */
    private static final int HEADROOM = 16;

    private static final int MOST_COPIES = 32;

    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final DraftTimes times;

    /** By opener plus one, so that a visit on no route finds an entry too. Null for a trip without a draft. */
    private final @Nullable Draft[] current;

    private final @Nullable Draft[] originals;
    private final Draft[] copies = new Draft[MOST_COPIES];
    private int copied;

    Drafts(Solution solution, DraftTimes times) {
        this.solution = solution;
        this.times = times;
        instance = solution.instance;
        nodes = solution.nodes;
        current = new Draft[nodes.count() + 1];
        originals = new Draft[current.length];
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

    /** Puts the moved visits where the copies have them. */
    public void write(IntList moved) {
        for (int i = 0; i < moved.size(); i++) {
            solution.remove(moved.get(i));
        }
        for (int c = 0; c < copied; c++) {
            Draft draft = copies[c];
            for (int position = 1, node = draft.opener; position < draft.legs; position++, node = nodes.next[node]) {
                int place = draft.places[position];
                if (solution.isVisit(place) && !nodes.isRouted(place)) {
                    solution.insert(place, node);
                }
            }
        }
    }

    /** Reads the trips that have been committed since the last call. */
    void refresh() {
        Marks changed = solution.undraftedTrips;
        // A trip's times depend on the rest of its route.
        for (int i = 0, count = changed.size(); times.apply && i < count; i++) {
            if (solution.opensTrip(changed.get(i))) {
                markAll(solution.route(changed.get(i)));
            }
        }
        for (int i = 0; i < changed.size(); i++) {
            int opener = changed.get(i);
            current[opener + 1] = solution.opensTrip(opener) ? read(solution.trip(opener)) : null;
        }
        changed.clear();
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
        Draft draft = originals[trip.opener + 1];
        if (draft == null || draft.lengths.length < legs) {
            draft = new Draft(legs + HEADROOM, times.apply, false);
            originals[trip.opener + 1] = draft;
        }
        draft.legs = legs;
        draft.opener = trip.opener;
        draft.route = trip.route;
        draft.weight = trip.weight;
        readPlaces(draft);
        draft.room = instance.packed.room(trip.route.truck, trip.opener == trip.route.start);
        draft.overload = DraftLoads.overload(draft, instance.packed, 0, 0);
        draft.compactions = draft.room.compactions(draft.load);
        if (times.apply) {
            times.read(draft, trip);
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
}
