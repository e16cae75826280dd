package org.binroute.network;

import java.util.Arrays;
import java.util.List;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Ways;
import org.binroute.network.graph.Workers;

/**
 * Finds neighbours among the near legs of sparse networks. Those legs lead away from a point, so a second pass adds the
 * points that lead to it, as those behind it in a one-way street do.
 */
final class RoadNeighbours {
    private final List<SparseLegs> profiles;
    private final Locations locations;
    private final int points;
    private final int count;

    /** By profile, then entry: the positions in {@link Locations#ofPoints} of the approaches that it leads to. */
    private final Groups[] entered;

    /** By point times count plus rank: the points that it leads to, and how far they are. */
    private final int[] ahead;

    private final float[] distances;

    RoadNeighbours(List<SparseLegs> profiles, int points, int count) {
        this.profiles = profiles;
        this.points = points;
        this.count = count;
        locations = profiles.get(0).locations;
        entered = new Groups[profiles.size()];
        for (int profile = 0; profile < entered.length; profile++) {
            SparseLegs legs = profiles.get(profile);
            int[] entries = new int[locations.ofPoints.length];
            Arrays.setAll(entries, stand -> legs.approaches.entry[locations.ofPoints[stand]]);
            entered[profile] = new Groups(entries, legs.near.entries.length);
        }
        ahead = new int[points * count];
        distances = new float[ahead.length];
    }

    /** Fills in {@link Neighbours#nearest}. */
    void find(int[] nearest) {
        new Workers(() -> new Candidates()::listAhead).run(0, points);
        Groups behind = new Groups(ahead, points);
        new Workers(() -> {
                    Candidates candidates = new Candidates();
                    return point -> candidates.listBoth(point, behind, nearest);
                })
                .run(0, points);
    }

    /** One core's candidates for a point, each with the least distance that it was offered at. */
    private final class Candidates {
        private final Shortlist shortlist = new Shortlist(points, count);
        private final float[] least = new float[points];
        private final int[] listed = new int[points];
        private int size;

        Candidates() {
            Arrays.fill(least, Float.POSITIVE_INFINITY);
        }

        void listAhead(int point) {
            for (int profile = 0; profile < entered.length; profile++) {
                for (int stand = locations.firstOfPoint[point]; stand < locations.firstOfPoint[point + 1]; stand++) {
                    offerNear(point, locations.ofPoints[stand], profiles.get(profile), entered[profile]);
                }
            }
            // Where roads lead to too few, the next points in their order make up the number.
            for (int step = 1; size < count; step++) {
                offer((point + step) % points, Float.MAX_VALUE);
            }
            choose(point, ahead);
            for (int at = point * count; at < (point + 1) * count; at++) {
                distances[at] = least[ahead[at]];
            }
            clear();
        }

        void listBoth(int point, Groups behind, int[] nearest) {
            for (int at = point * count; at < (point + 1) * count; at++) {
                offer(ahead[at], distances[at]);
            }
            for (int i = behind.first(point); i < behind.first(point + 1); i++) {
                offer(behind.member(i) / count, distances[behind.member(i)]);
            }
            choose(point, nearest);
            clear();
        }

        private void offerNear(int point, int from, SparseLegs legs, Groups stands) {
            Approaches approaches = legs.approaches;
            int exit = approaches.exit[from];
            if (exit == Approaches.NONE) {
                return;
            }
            int own = approaches.entry[from];
            for (int i = stands.first(own); i < stands.first(own + 1); i++) {
                int to = locations.ofPoints[stands.member(i)];
                if (approaches.isAhead(from, to)) {
                    offer(point, stands.member(i), approaches.along(from, to, Ways.DISTANCE) - approaches.served[to]);
                }
            }
            for (int slot = 0; slot < NearLegs.SLOTS; slot++) {
                int entry = legs.near.entries[exit][slot];
                if (entry != NearLegs.NONE) {
                    double way = approaches.out[Ways.DISTANCE][from] + legs.near.measures[Ways.DISTANCE][exit][slot];
                    for (int i = stands.first(entry); i < stands.first(entry + 1); i++) {
                        int to = locations.ofPoints[stands.member(i)];
                        offer(point, stands.member(i), way + approaches.in[Ways.DISTANCE][to] - approaches.served[to]);
                    }
                }
            }
        }

        private void offer(int point, int stand, double distance) {
            if (locations.pointOf[stand] != point) {
                offer(locations.pointOf[stand], distance > 0 ? (float) distance : 0);
            }
        }

        private void offer(int other, float distance) {
            if (least[other] == Float.POSITIVE_INFINITY) {
                listed[size++] = other;
            }
            least[other] = distance < least[other] ? distance : least[other];
        }

        private void choose(int point, int[] chosen) {
            shortlist.begin(point);
            for (int i = 0; i < size; i++) {
                shortlist.offer(listed[i], least[listed[i]]);
            }
            shortlist.writeTo(chosen, point * count);
        }

        private void clear() {
            while (size > 0) {
                least[listed[--size]] = Float.POSITIVE_INFINITY;
            }
        }
    }
}
