package org.binroute.network;

/** For each point, the nearest other points, nearest first. Among equals, those that follow it soonest come first. */
public final class Neighbours {
    public static final int MOST = 64;

    /** How many each point has. */
    public final int count;

    /** By point times count plus rank. */
    public final int[] nearest;

    /**
     * Takes the ruler for all profiles. Coordinates are searched through a {@link BoxTree}; a full
     * table has no short cut.
     */
    public Neighbours(PlaceNetwork network, Ruler ruler) {
        int points = network.places.points;
        count = Math.max(0, Math.min(MOST, points - 1));
        nearest = new int[points * count];
        if (network.isSparse() && count > 0) {
            RoadNeighbours.find(SparseRulers.profiles(ruler), this);
            return;
        }
        BoxTree tree = network.table == null ? new BoxTree(network.geometry, points) : null;
        Shortlist shortlist = new Shortlist(points, count);
        for (int point = 0; point < points && count > 0; point++) {
            shortlist.begin(point);
            if (tree != null) {
                tree.search(point, shortlist);
            } else {
                ((Ruler.Tabulated) ruler).scan(point, point + 1, points, shortlist);
                ((Ruler.Tabulated) ruler).scan(point, 0, point, shortlist);
            }
            shortlist.writeTo(nearest, point * count);
        }
    }

    public int of(int point, int rank) {
        return nearest[point * count + rank];
    }
}
