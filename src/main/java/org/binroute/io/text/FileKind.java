package org.binroute.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.binroute.model.InputException;

/** The kinds of file that commands write. They are told by content, since a bin list and route sheets end alike. */
public enum FileKind {
    PROBLEM("a JSON problem", "binroute-problem/"),
    PLAN("a plan", "binroute-plan/"),
    CONFIG("a config", "binroute-config/"),
    ROUTES("GeoJSON routes", "binroute-routes/"),
    MILP("a MILP", "\\\\ binroute-milp/"),
    GPX("GPX routes", ".*<gpx [^>]*creator=\"binroute\""),
    PAGE("a plan's page", "<!DOCTYPE html>.*content=\"default-src 'none';.*<title>Collection plan</title>"),
    SHEETS("route sheets", "(Day,)?Truck,Vehicle type,Trip,"),
    CALENDAR("a calendar", "Id,Name,Street,Days,"),
    SLIPS("the crews' slips", "Changes for the crews"),
    WORKBOOK("a workbook of route sheets", ".*<Application>binroute</Application>"),
    STUDY_PAGE("a study's page", "<!DOCTYPE html>.*content=\"default-src 'none'; style-src 'unsafe-inline'\""),
    BENCH_RUNS("a benchmark's runs", "instance,variant,seed,"),
    BENCH_SUMMARY("a benchmark's summary", "variant,[^\n]*,p_value,"),
    OPERATORS("a table of operators", "variant,operator,calls,"),
    LATENCIES("a latency log", "#\\[Histogram log format"),
    COMPARISON_RUNS("a comparison's runs", "problem,scenario,seed,"),
    COMPARISON_SUMMARY("a comparison's summary", "problem,scenario,warning,"),
    STANDINGS("a race's standings", "candidate,runs,"),
    VERDICT("a race's verdict", "(Warning: [^\n]*\n)*Candidate +Runs ");

    private static final int HEAD_BYTES = 4096;
    private static final String SOL = "(?i)(.*\n)?(Route *#? *\\d+ *:|Cost:? +[\\d.]+\\s*$)";

    private final String noun;
    /** How the {@code format} of a JSON file starts, or a pattern for the start of any other. */
    private final String mark;

    FileKind(String noun, String mark) {
        this.noun = noun;
        this.mark = mark;
    }

    /**
     * Refuses a file that cannot be written, or that holds anything but this kind. Empty files, pipes and devices pass.
     *
     * @throws InputException naming the file and the cause
     */
    public void requireReplaceable(Path file) {
        AtomicFiles.requireWritable(file);
        if (Destination.isFile(file) && Files.exists(file) && !isEmptyOrOfThisKind(file)) {
            throw new InputException(
                    file,
                    "cannot be written: it holds something other than " + noun + " of binroute, which would be lost;"
                            + " choose another name, or remove the file");
        }
    }

    private boolean isEmptyOrOfThisKind(Path file) {
        try (InputStream in = new FileInputStream(file.toFile())) {
            String head = head(in);
            if (head.isBlank() && Files.size(file) <= HEAD_BYTES) {
                return true;
            }
            return switch (this) {
                case PROBLEM, CONFIG, ROUTES -> format(file).startsWith(mark);
                case PLAN -> head.contains("{") ? format(file).startsWith(mark) : starts(head, SOL);
                case WORKBOOK -> starts(application(file), mark);
                default -> starts(head, mark);
            };
        } catch (IOException unreadableAsThisKind) {
            return false;
        }
    }

    private static String head(InputStream in) throws IOException {
        byte[] bytes = new byte[HEAD_BYTES];
        return new String(bytes, 0, in.readNBytes(bytes, 0, HEAD_BYTES), StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    private static boolean starts(String text, String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).lookingAt();
    }

    /** The format that a JSON file names. A plan may name none, and is then known by the stops of its routes. */
    private static String format(Path file) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            String implied = "";
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return implied;
            }
            while (json.nextToken() != null && !json.getParsingContext().inRoot()) {
                if (json.hasToken(JsonToken.FIELD_NAME)) {
                    String place = json.getParsingContext().pathAsPointer().toString();
                    if (place.equals("/format")) {
                        return String.valueOf(json.nextTextValue());
                    } else if (place.equals("/routes/0/stops")) {
                        implied = PLAN.mark;
                    } else if (!place.equals("/routes")) {
                        json.nextToken();
                        json.skipChildren();
                    }
                }
            }
            return implied;
        }
    }

    /** A spreadsheet program puts its own name here when it saves, so a workbook that a user has edited is kept. */
    private static String application(Path workbook) throws IOException {
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            ZipEntry properties = zip.getEntry("docProps/app.xml");
            return properties == null ? "" : head(zip.getInputStream(properties));
        }
    }
}
