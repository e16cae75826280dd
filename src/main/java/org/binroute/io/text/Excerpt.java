package org.binroute.io.text;

/** Shortens a piece of a file for quoting in a message. */
public final class Excerpt {
    private static final int LONGEST = 40;

    private Excerpt() {}

    public static String of(String text) {
        String shown = text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "...";
        return shown.replaceAll("\\p{Cc}", " ");
    }
}
