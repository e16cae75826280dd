package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Stretch;
import org.binroute.model.roads.Ground;

/** Finds the places of a problem that only name a node or a link, where the network has positions. */
public final class NetworkPlaces {
    private final List<Network> networks = new ArrayList<>();

    NetworkPlaces(Problem problem) {
        problem.network().ifPresent(networks::add);
        networks.addAll(problem.networkProfiles().values());
    }

    /** The problem with a position for each such place, and a line for each street; itself if it lacks none. */
    public static Problem located(Problem problem) {
        NetworkPlaces places = new NetworkPlaces(problem);
        if (Space.placesOf(problem).stream().noneMatch(places::lacksSomething)) {
            return problem;
        }
        return problem.toBuilder()
                .depots(problem.depots().stream()
                        .map(it -> places.locate(it, it.toBuilder()).build())
                        .toList())
                .separationSites(problem.separationSites().stream()
                        .map(it -> places.locate(it, it.toBuilder()).build())
                        .toList())
                .waterStations(problem.waterStations().stream()
                        .map(it -> places.locate(it, it.toBuilder()).build())
                        .toList())
                .points(problem.points().stream().map(places::located).toList())
                .build();
    }

    private boolean lacksSomething(Place place) {
        int corners = courseOf(place).size();
        return (corners > 0 && place.geoPosition().isEmpty())
                || (corners > 1
                        && place instanceof Point point
                        && point.stretch().isEmpty());
    }

    private Point located(Point point) {
        Point.Builder located = locate(point, point.toBuilder());
        List<GeoPosition> course = courseOf(point);
        if (course.size() > 1 && point.stretch().isEmpty()) {
            double metres = 0;
            for (int corner = 1; corner < course.size(); corner++) {
                metres += Ground.metres(course.get(corner - 1), course.get(corner));
            }
            located.stretch(new Stretch(metres, 0, course));
        }
        return located.build();
    }

    private <B extends Place.Builder<B>> B locate(Place place, B builder) {
        List<GeoPosition> course = courseOf(place);
        if (course.isEmpty() || place.geoPosition().isPresent()) {
            return builder;
        }
        GeoPosition one = course.get((course.size() - 1) / 2);
        GeoPosition other = course.get(course.size() / 2);
        return builder.atLatLon((one.lat() + other.lat()) / 2, (one.lon() + other.lon()) / 2);
    }

    /** The position of its first approach's node, or the line of that link; empty if no network gives it. */
    List<GeoPosition> courseOf(Place place) {
        String approach = place.approaches().get(0);
        for (Network network : networks) {
            int node = network.node(approach);
            int link = network.link(approach);
            if (node >= 0 && network.hasPosition(node)) {
                return List.of(position(network, node));
            }
            if (link >= 0 && network.hasPosition(network.from(link)) && network.hasPosition(network.to(link))) {
                return line(network, link);
            }
        }
        return List.of();
    }

    private static List<GeoPosition> line(Network network, int link) {
        List<GeoPosition> line = new ArrayList<>(List.of(position(network, network.from(link))));
        int[] bends = network.bends(link);
        for (int at = 0; at < bends.length; at += 2) {
            line.add(new GeoPosition(bends[at] / Network.UNITS_PER_DEGREE, bends[at + 1] / Network.UNITS_PER_DEGREE));
        }
        line.add(position(network, network.to(link)));
        return line;
    }

    private static GeoPosition position(Network network, int node) {
        return new GeoPosition(network.lat(node), network.lon(node));
    }
}
