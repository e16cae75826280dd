package org.binroute.study.bench;

import static org.binroute.study.bench.Column.number;
import static org.binroute.study.bench.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.binroute.study.campaign.Measurement;
import org.binroute.study.campaign.Profile;
import org.binroute.study.campaign.RunResult;

/** A row for each run, for users' own analyses. */
final class RunsCsv {
    private static final int PARTS_OF_A_RUN = 20;

    private RunsCsv() {}

    static String of(List<Score> scores) {
        List<Column<Score>> columns = new ArrayList<>(List.of(
                text("instance", "", s -> s.run().instance().name()),
                text("variant", "", s -> s.run().variant().label()),
                figure("seed", 0, s -> (double) s.run().seed()),
                figure("threads", 0, s -> s.run().variant().options().threads()),
                figure(
                        "islands",
                        0,
                        s -> s.profiled(any -> s.run().variant().options().islands())),
                figure("cost", 4, s -> s.measured(Measurement::cost)),
                figure("unserved", 0, s -> s.measured(Measurement::unserved)),
                figure("first_cost", 4, s -> s.measured(Measurement::firstCost)),
                figure("best_known", 4, s -> s.best().cost()),
                text("best_known_from", "", s -> s.best().source()),
                figure("gap_percent", 4, Score::gap),
                figure("primal_integral_percent", 4, Score::primalIntegral),
                figure("seconds_to_target", 3, Score::secondsToTarget),
                figure("seconds", 3, s -> s.measured(Measurement::seconds)),
                figure("search_seconds", 3, s -> s.profiled(Profile::searchSeconds)),
                figure("iterations", 0, s -> s.profiled(Profile::iterations)),
                figure("evaluated_moves", 0, s -> s.profiled(Profile::evaluatedMoves)),
                figure("allocated_bytes_per_second", 0, Score::allocatedBytesASecond),
                figure("migrants_sent", 0, s -> s.profiled(Profile::migrantsSent)),
                figure("migrants_dropped", 0, s -> s.profiled(Profile::migrantsDropped)),
                figure("migrants_improved", 0, s -> s.profiled(Profile::migrantsImproved))));
        IntStream.range(0, PARTS_OF_A_RUN).mapToObj(RunsCsv::infeasibleShare).forEach(columns::add);
        columns.add(text("plan", "", s -> planFile(s.result())));
        columns.add(text("failure", "", s -> s.result().failure().orElse("")));
        columns.add(text("way", "", s -> s.run().variant().way().toString()));
        columns.add(text("instance_content", "", s -> s.run().instance().digest()));
        return Column.csv(columns, scores);
    }

    private static Column<Score> infeasibleShare(int part) {
        ToDoubleFunction<Profile> share =
                profile -> part < profile.infeasibleShares().size()
                        ? profile.infeasibleShares().get(part)
                        : Double.NaN;
        return figure("infeasible_" + (part + 1), 4, score -> score.profiled(share));
    }

    private static Column<Score> figure(String name, int decimals, ToDoubleFunction<Score> figure) {
        return number(name, "", decimals, figure);
    }

    private static String planFile(RunResult result) {
        return result.isSolved() ? "runs/" + result.planFile().getFileName() : "";
    }
}
