package org.binroute.server.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.binroute.Editor;
import org.binroute.Improvement;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.io.ProgressFiles;
import org.binroute.io.text.Durations;
import org.binroute.io.text.TimeOfDay;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.server.http.Refusal;
import org.binroute.server.http.Value;

/** What a caller wants solved, and how. The fields are the options of {@code solve}. */
public final class Order {
    /** Those that need no plan, and so fit in a query. */
    static final List<String> SEARCH_FIELDS = List.of("time", "iterations", "threads", "islands", "seed", "areas");

    public static final List<String> FIELDS = Stream.concat(
                    SEARCH_FIELDS.stream(),
                    Stream.of("start", "maxMoves", "fewerTrucks", "day", "from", "retire", "progress"))
            .toList();

    /** Each has a copy of the plan, so this bounds a solve's memory. */
    private static final int MOST_ISLANDS = 64;

    private final Editor editor;
    private final SolverOptions.Builder options;

    Order(Editor editor, SolverOptions.Builder options) {
        this.editor = editor;
        this.options = options;
    }

    /** Reads the {@link #SEARCH_FIELDS}. */
    static SolverOptions.Builder search(Value body, Cores cores, Duration longest) {
        SolverOptions.Builder options = cores.options();
        body.find("iterations").ifPresent(count -> options.iterations(count.whole(0, Long.MAX_VALUE)));
        if (body.find("time").isPresent()) {
            options.time(budget(body.get("time"), longest));
        } else if (body.find("iterations").isEmpty()) {
            options.time(longest.compareTo(SolverOptions.DEFAULT_TIME) < 0 ? longest : SolverOptions.DEFAULT_TIME);
        }
        body.find("threads").ifPresent(count -> options.threads(Math.min(count.count(), cores.threads())));
        body.find("islands").ifPresent(count -> options.islands((int) count.whole(1, MOST_ISLANDS)));
        body.find("seed").ifPresent(seed -> options.seed(seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)));
        body.find("areas").ifPresent(areas -> options.areas(areas.flag()));
        return options;
    }

    /**
     * Reads and checks the order of a call.
     *
     * @param longest the longest budget that it may ask for
     */
    public static Order of(Call call, Cores cores, Duration longest) {
        Value body = call.body();
        SolverOptions.Builder options = search(body, cores, longest);
        call.optionalPlan("start").ifPresent(options::start);
        body.find("maxMoves").ifPresent(count -> options.maxMoves(count.count()));
        body.find("fewerTrucks").ifPresent(count -> options.fewerTrucks(count.count()));
        Optional<String> day = body.find("day").map(Value::text);
        day.ifPresent(options::day);
        body.find("from")
                .ifPresent(time -> options.from(
                        time.node().isNumber() ? time.number() : TimeOfDay.parse("from", time.text(), call.problem())));
        for (Value truck : body.items("retire")) {
            options.retire(
                    truck.node().isTextual()
                            ? ProgressFiles.routeOf(truck.text(), call.problem(), call.plan("start"), day.orElse(null))
                            : truck.count());
        }
        body.find("progress")
                .map(news -> news.read((in, name) ->
                        ProgressFiles.read(in, name, call.problem(), call.plan("start"), day.orElse(null))))
                .ifPresent(trucks -> trucks.forEach(options::progress));
        options.build();
        return new Order(call.editor(), options);
    }

    public Solver solver(Consumer<Improvement> listener) {
        return editor.solver(options.onImprovement(listener).build());
    }

    /** A plan as its file, with what it takes to repeat the run. */
    public byte[] written(Plan plan) {
        SolverOptions chosen = options.build();
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("threads", chosen.threads());
        settings.put("islands", chosen.islands());
        chosen.time().ifPresent(time -> settings.put("seconds", time.toMillis() / 1e3));
        chosen.iterations().ifPresent(count -> settings.put("iterations", count));
        return PricedPlans.written(editor, plan, Map.of("seed", chosen.seed(), "settings", settings));
    }

    SolverOptions options() {
        return options.build();
    }

    /** Reads seconds or a text such as {@code 250ms}, and refuses more than the longest. */
    private static Duration budget(Value given, Duration longest) {
        Duration time;
        try {
            time = Durations.parse(
                    given.node().isNumber() ? BigDecimal.valueOf(given.number()).toPlainString() : given.text());
        } catch (InputException e) {
            throw given.error("must be a length of time such as \"250ms\" or \"10s\", or a number of seconds");
        }
        if (time.compareTo(longest) > 0) {
            throw Refusal.tooLarge(given.path() + " may be at most " + longest.toSeconds() + " s in this call");
        }
        return time;
    }
}
