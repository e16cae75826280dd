package org.binroute.study.tune;

import java.nio.file.Path;
import java.util.Locale;
import org.binroute.SolverOptions;
import org.binroute.io.Config;
import org.binroute.io.ConfigFiles;
import org.binroute.io.text.AtomicFiles;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.Variant;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Table;

/** What a race found: the standings, the confirmation, and the options to use. */
public final class TuneReport {
    private static final double CONFIRM_LEVEL = 0.05;

    private final Race race;
    private final Candidate defaults;
    private final Candidate winner;
    private final PairedDifference confirmation;
    private final int budget;

    TuneReport(Race race, Candidate defaults, Candidate winner, PairedDifference confirmation, int budget) {
        this.race = race;
        this.defaults = defaults;
        this.winner = winner;
        this.confirmation = confirmation;
        this.budget = budget;
    }

    /** The winner if it was confirmed, and otherwise the defaults. */
    Config config() {
        Variant chosen = isConfirmed() ? winner.variant() : defaults.variant();
        SolverOptions options = chosen.options();
        return new Config(
                options.threads(),
                options.islands(),
                options.preset().name().toLowerCase(Locale.ROOT),
                chosen.settings());
    }

    public String toText() {
        Config config = config();
        int spent = race.spent() + 2 * confirmation.pairs();
        return standings("Candidate", "Runs", "vs defaults %", "+/-", "Fate").toText() + "\n" + verdict() + "\n"
                + "Use threads=" + config.threads() + " islands=" + config.islands() + ". "
                + "This took " + spent + " of the budget's " + budget + " runs.\n";
    }

    /** Returns the path of the file for {@code solve --config}. */
    public Path writeInto(Path directory) {
        Path file = directory.resolve("config.json");
        Table table = standings("candidate", "runs", "difference_percent", "difference_margin", "fate");
        AtomicFiles.write(directory.resolve("race.csv"), table.toCsv());
        AtomicFiles.write(directory.resolve("verdict.txt"), toText());
        ConfigFiles.write(config(), file);
        return file;
    }

    private boolean isConfirmed() {
        return confirmation.isCheaper(CONFIRM_LEVEL);
    }

    private String verdict() {
        if (winner.changes().isEmpty()) {
            return "Nothing beats the defaults: they won the race.";
        }
        String evidence = String.format(
                Locale.ROOT,
                "on %d fresh seeds it costs %+.3f%% +/- %.3f against them (one-sided p = %.3f).",
                confirmation.pairs(),
                confirmation.mean(),
                confirmation.margin(),
                confirmation.chanceIfNoCheaper());
        String label = winner.variant().label();
        return isConfirmed()
                ? label + " beats the defaults: " + evidence
                : "Nothing beats the defaults: " + label + " won the race, but " + evidence;
    }

    private Table standings(String... headings) {
        Table table = new Table(headings);
        for (Candidate candidate : race.standings()) {
            PairedDifference difference = candidate.against(defaults);
            boolean won = candidate.changes().equals(winner.changes());
            table.add(
                    Cell.text(candidate.variant().label()),
                    Cell.number(candidate.runs()),
                    Cell.change(difference.mean(), 3),
                    Cell.number(difference.margin(), 3),
                    Cell.text(won ? "won" : race.survived(candidate) ? "survived" : "dropped"));
        }
        return table;
    }
}
