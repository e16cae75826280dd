package org.binroute.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.io.migration.RetiredSettings;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;

/** Reads and writes the file that {@code tune} produces and {@code solve --config} takes. */
public final class ConfigFiles {
    private static final String FORMAT = "binroute-config/1";
    private static final List<String> FIELDS = List.of("format", "threads", "islands", "preset", "settings");

    private ConfigFiles() {}

    /**
     * Reads a file's values; whether the solver takes them is for its options to say.
     *
     * @throws InputException naming file, line and cause
     */
    public static Config read(Path file) {
        return read(file, new ArrayList<>());
    }

    /** As {@link #read(Path)}. Settings that have been retired are left out, and their names are added to the list. */
    public static Config read(Path file, List<String> retired) {
        JsonInput in = new JsonInput(file, TextFiles.read(file));
        Integer threads = null;
        Integer islands = null;
        String preset = null;
        Map<String, String> settings = Map.of();
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "format" -> in.format(FORMAT);
                case "threads" -> threads = in.integer();
                case "islands" -> islands = in.integer();
                case "preset" -> preset = in.text();
                case "settings" -> settings = settings(in);
                default -> throw in.unknownField(FIELDS);
            }
        }
        in.end();
        retired.addAll(RetiredSettings.among(settings).keySet());
        return new Config(threads, islands, preset, RetiredSettings.without(settings));
    }

    /**
     * Writes atomically, leaving out what is null.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(Config config, Path file) {
        AtomicFiles.write(file, stream -> write(config, new JsonOutput(stream)));
    }

    private static Map<String, String> settings(JsonInput in) {
        Map<String, String> settings = new HashMap<>();
        in.beginObject();
        while (in.nextField()) {
            String name = in.field();
            Object value = in.any();
            if (!(value instanceof String || value instanceof Number)) {
                throw in.error("expected a number, or text in quotes such as \"on\"");
            }
            settings.put(name, value.toString());
        }
        return settings;
    }

    private static void write(Config config, JsonOutput out) throws IOException {
        out.field("format").text(FORMAT);
        if (config.threads() != null) {
            out.field("threads").number(config.threads());
        }
        if (config.islands() != null) {
            out.field("islands").number(config.islands());
        }
        if (config.preset() != null) {
            out.field("preset").text(config.preset());
        }
        out.field("settings").any(config.settings());
        out.finish();
    }
}
