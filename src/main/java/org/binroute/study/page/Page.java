package org.binroute.study.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** One HTML file, built from top to bottom. It has no scripts and loads nothing; all text given to it is escaped. */
public final class Page {
    private final String title;
    private final StringBuilder body = new StringBuilder();

    public Page(String title) {
        this.title = title;
    }

    public Page heading(String text) {
        return append("<h2>" + Html.escape(text) + "</h2>\n");
    }

    public Page paragraph(String text) {
        return append("<p>" + Html.escape(text) + "</p>\n");
    }

    /** Small print, such as the machine that the figures came from. */
    public Page note(String text) {
        return append("<p class=\"note\">" + Html.escape(text) + "</p>\n");
    }

    public Page table(Table table) {
        return append(table.toHtml());
    }

    /** Charts that follow one another stand side by side where there is room. */
    public Page chart(Chart chart) {
        return append("<figure>" + chart.toSvg() + "</figure>");
    }

    public String toHtml() {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>%1$s</title>
                <style>
                %2$s</style>
                </head>
                <body>
                <h1>%1$s</h1>
                %3$s
                </body>
                </html>
                """.formatted(Html.escape(title), styleSheet(), body);
    }

    private Page append(String html) {
        body.append(html);
        return this;
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
