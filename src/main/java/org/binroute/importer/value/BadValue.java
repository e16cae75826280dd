package org.binroute.importer.value;

/** A fault in one value. Whoever knows the file and line catches it and tells the user. */
public final class BadValue extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int QUOTED = 60;

    private final String reason;

    public BadValue(String reason) {
        super(reason);
        this.reason = reason;
    }

    public static BadValue expected(String what, String found) {
        String shown = found.length() > QUOTED ? found.substring(0, QUOTED) + "..." : found;
        return new BadValue("expected " + what + ", found " + (found.isEmpty() ? "nothing" : '"' + shown + '"'));
    }

    public String reason() {
        return reason;
    }
}
