package org.binroute.search.solution;

import org.binroute.search.data.AreaMap;

/** Sums over the positions of some visits, from which their spread round their own centre follows. */
public final class Moments {
    public double count;
    public double x;
    public double y;
    public double squares;

    public void clear() {
        count = 0;
        x = 0;
        y = 0;
        squares = 0;
    }

    public void copy(Moments other) {
        clear();
        add(other, 1);
    }

    public void add(AreaMap map, int visit, int sign) {
        count += sign;
        x += sign * map.xs[visit];
        y += sign * map.ys[visit];
        squares += sign * (map.xs[visit] * map.xs[visit] + map.ys[visit] * map.ys[visit]);
    }

    public void add(Moments other, int sign) {
        count += sign * other.count;
        x += sign * other.x;
        y += sign * other.y;
        squares += sign * other.squares;
    }

    /** The sum of the squared distances from the centre. */
    public double spread() {
        return count < 2 ? 0 : squares - (x * x + y * y) / count;
    }
}
