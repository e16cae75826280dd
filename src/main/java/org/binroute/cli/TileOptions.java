package org.binroute.cli;

import org.binroute.model.InputException;
import org.binroute.report.page.TileServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the background map of a report's page. */
final class TileOptions {
    @Option(
            names = "--tiles",
            paramLabel = "URL",
            description = "The page's background map, such as https://maps.example.org/{z}/{x}/{y}.png, or none."
                    + " Default: OpenStreetMap's server.")
    @Nullable
    String address;

    @Option(names = "--tiles-credit", paramLabel = "TEXT", description = "The credit that those tiles must carry.")
    @Nullable
    String credit;

    /** Null for no background map. */
    @Nullable
    TileServer server() {
        if (address == null && credit != null) {
            throw new InputException("--tiles-credit needs --tiles");
        }
        if (address == null) {
            return TileServer.OPEN_STREET_MAP;
        }
        return address.equals("none") ? null : TileServer.of(address, credit);
    }
}
