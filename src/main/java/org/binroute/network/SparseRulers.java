package org.binroute.network;

import java.util.Arrays;
import java.util.List;

/** The rulers of sparse networks. */
final class SparseRulers {
    private SparseRulers() {}

    /** For one profile, with each approach apart. */
    static Ruler of(PlaceNetwork network) {
        return new ByLocation(((SparseNetwork) network).legs);
    }

    /** The least over all profiles and approaches. */
    static Ruler least(List<PlaceNetwork> networks) {
        return new Least(networks);
    }

    static SparseLegs[] profiles(Ruler least) {
        return ((Least) least).profiles;
    }

    private static final class ByLocation extends Ruler {
        private final SparseLegs legs;
        private final int[] location;

        ByLocation(SparseLegs legs) {
            this.legs = legs;
            location = legs.locations.of;
        }

        @Override
        public float between(int from, int to) {
            return (float) legs.distance(location[from], location[to]);
        }

        @Override
        public float into(int to, int from) {
            return (float) legs.distance(location[from], location[to]);
        }

        @Override
        public float leastBetween(int from, int to) {
            return (float) legs.leastDistance(location[from], location[to]);
        }

        @Override
        public float leastInto(int to, int from) {
            return (float) legs.leastDistance(location[from], location[to]);
        }

        @Override
        public int shortestDetour(int visit, int[] places, float[] lengths, int count, double useless) {
            return legs.shortestDetour(visit, places, lengths, count, useless);
        }
    }

    private static final class Least extends Ruler {
        private final SparseLegs[] profiles;

        /** By place: the locations of all approaches of its point, or a facility's own. */
        private final int[][] locations;

        Least(List<PlaceNetwork> networks) {
            profiles = SparseNetwork.legsOf(networks);
            Places places = networks.get(0).places;
            Locations all = profiles[0].locations;
            locations = new int[places.size][];
            Arrays.setAll(
                    locations,
                    place -> place < places.visits ? all.ofPoint[places.spot(place)] : new int[] {all.of[place]});
        }

        @Override
        public float between(int from, int to) {
            return least(from, to, true);
        }

        @Override
        public float into(int to, int from) {
            return least(from, to, true);
        }

        @Override
        public float leastBetween(int from, int to) {
            return least(from, to, false);
        }

        private float least(int from, int to, boolean exactly) {
            double least = Float.MAX_VALUE;
            for (SparseLegs legs : profiles) {
                for (int origin : locations[from]) {
                    for (int destination : locations[to]) {
                        double distance =
                                exactly ? legs.distance(origin, destination) : legs.leastDistance(origin, destination);
                        least = distance < least ? distance : least;
                    }
                }
            }
            return (float) least;
        }
    }
}
