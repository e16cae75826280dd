package org.binroute.network;

import java.util.Arrays;
import java.util.List;
import org.binroute.network.graph.Ways;

/** The rulers of sparse networks. */
final class SparseRulers {
    private SparseRulers() {}

    /** For one profile, with each approach apart. */
    static Ruler of(Network network) {
        return new ByLocation(((SparseNetwork) network).legs);
    }

    /** The least over all profiles and approaches. */
    static Ruler least(List<Network> networks) {
        return new Least(SparseNetwork.legsOf(networks), networks.get(0).places);
    }

    static List<SparseLegs> profiles(Ruler least) {
        return List.of(((Least) least).profiles);
    }

    private static final class ByLocation extends Ruler {
        private final SparseLegs legs;

        ByLocation(SparseLegs legs) {
            this.legs = legs;
        }

        @Override
        public float between(int from, int to) {
            return (float) legs.measure(from, to, Ways.DISTANCE);
        }

        @Override
        public float into(int to, int from) {
            return between(from, to);
        }
    }

    private static final class Least extends Ruler {
        private final SparseLegs[] profiles;

        /** By place: the locations of all approaches of its point, or a facility's own. */
        private final int[][] locations;

        Least(List<SparseLegs> profiles, Places places) {
            this.profiles = profiles.toArray(new SparseLegs[0]);
            Locations all = this.profiles[0].locations;
            locations = new int[places.size][];
            for (int place = 0; place < places.size; place++) {
                int spot = places.spot(place);
                if (place < places.points) {
                    locations[place] = Arrays.copyOfRange(all.ofPoints, all.firstOfPoint[spot], all.firstOfPoint[spot + 1]);
                } else {
                    locations[place] = place < places.visits ? locations[spot] : new int[] {all.of[place]};
                }
            }
        }

        @Override
        public float between(int from, int to) {
            double least = Float.MAX_VALUE;
            for (SparseLegs legs : profiles) {
                for (int origin : locations[from]) {
                    for (int destination : locations[to]) {
                        double distance = legs.between(origin, destination, Ways.DISTANCE);
                        least = distance < least ? distance : least;
                    }
                }
            }
            return (float) least;
        }

        @Override
        public float into(int to, int from) {
            return between(from, to);
        }
    }
}
