package org.binroute.report.text;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running users' text when it opens a CSV file. */
public final class Formulas {
    /** Where decimals have commas, spreadsheets split at semicolons, so a cell may start after one. */
    private static final Pattern START = Pattern.compile("(^|[;\\r\\n])(?=[\\s\"]*[=+@-])");

    private Formulas() {}

    /** Puts an apostrophe before whatever could be read as a formula. */
    public static String disarm(String text) {
        return START.matcher(text).replaceAll("$1'");
    }
}
