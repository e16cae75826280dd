package org.binroute.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;

/** The markup, styles and scripts that draw a plan, for a report and for the planner's page. */
public final class PageParts {
    private static final List<String> STYLES = List.of("layout", "map", "panel", "charts", "sheet", "print");

    /** They share one module scope, so each may use what the others declare. */
    private static final List<String> SCRIPTS = List.of(
            "core/dom",
            "core/plan",
            "core/format",
            "core/selection",
            "core/search",
            "panel/place-card",
            "map/symbols",
            "map/marks",
            "map/canvas",
            "map/mark-layer",
            "map/street-names",
            "map/street-layer",
            "map/tiles",
            "map/legend",
            "map/map",
            "charts/chart",
            "charts/timeline",
            "charts/gauges",
            "charts/convergence",
            "panel/sheet",
            "panel/resources",
            "panel/left-out",
            "panel/remarks",
            "panel/today",
            "panel/week",
            "panel/calendar",
            "panel/overview",
            "panel/truck",
            "panel/reading-place",
            "panel/finder",
            "paper/sketch",
            "paper/driver-sheet",
            "paper/slips",
            "paper/printout",
            "main");

    private PageParts() {}

    public static String toolbar() {
        return resource("toolbar.html");
    }

    public static String map() {
        return resource("map.html");
    }

    /** Leaflet's, then our own. */
    public static String styles() {
        return ofLeaflet("dist/leaflet.css") + joined("style/", STYLES, ".css");
    }

    public static String leaflet() {
        return ofLeaflet("dist/leaflet.js");
    }

    public static String leafletLicence() {
        return ofLeaflet("LICENSE");
    }

    /** They only declare things. A page draws by calling {@code start()}. */
    public static String scripts() {
        return joined("script/", SCRIPTS, ".js");
    }

    private static String joined(String folder, List<String> names, String extension) {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            text.append('\n').append(resource(folder + name + extension));
        }
        return text.toString();
    }

    /** Asks the webjar for its version, so that only the pom states it. */
    private static String ofLeaflet(String name) {
        Properties webjar = new Properties();
        try (InputStream in = open("/META-INF/maven/org.webjars.npm/leaflet/pom.properties")) {
            webjar.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource("/META-INF/resources/webjars/leaflet/" + webjar.getProperty("version") + "/" + name);
    }

    static String resource(String name) {
        try (InputStream in = open(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream open(String name) {
        InputStream in = PageParts.class.getResourceAsStream(name);
        if (in == null) {
            throw new IllegalStateException("the HTML report needs " + name + " on the class path");
        }
        return in;
    }
}
