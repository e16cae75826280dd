package org.binroute.cli;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.binroute.io.text.Spelling;
import org.binroute.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;

/** Finds commands by name, so that a run loads only the one that it needs. */
final class Commands {
    private static final List<String> NAMES = List.of(
            "solve",
            "check",
            "exact",
            "import",
            "convert",
            "report",
            "serve",
            "generate",
            "compare",
            "bench",
            "tune",
            "gate");

    private Commands() {}

    /** A new command of this name, with what all commands share. */
    static CommandLine parser(String name) {
        CommandLine line = new CommandLine(create(name))
                .setCommandName("binroute " + name)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .registerConverter(Duration.class, new DurationConverter());
        if (line.getCommandSpec().findOption("--help") == null) {
            line.getCommandSpec()
                    .addOption(OptionSpec.builder("-h", "--help")
                            .usageHelp(true)
                            .description("Show this help.")
                            .build());
        }
        return line;
    }

    private static Object create(String name) {
        Optional<Class<?>> type = find(name);
        if (type.isEmpty()) {
            throw new InputException(Spelling.unknown("command", name, NAMES) + "; see 'binroute --help'");
        }
        try {
            return type.get().getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot create the command " + name, e);
        }
    }

    /** The text of {@code binroute --help}: each command with the first line of its own description. */
    static String overview() {
        StringBuilder text = new StringBuilder("""
                Usage: binroute COMMAND [OPTIONS]
                Plans waste-collection rounds with compartments, compaction, unloading and bin washing.

                """);
        for (String name : NAMES) {
            find(name)
                    .ifPresent(type -> text.append(String.format(
                            Locale.ROOT,
                            "  %-10s%s\n",
                            name,
                            type.getAnnotation(Command.class).description()[0])));
        }
        return text.append("""

                'binroute COMMAND --help' lists a command's options; 'binroute --version' names this build.
                Exit codes: 0 done; 1 check found faults; 2 bad input or usage; 3 a plan leaves points unserved.
                """).toString();
    }

    private static Optional<Class<?>> find(String name) {
        if (!NAMES.contains(name)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Class.forName(Commands.class.getPackageName() + '.'
                    + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command"));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
