package org.binroute.server.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileSystem;
import org.binroute.model.InputException;
import org.binroute.server.http.Refusal;
import org.binroute.server.http.Room;

/** A multipart form: its files, side by side in a folder of their own, and its other fields. */
final class Uploads {
    private static final int LONGEST_NAME_BYTES = 200;

    private final Path folder;
    private final Map<String, String> nameByPart = new HashMap<>();
    private final Map<String, List<String>> fields;

    Uploads(Context ctx, Path folder, Room room) throws IOException {
        this.folder = folder;
        for (Map.Entry<String, List<UploadedFile>> part : files(ctx).entrySet()) {
            for (UploadedFile file : part.getValue()) {
                save(part.getKey(), file.filename(), file.content());
                room.takeFile(folder.resolve(file.filename()));
            }
        }
        fields = new LinkedHashMap<>(ctx.formParamMap());
        fields.keySet().removeAll(nameByPart.keySet());
        for (String typed : take("fleet")) {
            save("fleet", "fleet.yaml", new ByteArrayInputStream(typed.getBytes(UTF_8)));
        }
    }

    Path folder() {
        return folder;
    }

    boolean has(String part) {
        return nameByPart.containsKey(part);
    }

    String nameOf(String part) {
        String name = nameByPart.get(part);
        if (name == null) {
            throw new InputException("the form has no file \"" + part + "\"");
        }
        return name;
    }

    /** Those that have not been taken. */
    Map<String, List<String>> fields() {
        return fields;
    }

    boolean takeFlag(String name) {
        List<String> values = take(name);
        if (!List.of("true", "false").containsAll(values)) {
            throw new InputException(name + " must be true or false");
        }
        return values.contains("true");
    }

    /** A message with the files' names as the caller knows them. */
    String unplaced(String message) {
        return message.replace(folder + File.separator, "");
    }

    private static Map<String, List<UploadedFile>> files(Context ctx) {
        if (!ctx.isMultipartFormData()) {
            throw new InputException("an import is a multipart form with the files \"bins\" and \"fleet\"");
        }
        try {
            return ctx.uploadedFileMap();
        } catch (Exception e) {
            // Kotlin declares none of Jetty's checked exceptions.
            Throwable root = e;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            String cause = String.valueOf(root.getMessage());
            throw cause.startsWith("max ")
                    ? Refusal.tooLarge("the form is too large: " + cause)
                    : new InputException("the form cannot be read: " + cause, e);
        }
    }

    private List<String> take(String name) {
        List<String> values = fields.remove(name);
        return values == null ? List.of() : values;
    }

    private void save(String part, String name, InputStream content) throws IOException {
        try (content) {
            if (name.matches("(?s)\\.*|.*[/\\\\].*")
                    || name.getBytes(UTF_8).length > LONGEST_NAME_BYTES
                    || !FileSystem.getCurrent().isLegalFileName(name)) {
                throw new InputException("\"" + name + "\" is not a plain name of a file");
            }
            Files.copy(content, folder.resolve(name));
        } catch (FileAlreadyExistsException e) {
            throw new InputException("two files are named \"" + name + "\"", e);
        }
        if (nameByPart.put(part, name) != null
                && List.of("bins", "fleet", "osm").contains(part)) {
            throw new InputException("the form has several files \"" + part + "\"; send the others as \"files\"");
        }
    }
}
