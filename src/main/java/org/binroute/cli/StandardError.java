package org.binroute.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;

/** What the launcher tells us about standard error. */
final class StandardError {
    private StandardError() {}

    /**
     * No flag silences the JVM's warning about the incubating Vector API. So the launcher passes the JVM's standard
     * error through a filter, and hands the real one over on the descriptor that this property names. Where a wrapper
     * around Java has closed that, or Java forbids the change, our messages take the way through the filter too.
     */
    static void restore() {
        Integer descriptor = Integer.getInteger("binroute.stderr");
        if (descriptor == null || !new File("/dev/fd/" + descriptor).exists()) {
            return;
        }
        try {
            Field number = FileDescriptor.class.getDeclaredField("fd");
            number.setAccessible(true);
            number.setInt(FileDescriptor.err, descriptor);
        } catch (ReflectiveOperationException | InaccessibleObjectException forbidden) {
            // Nothing is lost: the filter passes on whole lines.
        }
    }

    /** Java can only ask about standard input and output, so the launcher asks for us. */
    static boolean isTerminal() {
        return Boolean.getBoolean("binroute.terminal");
    }
}
