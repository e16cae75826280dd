package org.binroute.cli;

import java.io.FileDescriptor;
import java.lang.reflect.Field;

/** What the launcher tells us about standard error. */
final class StandardError {
    private StandardError() {}

    /**
     * No flag silences the JVM's warning about the incubating Vector API. So the launcher starts the JVM with standard
     * error discarded, and hands the real one over on the descriptor that this property names.
     */
    static void restore() {
        Integer descriptor = Integer.getInteger("binroute.stderr");
        if (descriptor == null) {
            return;
        }
        try {
            Field number = FileDescriptor.class.getDeclaredField("fd");
            number.setAccessible(true);
            number.setInt(FileDescriptor.err, descriptor);
        } catch (ReflectiveOperationException e) {
            // This fails the launcher's trial run, after which it leaves standard error alone.
            throw new LinkageError("cannot take over standard error", e);
        }
    }

    /** Java can only ask about standard input and output, so the launcher asks for us. */
    static boolean isTerminal() {
        return Boolean.getBoolean("binroute.terminal");
    }
}
