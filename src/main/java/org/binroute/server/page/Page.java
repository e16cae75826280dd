package org.binroute.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.binroute.Editor;
import org.binroute.importer.table.Role;
import org.binroute.model.Plan;
import org.binroute.report.page.PageParts;
import org.binroute.report.page.TileServer;
import org.binroute.server.api.Calls;
import org.binroute.server.http.Json;

/** Serves the page's files and its calls. */
public final class Page {
    /** Like the report, the page asks for tiles only once she has ticked their box. */
    static final TileServer TILES = TileServer.OPEN_STREET_MAP;

    private static final int REHEARSED_EDITS = 4;

    private static final String POLICY = ("default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline';"
                    + " connect-src 'self' @; img-src data: blob: @; object-src @; base-uri 'none'")
            .replace("@", TILES.origin());

    private static final List<String> SCRIPTS = List.of(
            "controls",
            "work/service",
            "work/work",
            "work/saving",
            "work/importing",
            "work/solving",
            "edit/picking",
            "edit/dragging",
            "edit/editing-map",
            "edit/board",
            "edit/stop-list",
            "edit/new-bin",
            "tabs/home",
            "tabs/bins",
            "tabs/fleet",
            "tabs/rounds",
            "tabs/report",
            "tabs/day",
            "desk",
            "main");

    private Page() {}

    public static void addTo(RoutesConfig routes, Calls calls) {
        routes.get("/", ctx -> send(ctx.header(Header.CONTENT_SECURITY_POLICY, POLICY), "html", markup()));
        routes.get("/page/styles.css", ctx -> send(ctx, "css", PageParts.styles() + resource("planner.css")));
        routes.get("/page/scripts.js", ctx -> send(ctx, "javascript", scripts()));
        routes.get("/page/leaflet.js", ctx -> send(ctx, "javascript", PageParts.leaflet()));
        routes.post("/page-api/problems/{id}/view", new View(calls));
        routes.post("/page-api/fleet/read", FleetForm::read);
        routes.post("/page-api/fleet/write", FleetForm::write);
    }

    /** Runs the code of an edit, for Java to compile. The plan has a route, and no days. */
    public static void rehearse(Editor editor, Plan plan) {
        View.rehearse(editor, plan, REHEARSED_EDITS);
    }

    private static void send(Context ctx, String type, String text) {
        ctx.contentType("text/" + type + "; charset=utf-8").result(text.getBytes(UTF_8));
    }

    private static String markup() throws IOException {
        return resource("index.html")
                .replace("{{toolbar}}", PageParts.toolbar())
                .replace("{{map}}", PageParts.map());
    }

    /** Ours stand in a block, so that they see the report's names and cannot clash with them. */
    private static String scripts() throws IOException {
        StringBuilder text = new StringBuilder(PageParts.scripts()).append("\n{\n");
        text.append("const COLUMN_ROLES = ")
                .append(Json.MAPPER.writeValueAsString(Role.labels()))
                .append(";\n");
        for (String name : SCRIPTS) {
            text.append(resource("script/" + name + ".js"));
        }
        return text.append("}\n").toString();
    }

    private static String resource(String name) throws IOException {
        return IOUtils.toString(Page.class.getResource(name), UTF_8);
    }
}
