package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;

/** The course of a street or of a part of one, with both its ends. */
public record Line(List<GeoPosition> bends) {
    private static final double HALF_A_TRUCK_METRES = 4;

    /** The precision of a position. */
    private static final double STRAIGHT_METRES = 0.01;

    /** Where a line comes nearest to a place: so many metres along it, and so many from the place. */
    public record Foot(double along, double gap) {}

    /** The coordinates are latitude and longitude by turns, in {@link Network#UNITS_PER_DEGREE}. */
    public static Line of(int[] coordinates) {
        List<GeoPosition> bends = new ArrayList<>(coordinates.length / 2);
        for (int at = 0; at < coordinates.length; at += 2) {
            bends.add(new GeoPosition(
                    coordinates[at] / Network.UNITS_PER_DEGREE, coordinates[at + 1] / Network.UNITS_PER_DEGREE));
        }
        return new Line(bends);
    }

    /** As much of a link as has positions. */
    public static Line of(Network network, int link) {
        List<GeoPosition> bends = new ArrayList<>();
        position(network, network.from(link)).ifPresent(bends::add);
        bends.addAll(of(network.bends(link)).bends);
        position(network, network.to(link)).ifPresent(bends::add);
        return new Line(bends);
    }

    public static Optional<GeoPosition> position(Network network, int node) {
        return network.hasPosition(node)
                ? Optional.of(new GeoPosition(network.lat(node), network.lon(node)))
                : Optional.empty();
    }

    /** Joins lines of which each starts where the last has ended. */
    public static Line joined(List<Line> parts) {
        List<GeoPosition> bends = new ArrayList<>();
        for (Line part : parts) {
            for (GeoPosition bend : part.bends) {
                if (bends.isEmpty() || !bend.equals(bends.get(bends.size() - 1))) {
                    bends.add(bend);
                }
            }
        }
        return new Line(bends);
    }

    /** The coordinates of the bends between its ends, as a link holds them. */
    public int[] innerCoordinates() {
        int[] coordinates = new int[2 * (bends.size() - 2)];
        for (int at = 0; at < coordinates.length; at += 2) {
            GeoPosition bend = bends.get(1 + at / 2);
            coordinates[at] = (int) Math.round(bend.lat() * Network.UNITS_PER_DEGREE);
            coordinates[at + 1] = (int) Math.round(bend.lon() * Network.UNITS_PER_DEGREE);
        }
        return coordinates;
    }

    public GeoPosition start() {
        return bends.get(0);
    }

    public GeoPosition end() {
        return bends.get(bends.size() - 1);
    }

    public double metres() {
        double metres = 0;
        for (int bend = 1; bend < bends.size(); bend++) {
            metres += Ground.metres(bends.get(bend - 1), bends.get(bend));
        }
        return metres;
    }

    public Line reversed() {
        List<GeoPosition> backwards = new ArrayList<>(bends);
        Collections.reverse(backwards);
        return new Line(backwards);
    }

    /** Without the bends at which it goes straight on, such as the stops that it passes. */
    public Line straightened() {
        List<GeoPosition> kept = new ArrayList<>();
        for (int bend = 0; bend < bends.size(); bend++) {
            boolean straight = bend > 0
                    && bend + 1 < bends.size()
                    && new Line(List.of(kept.get(kept.size() - 1), bends.get(bend + 1)))
                                    .foot(bends.get(bend))
                                    .gap()
                            < STRAIGHT_METRES;
            if (!straight) {
                kept.add(bends.get(bend));
            }
        }
        return new Line(kept);
    }

    public GeoPosition at(double metres) {
        return part(metres, metres).start();
    }

    /** The heading of the part between two distances along it, which may lie beyond its ends. */
    public double heading(double fromMetres, double toMetres) {
        Line part = part(fromMetres, toMetres);
        return Ground.heading(part.start(), part.end());
    }

    /** The part between two distances along it, which may lie beyond its ends. */
    public Line part(double fromMetres, double toMetres) {
        List<GeoPosition> part = new ArrayList<>();
        double start = 0;
        for (int bend = 1; bend < bends.size(); bend++) {
            GeoPosition from = bends.get(bend - 1);
            GeoPosition to = bends.get(bend);
            double length = Ground.metres(from, to);
            if (start + length > fromMetres && length > 0) {
                if (part.isEmpty()) {
                    part.add(Ground.between(from, to, Math.max(0, fromMetres - start) / length));
                }
                if (toMetres <= start + length) {
                    part.add(Ground.between(from, to, (toMetres - start) / length));
                    break;
                }
                part.add(to);
            }
            start += length;
        }
        return new Line(part.isEmpty() ? List.of(end(), end()) : part);
    }

    public Foot foot(GeoPosition place) {
        Foot nearest = new Foot(0, Ground.metres(start(), place));
        double start = 0;
        for (int bend = 1; bend < bends.size(); bend++) {
            GeoPosition from = bends.get(bend - 1);
            GeoPosition to = bends.get(bend);
            double share = Ground.nearestShare(from, to, place);
            double gap = Ground.metres(Ground.between(from, to, share), place);
            double length = Ground.metres(from, to);
            if (gap < nearest.gap) {
                nearest = new Foot(start + share * length, gap);
            }
            start += length;
        }
        return nearest;
    }

    /** The heading of a truck that stands so far along it. */
    public double heading(double metres) {
        return heading(metres - HALF_A_TRUCK_METRES, metres + HALF_A_TRUCK_METRES);
    }

    /** The side of it on which a place lies. */
    public Hand sideOf(GeoPosition place) {
        double along = foot(place).along();
        return Hand.of(at(along), heading(along), place);
    }
}
