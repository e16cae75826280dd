package org.binroute.report.page;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.model.InputException;
import org.binroute.report.text.Json;
import org.jspecify.annotations.Nullable;

/** Where the page gets its background map, once a reader asks for it. */
public final class TileServer {
    private static final Pattern ADDRESS =
            Pattern.compile("(https?://([A-Za-z0-9][A-Za-z0-9.-]*(?::[0-9]{1,5})?))/(?:[^\\s{}]|\\{(?:[xyzr]|-y)})*+");
    private static final Pattern OPEN_STREET_MAP_HOST =
            Pattern.compile("(?i)(.+\\.)?(openstreetmap\\.[a-z]+|osm\\.org)");

    public static final TileServer OPEN_STREET_MAP = of("https://tile.openstreetmap.org/{z}/{x}/{y}.png", null);

    private final String address;
    private final String origin;
    private final String host;
    private final String credit;

    private TileServer(String address, String origin, String host, String credit) {
        this.address = address;
        this.origin = origin;
        this.host = host;
        this.credit = credit;
    }

    /**
     * Reads an address in the usual form, with {@code {z}}, {@code {x}} and {@code {y}} or {@code {-y}}.
     *
     * @param credit by default the host's name; OpenStreetMap's servers always get its own words
     * @throws InputException if the address has another form
     */
    public static TileServer of(String template, @Nullable String credit) {
        // Servers that are published with a choice of subdomains all have this one.
        String address = template.replace("{s}", "a");
        Matcher parts = ADDRESS.matcher(address);
        boolean placed = address.contains("{z}")
                && address.contains("{x}")
                && (address.contains("{y}") || address.contains("{-y}"));
        if (!parts.matches() || !placed) {
            throw new InputException(
                    "the tile address must look like https://maps.example.org/{z}/{x}/{y}.png, but is \"" + template
                            + "\"");
        }
        String host = parts.group(2);
        String given = credit == null ? "Tiles from " + host : credit;
        if (OPEN_STREET_MAP_HOST.matcher(host).matches() && !given.contains("OpenStreetMap")) {
            given = (credit == null ? "" : credit + ", ") + "© OpenStreetMap contributors";
        }
        return new TileServer(address, parts.group(1), host, given);
    }

    /** The scheme, host and port. It holds no character that has a meaning in HTML or in a content security policy. */
    public String origin() {
        return origin;
    }

    void write(Json json) throws IOException {
        json.startObject("tiles");
        json.text("address", address);
        json.text("host", host);
        json.text("credit", credit);
        json.endObject();
    }
}
