package org.binroute.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.binroute.io.text.AtomicFiles;
import org.binroute.report.content.Report;
import org.binroute.report.measure.Space;

/**
 * One web page that holds its own scripts, styles and data, and so works offline.
 *
 * <p>Each name in double braces in {@code page.html} is replaced by that part. What is put in is never searched for
 * further names.
 */
public record HtmlPage(Report report, PageExtras extras) implements AtomicFiles.Content {
    private static final String OPEN = "{{";
    private static final String CLOSE = "}}";

    @Override
    public void writeTo(OutputStream out) throws IOException {
        String template = PageParts.resource("page.html");
        int done = 0;
        for (int open = template.indexOf(OPEN); open >= 0; open = template.indexOf(OPEN, done)) {
            int close = template.indexOf(CLOSE, open);
            out.write(template.substring(done, open).getBytes(UTF_8));
            out.write(part(template.substring(open + OPEN.length(), close)).getBytes(UTF_8));
            done = close + CLOSE.length();
        }
        out.write(template.substring(done).getBytes(UTF_8));
    }

    private String part(String name) throws IOException {
        return switch (name) {
            case "image-policy" -> imagePolicy();
            case "licence" -> PageParts.leafletLicence();
            case "styles" -> PageParts.styles();
            case "toolbar" -> PageParts.toolbar();
            case "map" -> PageParts.map();
            case "data" -> data();
            case "leaflet" -> PageParts.leaflet();
            case "scripts" -> PageParts.scripts();
            default -> throw new IllegalStateException("the page has no part " + name);
        };
    }

    /** The browser lets the page reach the tile server and nothing else. {@code tiles.js} uses all three ways. */
    private String imagePolicy() {
        TileServer tiles = extras.tiles();
        return tiles == null || report.space() != Space.GLOBE
                ? "img-src data:"
                : "img-src data: blob: @; connect-src @; object-src @".replace("@", tiles.origin());
    }

    private String data() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PageData.write(report, extras, bytes);
        // Without a "<", no name can end the script element that holds the data.
        return bytes.toString(UTF_8).replace("<", "\\u003c");
    }
}
