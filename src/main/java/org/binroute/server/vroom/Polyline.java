package org.binroute.server.vroom;

import java.util.List;
import org.binroute.model.GeoPosition;

/** Google's encoded polyline, to five decimals. */
final class Polyline {
    private Polyline() {}

    static String of(List<GeoPosition> line) {
        StringBuilder text = new StringBuilder();
        long lastLat = 0;
        long lastLon = 0;
        for (GeoPosition position : line) {
            long lat = Math.round(position.lat() * 1e5);
            long lon = Math.round(position.lon() * 1e5);
            append(lat - lastLat, text);
            append(lon - lastLon, text);
            lastLat = lat;
            lastLon = lon;
        }
        return text.toString();
    }

    /** Five bits a character, the lowest first, with the sign in the lowest bit. */
    private static void append(long difference, StringBuilder text) {
        long bits = difference < 0 ? ~(difference << 1) : difference << 1;
        for (; bits >= 0x20; bits >>= 5) {
            text.append((char) ((0x20 | (bits & 0x1f)) + '?'));
        }
        text.append((char) (bits + '?'));
    }
}
