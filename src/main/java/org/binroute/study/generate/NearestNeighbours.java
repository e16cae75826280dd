package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.model.Position;

/** Orders positions in the town by always going to the nearest one left. A grid of cells keeps this near linear. */
final class NearestNeighbours {
    private final Position[] positions;
    private final int cellsASide;
    private final double cellSide;
    private final List<List<Integer>> cells = new ArrayList<>();

    /** Positions are chosen by swapping them to the front of {@code order}, and {@code rank} is its inverse. */
    private final int[] order;

    private final int[] rank;
    private int nearest;
    private double least;

    private NearestNeighbours(Position[] positions) {
        this.positions = positions;
        cellsASide = (int) Math.ceil(Math.sqrt(positions.length / 2.0));
        cellSide = (Town.SIDE + 1.0) / cellsASide;
        order = IntStream.range(0, positions.length).toArray();
        rank = order.clone();
        IntStream.range(0, cellsASide * cellsASide).forEach(cell -> cells.add(new ArrayList<>()));
        IntStream.range(1, positions.length)
                .forEach(index -> cellOf(positions[index]).add(index));
    }

    /** The indices in the order of the path, which starts at the first. */
    static int[] path(Position[] positions) {
        NearestNeighbours path = new NearestNeighbours(positions);
        for (int next = 1; next < positions.length; next++) {
            path.choose(next);
        }
        return path.order;
    }

    private void choose(int next) {
        Position here = positions[order[next - 1]];
        least = Double.POSITIVE_INFINITY;
        for (int ring = 0; (ring - 1) * cellSide <= least && ring < cellsASide; ring++) {
            for (int north = -ring; north <= ring; north++) {
                int step = Math.abs(north) == ring ? 1 : 2 * ring;
                for (int east = -ring; east <= ring; east += step) {
                    search(here, line(here.x()) + east, line(here.y()) + north);
                }
            }
        }
        cellOf(positions[nearest]).remove(Integer.valueOf(nearest));
        int displaced = order[next];
        order[rank[nearest]] = displaced;
        rank[displaced] = rank[nearest];
        order[next] = nearest;
    }

    private void search(Position here, int column, int row) {
        if (Math.min(column, row) < 0 || Math.max(column, row) >= cellsASide) {
            return;
        }
        for (int index : cells.get(row * cellsASide + column)) {
            double distance = Town.distance(here, positions[index]);
            if (distance < least || (distance == least && rank[index] < rank[nearest])) {
                least = distance;
                nearest = index;
            }
        }
    }

    private List<Integer> cellOf(Position position) {
        return cells.get(line(position.y()) * cellsASide + line(position.x()));
    }

    private int line(double coordinate) {
        return (int) (coordinate / cellSide);
    }
}
