package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The quick reader of {@code solve}'s arguments must never disagree with picocli. */
class PlainSolveArgumentsTest {
    private static final List<String> OPTIONS = Commands.parser("solve").getCommandSpec().options().stream()
            .filter(option -> !option.usageHelp())
            .map(OptionSpec::longestName)
            .toList();

    @Example
    void takesEveryOption() {
        List<String> args = new ArrayList<>(List.of("problem.json"));
        for (String option : OPTIONS) {
            args.addAll(option.equals("--areas") ? List.of(option) : List.of(option, String.valueOf(args.size())));
        }

        assertThat(SolveCommand.ofPlain(args)).isPresent();
        whatItTakesIsWhatPicocliTakes(args);
    }

    @Property(seed = "1", tries = 500)
    void whatItTakesIsWhatPicocliTakes(@ForAll("lines") List<String> args) {
        Optional<SolveCommand> plain = SolveCommand.ofPlain(args);
        if (plain.isPresent()) {
            CommandLine parser = Commands.parser("solve");
            parser.parseArgs(args.toArray(String[]::new));
            assertThat(plain.get())
                    .usingRecursiveComparison()
                    .ignoringFields("spec")
                    .isEqualTo(parser.getCommand());
        }
    }

    @Provide
    Arbitrary<List<String>> lines() {
        Arbitrary<String> values =
                Arbitraries.of("1", "2", "010", "+3", "0x1f", "-4", "10s", "a=b", "a,b", "\"q\"", "@f", "", "--", "-h");
        Arbitrary<List<String>> pairs =
                Combinators.combine(Arbitraries.of(OPTIONS), values).as(List::of);
        return Combinators.combine(
                        pairs.list().ofMaxSize(2), values, pairs.list().ofMaxSize(2))
                .as((before, problem, after) -> {
                    List<String> line = new ArrayList<>();
                    before.forEach(line::addAll);
                    line.add(problem);
                    after.forEach(line::addAll);
                    return line;
                });
    }
}
