/**
 * The command line: each command parses its arguments, calls the packages below and prints.
 *
 * <p>A command is a picocli {@code Callable<Integer>} named {@code <Name>Command}, which returns one of the {@link
 * org.binroute.cli.ExitCodes} and throws {@link org.binroute.model.InputException} for bad input. It prints results to
 * its {@code CommandLine}'s {@code getOut()} and progress to {@code getErr()}.
 */
@NullMarked
package org.binroute.cli;

import org.jspecify.annotations.NullMarked;
