package org.binroute.study.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.check.Checker;
import org.binroute.io.PlanFiles;
import org.binroute.model.InputException;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.study.campaign.Run;
import org.binroute.study.campaign.Variant;
import org.jspecify.annotations.Nullable;

/** Puts a load on a running {@code binroute serve}. */
public final class ServiceClient {
    private static final List<String> SENDABLE =
            List.of(Variant.TIME, Variant.ITERATIONS, Variant.THREADS, Variant.ISLANDS);
    private static final int MOST_CLIENTS = 1000;
    private static final int TOO_MANY_REQUESTS = 429;

    /** Longer than a service waits and solves. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final URI address;
    private final @Nullable String token;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /**
     * What came of one request.
     *
     * @param objective that of the checked plan; null if there is none
     * @param failure why there is none; null also for a proper refusal
     */
    record Answer(
            Run run,
            long nanos,
            @Nullable Objective objective,
            @Nullable String failure) {}

    /** One variant's requests, sent by so many clients that each wait for an answer before they send the next. */
    record Load(Variant variant, int clients, long nanos, List<Answer> answers) {}

    private record Exchange(Run run, long nanos, HttpResponse<byte[]> response) {}

    public ServiceClient(URI address, @Nullable String token) {
        if (address.getHost() == null || !List.of("http", "https").contains(String.valueOf(address.getScheme()))) {
            throw new InputException("--service takes an address such as http://localhost:3000, not " + address);
        }
        this.address = URI.create(address.toString().replaceFirst("/*$", "/"));
        this.token = token;
    }

    static void requireSendable(Variant variant) {
        for (String name : variant.values().keySet()) {
            if (!SENDABLE.contains(name)) {
                throw new InputException("a service takes only " + String.join(", ", SENDABLE) + ", and not " + name);
            }
        }
    }

    /** Returns how many threads the service has. */
    int awaitWarm() throws InterruptedException {
        while (gauge("warming") > 0) {
            Thread.sleep(200);
        }
        return gauge("threads");
    }

    /** Plans are checked afterwards, since the service may share this machine. */
    Load load(List<Run> runs, int clients) throws InterruptedException {
        if (clients < 1 || clients > MOST_CLIENTS) {
            throw new InputException("--clients must be from 1 to " + MOST_CLIENTS + ", but is " + clients);
        }
        List<Callable<Exchange>> requests =
                runs.stream().<Callable<Exchange>>map(run -> () -> send(run)).toList();
        ExecutorService pool = Executors.newFixedThreadPool(clients);
        try {
            long begun = System.nanoTime();
            List<Future<Exchange>> exchanges = pool.invokeAll(requests);
            long nanos = System.nanoTime() - begun;
            List<Answer> answers = new ArrayList<>();
            for (int i = 0; i < runs.size(); i++) {
                try {
                    answers.add(judged(exchanges.get(i).get()));
                } catch (ExecutionException lost) {
                    answers.add(new Answer(runs.get(i), 0, null, "no answer: " + lost.getCause()));
                }
            }
            return new Load(runs.get(0).variant(), clients, nanos, answers);
        } finally {
            pool.shutdownNow();
        }
    }

    private Exchange send(Run run) throws IOException, InterruptedException {
        StringBuilder path = new StringBuilder("v1/solve?seed=" + run.seed());
        run.variant()
                .values()
                .forEach((name, value) -> path.append("&" + name + "=" + URLEncoder.encode(value, UTF_8)));
        HttpRequest request = request(path.toString())
                .POST(BodyPublishers.ofByteArray(run.instance().content()))
                .build();
        long begun = System.nanoTime();
        HttpResponse<byte[]> response = http.send(request, BodyHandlers.ofByteArray());
        return new Exchange(run, System.nanoTime() - begun, response);
    }

    private static Answer judged(Exchange exchange) {
        HttpResponse<byte[]> response = exchange.response;
        Objective objective = null;
        String failure = null;
        if (response.statusCode() == HttpURLConnection.HTTP_OK) {
            Problem problem = exchange.run.instance().problem();
            Plan plan = PlanFiles.read(new ByteArrayInputStream(response.body()), "the service's plan", problem);
            failure = Checker.check(problem, plan).faults().stream()
                    .map(String::valueOf)
                    .findFirst()
                    .orElse(null);
            objective = failure == null ? Objective.of(problem, plan) : null;
        } else if (response.statusCode() != TOO_MANY_REQUESTS
                || response.headers().firstValue("Retry-After").isEmpty()) {
            failure = response.statusCode() + " " + new String(response.body(), UTF_8);
        }
        return new Answer(exchange.run, exchange.nanos, objective, failure);
    }

    private int gauge(String name) throws InterruptedException {
        HttpResponse<String> metrics;
        try {
            metrics = http.send(request("metrics").build(), BodyHandlers.ofString());
        } catch (IOException e) {
            throw new InputException(address + " does not answer; start 'binroute serve' first", e);
        }
        Matcher line = Pattern.compile("(?m)^binroute_" + name + " (\\d+)$").matcher(metrics.body());
        if (!line.find()) {
            throw new InputException(address + " is no binroute service, or wants its BINROUTE_TOKEN (status "
                    + metrics.statusCode() + ")");
        }
        return Integer.parseInt(line.group(1));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(address.resolve(path)).timeout(PATIENCE);
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }
}
