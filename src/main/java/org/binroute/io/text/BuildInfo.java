package org.binroute.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Which build this is, as Maven stamped it. */
public final class BuildInfo {
    private static final Properties STAMP = read();

    private BuildInfo() {}

    public static String version() {
        return stamped("version");
    }

    /** The abbreviated git commit, with {@code -dirty} after uncommitted changes; or {@code unknown}. */
    public static String commit() {
        return stamped("commit");
    }

    private static String stamped(String key) {
        String value = STAMP.getProperty(key, "");
        // Outside a git checkout Maven leaves the placeholder as it is.
        return value.isEmpty() || value.startsWith("${") ? "unknown" : value;
    }

    private static Properties read() {
        Properties stamp = new Properties();
        try (InputStream in = BuildInfo.class.getResourceAsStream("/org/binroute/build.properties")) {
            if (in != null) {
                stamp.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stamp;
    }
}
