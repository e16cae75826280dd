package org.binroute.io.research;

import java.nio.file.Path;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Problem;

/** Tells the research formats apart by how a file begins. */
public final class ResearchFiles {
    private ResearchFiles() {}

    public static Problem read(Path file, String text) {
        Lines lines = new Lines(file, text);
        Line first = lines.peek();
        if (VrplibReader.recognises(first) || TextFiles.extension(file).equals("vrp")) {
            return VrplibReader.read(lines);
        }
        if (KimReader.recognises(first)) {
            return KimReader.read(lines);
        }
        if (AbdulkaderReader.recognises(first)) {
            return AbdulkaderReader.read(lines);
        }
        throw first.error(
                "not the start of a JSON, VRPLIB, Abdulkader or Kim problem; for a table of bins, use import");
    }
}
