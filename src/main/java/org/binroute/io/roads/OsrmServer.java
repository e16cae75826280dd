package org.binroute.io.roads;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.binroute.model.InputException;

/** Sends table requests to the one server that the user named, and tries again when a failure may pass. */
final class OsrmServer {
    private static final int ATTEMPTS = 4;
    private static final long MAX_PAUSE_SECONDS = 60;
    private static final int URI_TOO_LONG = 414;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String service;
    private final String query;
    private final Duration timeout;
    private final Duration firstPause;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    OsrmServer(String url, Duration timeout, Duration firstPause) {
        URI uri = parse(url);
        String path = uri.getRawPath().replaceFirst("/+$", "");
        service = uri.getScheme() + "://" + uri.getRawAuthority()
                + (path.matches(".*/table/v1/[^/]+") ? path : path + "/table/v1/driving");
        query = uri.getRawQuery() == null ? "" : "&" + uri.getRawQuery();
        this.timeout = timeout;
        this.firstPause = firstPause;
    }

    private static URI parse(String url) {
        String expected = "--osrm takes an address such as http://localhost:5000, with no user name in it";
        try {
            URI uri = URI.create(url);
            HttpRequest.newBuilder(uri);
            if (uri.getUserInfo() == null && uri.getPort() <= 0xFFFF) {
                return uri;
            }
        } catch (IllegalArgumentException e) {
            throw new InputException(expected, e);
        }
        throw new InputException(expected);
    }

    /** The reply to one request; absent when the server finds it too big. */
    Optional<JsonNode> table(String request) {
        HttpRequest get = HttpRequest.newBuilder(URI.create(service + "/" + request + query))
                .header("User-Agent", "binroute")
                .build();
        try {
            return withRetries(get);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw error("interrupted");
        }
    }

    private Optional<JsonNode> withRetries(HttpRequest get) throws InterruptedException {
        for (int attempt = 1; ; attempt++) {
            long pause = firstPause.toMillis() << (attempt - 1);
            String failure;
            // The request's own time-out ends with the headers, and would wait for ever on a stalled body.
            Future<HttpResponse<String>> pending = client.sendAsync(get, HttpResponse.BodyHandlers.ofString());
            try {
                HttpResponse<String> response = pending.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
                if (response.statusCode() < 500 && response.statusCode() != TOO_MANY_REQUESTS) {
                    return read(response);
                }
                failure = "HTTP " + response.statusCode();
                pause = Math.max(pause, askedPauseMillis(response));
            } catch (TimeoutException e) {
                pending.cancel(true);
                failure = "no reply in " + timeout.toMillis() / 1000.0 + " s; see --osrm-timeout";
            } catch (ExecutionException e) {
                failure = e.getCause() instanceof ConnectException ? "cannot connect" : String.valueOf(e.getCause());
            }
            if (attempt == ATTEMPTS) {
                throw error("gave up after " + ATTEMPTS + " tries: " + failure);
            }
            Thread.sleep(pause);
        }
    }

    private static long askedPauseMillis(HttpResponse<String> response) {
        return response.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("\\d{1,9}"))
                .map(seconds -> 1000 * Math.min(MAX_PAUSE_SECONDS, Long.parseLong(seconds)))
                .orElse(0L);
    }

    private Optional<JsonNode> read(HttpResponse<String> response) {
        JsonNode reply = json(response.body());
        String code = reply.path("code").asText();
        if (code.equals("TooBig") || response.statusCode() == URI_TOO_LONG) {
            return Optional.empty();
        }
        if (code.isEmpty()) {
            throw error("HTTP " + response.statusCode() + ", and not an OSRM reply");
        }
        if (!code.equals("Ok")) {
            throw error(code + ": " + reply.path("message").asText("no reason given"));
        }
        return Optional.of(reply);
    }

    private static JsonNode json(String body) {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }

    /** Leaves out the query, which may hold a key. */
    InputException error(String cause) {
        return new InputException("OSRM at " + service + ": " + cause);
    }
}
