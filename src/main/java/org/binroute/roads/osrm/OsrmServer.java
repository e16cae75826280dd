package org.binroute.roads.osrm;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.binroute.model.InputException;

/** Sends table requests to the one server that the user named, and tries again when a failure may pass. */
final class OsrmServer {
    private static final int ATTEMPTS = 4;
    private static final long MAX_PAUSE_SECONDS = 60;
    private static final int MAX_PORT = 0xFFFF;
    private static final int MAX_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> TOO_LONG = Set.of(413, 414, 431);
    private static final int TOO_MANY_REQUESTS = 429;

    /** The usual form, and the two old ones that RFC 9110 still has every client read. */
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "[EEE, d MMM uuuu HH:mm:ss 'GMT'][EEEE, dd-MMM-uu HH:mm:ss 'GMT'][EEE MMM ppd HH:mm:ss uuuu]",
                    Locale.US)
            .withZone(ZoneOffset.UTC);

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
            if (uri.getUserInfo() == null && uri.getPort() <= MAX_PORT) {
                return uri;
            }
        } catch (IllegalArgumentException e) {
            throw new InputException(expected, e);
        }
        throw new InputException(expected);
    }

    /**
     * The reply to one request, which may be a refusal.
     *
     * @param canShrink whether a request that is too long gives no reply, instead of an error
     */
    Optional<JsonNode> table(String request, boolean canShrink) {
        try {
            Optional<JsonNode> reply = withRetries(URI.create(service + "/" + request + query), canShrink);
            if (reply.isEmpty() && !canShrink) {
                throw error("it finds even two places too many");
            }
            return reply;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw error("interrupted");
        }
    }

    private Optional<JsonNode> withRetries(URI address, boolean canShrink) throws InterruptedException {
        int drops = 0;
        for (int attempt = 1; ; attempt++) {
            long pause = firstPause.toMillis() << (attempt - 1);
            String failure;
            try {
                HttpResponse<String> response = followingRedirects(address);
                if (response.statusCode() < 500 && response.statusCode() != TOO_MANY_REQUESTS) {
                    return read(response);
                }
                failure = "HTTP " + response.statusCode();
                pause = Math.max(pause, askedPauseMillis(response));
            } catch (TimeoutException e) {
                failure = "no reply in " + timeout.toMillis() / 1000.0 + " s; see --osrm-timeout";
            } catch (ExecutionException e) {
                if (e.getCause() instanceof ConnectException || e.getCause() instanceof SSLException) {
                    failure = e.getCause() instanceof SSLException tls ? "TLS: " + tls.getMessage() : "cannot connect";
                } else if (canShrink && ++drops == 2) {
                    // Once may be chance. Twice is how some servers and proxies refuse a long address.
                    return Optional.empty();
                } else {
                    failure = "it dropped the connection";
                    pause = canShrink ? 0 : pause;
                }
            }
            if (attempt == ATTEMPTS) {
                throw error("gave up after " + ATTEMPTS + " tries: " + failure);
            }
            Thread.sleep(pause);
        }
    }

    private HttpResponse<String> followingRedirects(URI first)
            throws InterruptedException, ExecutionException, TimeoutException {
        URI address = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpResponse<String> response = get(address);
            Optional<String> location = response.headers().firstValue("Location");
            if (!REDIRECTS.contains(response.statusCode()) || location.isEmpty()) {
                return response;
            }
            address = redirected(address, location.get());
        }
        throw error("it redirects more than " + MAX_REDIRECTS + " times");
    }

    /** The positions go only to the host that the user named, and never in the clear if they set out encrypted. */
    private URI redirected(URI from, String location) {
        URI to;
        try {
            to = from.resolve(location);
        } catch (IllegalArgumentException e) {
            throw error("it redirects to something that is no address");
        }
        boolean asSafe =
                "https".equalsIgnoreCase(to.getScheme()) || from.getScheme().equalsIgnoreCase(to.getScheme());
        if (!from.getHost().equalsIgnoreCase(to.getHost()) || !asSafe || to.getPort() > MAX_PORT) {
            throw error("it redirects to " + to.getScheme() + "://" + to.getHost()
                    + ", which is not followed; give that address to --osrm if you trust it");
        }
        return to;
    }

    /** The request's own time-out ends with the headers, and would wait for ever on a stalled body. */
    private HttpResponse<String> get(URI address) throws InterruptedException, ExecutionException, TimeoutException {
        HttpRequest request =
                HttpRequest.newBuilder(address).header("User-Agent", "binroute").build();
        Future<HttpResponse<String>> pending = client.sendAsync(request, HttpResponse.BodyHandlers.ofString());
        try {
            return pending.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } finally {
            pending.cancel(true);
        }
    }

    /** A date counts from the server's own clock where it gives that, since ours may differ. */
    private long askedPauseMillis(HttpResponse<String> response) {
        HttpHeaders headers = response.headers();
        String asked = headers.firstValue("Retry-After").orElse("0").strip();
        Instant now = headers.firstValue("Date").flatMap(OsrmServer::date).orElseGet(Instant::now);
        double seconds = asked.matches("\\d+")
                ? Double.parseDouble(asked)
                : date(asked)
                        .map(until -> Duration.between(now, until).toMillis() / 1000.0)
                        .orElse(0.0);
        if (seconds > MAX_PAUSE_SECONDS) {
            throw error("HTTP " + response.statusCode() + ", and it asks for a pause of " + Math.round(seconds)
                    + " s; try again then");
        }
        return (long) (1000 * seconds);
    }

    private static Optional<Instant> date(String text) {
        try {
            return Optional.of(HTTP_DATE.parse(text, Instant::from));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private Optional<JsonNode> read(HttpResponse<String> response) {
        JsonNode reply = json(response.body());
        String code = reply.path("code").asText();
        if (code.equals("TooBig") || TOO_LONG.contains(response.statusCode())) {
            return Optional.empty();
        }
        if (code.isEmpty()) {
            throw error("HTTP " + response.statusCode() + ", and not an OSRM reply");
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
