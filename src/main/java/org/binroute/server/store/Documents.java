package org.binroute.server.store;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.server.http.Refusal;
import org.jspecify.annotations.Nullable;

/** A folder of named JSON files. Only whoever has seen the present version of one can replace it. */
public final class Documents {
    private final Store store;
    private final Path folder;
    private final String kind;

    public record Entry(String name, String modified) {}

    public Documents(Store store, Path folder, String kind) {
        this.store = store;
        this.folder = folder;
        this.kind = kind;
    }

    /** The entity tag of a document. */
    public static String version(byte[] content) {
        return '"' + DigestUtils.sha256Hex(content) + '"';
    }

    public List<Entry> list() {
        return Store.children(folder).stream()
                .filter(file -> TextFiles.extension(file).equals("json"))
                .map(file -> new Entry(
                        TextFiles.stem(file),
                        Instant.ofEpochMilli(file.toFile().lastModified()).toString()))
                .toList();
    }

    public byte[] read(String name) throws IOException {
        try {
            return Files.readAllBytes(file(name));
        } catch (NoSuchFileException e) {
            throw Refusal.missing(kind, name);
        }
    }

    /** Replaces the version that the caller has seen, or with none makes a new document. */
    public void put(String name, byte[] content, @Nullable String seen) throws IOException {
        synchronized (store) {
            if (seen == null && Files.exists(file(name))) {
                throw new Refusal(
                        HttpStatus.PRECONDITION_REQUIRED,
                        "the " + kind + " \"" + name + "\" exists; to replace it, send its ETag as If-Match");
            }
            requireUnchanged(name, seen);
            store.write(file(name), content);
        }
    }

    public void delete(String name, @Nullable String seen) throws IOException {
        synchronized (store) {
            requireUnchanged(name, seen);
            if (!Files.deleteIfExists(file(name))) {
                throw Refusal.missing(kind, name);
            }
        }
    }

    private void requireUnchanged(String name, @Nullable String seen) throws IOException {
        if (seen != null && !(Files.exists(file(name)) && seen.equals(version(read(name))))) {
            throw new Refusal(
                    HttpStatus.PRECONDITION_FAILED,
                    "someone else has changed the " + kind + " \"" + name + "\" since you read it");
        }
    }

    private Path file(String name) {
        if (!Store.NAME.matcher(name).matches()) {
            throw new InputException("the name of a " + kind + " has up to 64 letters, digits, - and _, and begins"
                    + " with a letter or digit");
        }
        return folder.resolve(name + ".json");
    }
}
