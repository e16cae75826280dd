package org.binroute.report.page;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Properties;
import org.binroute.io.text.AtomicFiles;
import org.binroute.report.content.Report;
import org.binroute.report.text.Json;

/**
 * One web page that holds its own scripts, styles and data, and so works offline.
 *
 * <p>Each name in double braces in {@code page.html} is replaced by that resource. What is put in is never searched for
 * further names. Bytes pass through undecoded, which is what reading and writing them as Latin-1 amounts to.
 */
public record HtmlPage(Report report, PageExtras extras) implements AtomicFiles.Content {
    private static final String OPEN = "{{";
    private static final String CLOSE = "}}";
    private static final String LEAFLET = "leaflet/";

    @Override
    public void writeTo(OutputStream out) throws IOException {
        String template = resource("page.html");
        int done = 0;
        for (int open = template.indexOf(OPEN); open >= 0; open = template.indexOf(OPEN, done)) {
            int close = template.indexOf(CLOSE, open);
            out.write(template.substring(done, open).getBytes(ISO_8859_1));
            out.write(part(template.substring(open + OPEN.length(), close)).getBytes(ISO_8859_1));
            done = close + CLOSE.length();
        }
        out.write(template.substring(done).getBytes(ISO_8859_1));
    }

    private String part(String name) throws IOException {
        if (name.equals("data")) {
            return data();
        }
        if (name.equals("image-policy")) {
            return imagePolicy();
        }
        return resource(name.startsWith(LEAFLET) ? leafletFolder() + name.substring(LEAFLET.length()) : name);
    }

    /** The browser lets the page reach the tile server and nothing else. {@code tiles.js} uses all three ways. */
    private String imagePolicy() {
        TileServer tiles = extras.tiles();
        return tiles == null
                ? "img-src data:"
                : "img-src data: blob: @; connect-src @; object-src @".replace("@", tiles.origin());
    }

    private String data() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Json json = new Json(bytes)) {
            new PageData(report, extras, json).write();
        }
        // Without a "<", no name can end the script element that holds the data.
        return bytes.toString(ISO_8859_1).replace("<", "\\u003c");
    }

    /** Asks the webjar for its version, so that only the pom states it. */
    private static String leafletFolder() throws IOException {
        Properties webjar = new Properties();
        try (InputStream in = open("/META-INF/maven/org.webjars.npm/leaflet/pom.properties")) {
            webjar.load(in);
        }
        return "/META-INF/resources/webjars/leaflet/" + webjar.getProperty("version") + "/";
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = open(name)) {
            return new String(in.readAllBytes(), ISO_8859_1);
        }
    }

    private static InputStream open(String name) {
        InputStream in = HtmlPage.class.getResourceAsStream(name);
        if (in == null) {
            throw new IllegalStateException("the HTML report needs " + name + " on the class path");
        }
        return in;
    }
}
