package org.binroute.report.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.binroute.io.text.AtomicFiles;
import org.binroute.report.content.Report;
import org.binroute.report.content.Slip;

/** The crews' slips as plain text, to read out or to send as messages. */
public record SlipText(Report report) implements AtomicFiles.Content {
    @Override
    public void writeTo(OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder(report.slipsTitle()).append('\n');
        for (Slip slip : report.slips()) {
            text.append('\n').append(oneLine(slip.title())).append('\n');
            slip.text().forEach(line -> text.append("  ").append(oneLine(line)).append('\n'));
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** A name must not start a line of its own, nor steer the terminal that shows it. */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
