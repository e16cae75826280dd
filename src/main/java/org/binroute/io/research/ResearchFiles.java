package org.binroute.io.research;

import java.nio.file.Path;
import java.util.List;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Problem;

/** Tells the research formats apart by how a file begins. */
public final class ResearchFiles {
    private ResearchFiles() {}

    public static Problem read(Path file, String text, Conventions conventions) {
        Lines lines = new Lines(file, text);
        Line first = lines.peek();
        if (CarpReader.recognises(first)) {
            return CarpReader.read(lines, conventions);
        }
        if (SolomonReader.recognises(new Lines(file, text))) {
            return SolomonReader.read(lines, conventions);
        }
        if (VrplibFile.recognises(first) || List.of("vrp", "tsp", "atsp").contains(TextFiles.extension(file))) {
            return VrplibReader.read(lines, conventions);
        }
        if (KimReader.recognises(first)) {
            return KimReader.read(lines);
        }
        if (CordeauReader.recognises(first)) {
            return CordeauReader.read(lines);
        }
        if (AbdulkaderReader.recognises(first)) {
            return AbdulkaderReader.read(lines);
        }
        throw first.error("not the start of a JSON, VRPLIB, Solomon, Cordeau, Abdulkader, Kim or CARP problem;"
                + " for a table of bins, use import");
    }
}
