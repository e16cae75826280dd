package org.binroute.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The outcome of one command line. */
record Cli(int exitCode, String out, String err) {
    /** Runs a command line inside this JVM. Arguments may be paths and numbers as well as strings. */
    static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        ProcessClock.restart();
        int exitCode = Main.run(words, new PrintWriter(out), new PrintWriter(err));
        return new Cli(exitCode, out.toString(), err.toString());
    }
}
