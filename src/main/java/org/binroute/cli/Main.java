package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import org.binroute.io.text.BuildInfo;
import picocli.CommandLine;
import picocli.CommandLine.RunLast;

/** The entry point: finds the command that the first argument names, and runs it on the others. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        ProcessClock.start();
        StandardError.restore();
        Charset charset = Charset.defaultCharset();
        StopSignals.exit(
                run(args, new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset)));
    }

    /** Runs one command line and returns its exit code. */
    static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            int exitCode = dispatch(args, out, err);
            if (out.checkError()) {
                err.println("binroute: standard output cannot be written");
                return exitCode == ExitCodes.INTERNAL_ERROR ? exitCode : ExitCodes.BAD_INPUT;
            }
            return exitCode;
        } catch (Exception | VirtualMachineError | LinkageError | AssertionError failure) {
            return Failures.explain(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int dispatch(String[] args, PrintWriter out, PrintWriter err) {
        if (args.length == 0) {
            err.print(Commands.overview());
            return ExitCodes.BAD_INPUT;
        }
        String[] rest = Arrays.copyOfRange(args, 1, args.length);
        switch (args[0]) {
            case "--version", "-V" -> out.println("binroute " + BuildInfo.version() + " (" + BuildInfo.commit() + ")");
            case "--help", "-h", "help" -> {
                if (rest.length > 0) {
                    return execute(rest[0], new String[] {"--help"}, out, err);
                }
                out.print(Commands.overview());
            }
            case "solve" -> {
                Optional<SolveCommand> plain = SolveCommand.ofPlain(Arrays.asList(rest));
                return plain.isPresent() ? new SolveRun(plain.get(), out, err).run() : execute("solve", rest, out, err);
            }
            default -> {
                return execute(args[0], rest, out, err);
            }
        }
        return ExitCodes.DONE;
    }

    private static int execute(String name, String[] args, PrintWriter out, PrintWriter err) {
        CommandLine line = Commands.parser(name).setOut(out).setErr(err);
        return new RunLast().execute(line.parseArgs(args));
    }
}
