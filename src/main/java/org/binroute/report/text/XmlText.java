package org.binroute.report.text;

import java.util.regex.Pattern;

/** Makes users' text fit for the formats that are XML inside. */
public final class XmlText {
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private XmlText() {}

    /** Puts a blank for each character that XML cannot hold even when escaped; one would spoil the whole file. */
    public static String clean(String text) {
        return FORBIDDEN.matcher(text).replaceAll(" ");
    }
}
