package org.binroute.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.binroute.server.http.Json;

/** Calls a test's own service, and holds every exchange against the service's description. */
public final class Client {
    static final JsonNode API = description();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(
            SpecVersion.VersionFlag.V202012,
            factory -> factory.schemaLoaders(loaders -> loaders.schemas(Map.of("urn:api", API.toString()))));
    private static final Map<String, JsonSchema> BY_POINTER = new ConcurrentHashMap<>();

    /** The ids of the operations that have succeeded. */
    final Set<String> called = ConcurrentHashMap.newKeySet();

    private final URI address;

    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String text() {
            return new String(response.body(), UTF_8);
        }

        public JsonNode json() {
            return Json.parse(response.body());
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        public Answer is(int status) {
            assertThat(status()).as(this::text).isEqualTo(status);
            return this;
        }

        public JsonNode ok() {
            return is(200).json();
        }

        public String id() {
            return json().get("id").asText();
        }

        public void refuses(int status, String cause) {
            assertThat(is(status).json().get("error").asText()).contains(cause);
        }
    }

    public Client(URI address) {
        this.address = address;
    }

    public Answer get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    public Answer post(String path, Object body, String... headers) {
        return send("POST", path, body, headers);
    }

    /** Stores a problem file, and gives its path in the API. */
    public String store(Path problem) {
        return "/v1/problems/" + post("/v1/problems", problem).is(201).id();
    }

    /** Each part is a name and then a path, a text, or an entry of a file's name and its text. */
    public Answer form(String path, Object... parts) {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < parts.length; i += 2) {
            Object part = parts[i + 1] instanceof Path file ? Map.entry(file.getFileName(), bytes(file)) : parts[i + 1];
            body.append("--cut\r\nContent-Disposition: form-data; name=\"" + parts[i] + "\"");
            body.append(
                    part instanceof Map.Entry<?, ?> file
                            ? "; filename=\"" + octets(file.getKey().toString()) + "\"\r\n\r\n"
                                    + octets(file.getValue()) + "\r\n"
                            : "\r\n\r\n" + octets(part.toString()) + "\r\n");
        }
        return post(
                path, (body + "--cut--\r\n").getBytes(ISO_8859_1), "Content-Type", "multipart/form-data; boundary=cut");
    }

    /** One character for each byte. */
    private static String octets(Object content) {
        return new String(bytes(content), ISO_8859_1);
    }

    /** The body is a text, bytes, a file, or anything else as JSON. */
    public Answer send(String method, String path, Object body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path))
                .timeout(Duration.ofMinutes(2))
                .method(method, BodyPublishers.ofByteArray(bytes(body)));
        try {
            Answer answer = new Answer(HTTP.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofByteArray()));
            holdAgainstDescription(method.toLowerCase(), path.replaceFirst("\\?.*", ""), body, answer);
            return answer;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(method + " " + path + " got no answer", e);
        }
    }

    private void holdAgainstDescription(String method, String path, Object body, Answer answer) {
        String operation = API.get("paths")
                .propertyStream()
                .filter(item -> path.matches(item.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .filter(item -> item.getValue().has(method))
                .map(item -> "/paths/" + item.getKey().replace("/", "~1") + "/" + method)
                .findFirst()
                .orElse(null);
        if (operation == null) {
            assertThat(answer.status()).as("what is not described").isIn(404, 405);
            return;
        }
        boolean listed = API.at(operation + "/responses").has("" + answer.status());
        assertThat(listed || answer.status() >= 400).as(answer::text).isTrue();
        String response = resolved(operation + "/responses/" + (listed ? answer.status() : "default"));
        API.at(response + "/headers")
                .fieldNames()
                .forEachRemaining(header -> assertThat(answer.header(header) != null)
                        .as(header)
                        .isEqualTo(!header.equals("Retry-After") || answer.status() == 429));
        JsonNode content = API.at(response + "/content");
        if (content.isMissingNode()) {
            assertThat(answer.text()).isEmpty();
        } else if (!content.has("*/*")) {
            assertThat(content.has(answer.header("Content-Type").replaceFirst(";.*", "")))
                    .as(answer.header("Content-Type"))
                    .isTrue();
            validate(response, answer.response.body());
        }
        if (answer.status() < 400) {
            called.add(API.at(operation + "/operationId").asText());
            if (body instanceof Map) {
                validate(resolved(operation + "/requestBody"), bytes(body));
            }
        }
    }

    private static String resolved(String pointer) {
        return API.at(pointer).path("$ref").asText("#" + pointer).substring(1);
    }

    private static void validate(String message, byte[] json) {
        String pointer = message + "/content/application~1json/schema";
        if (!API.at(pointer).isMissingNode()) {
            JsonSchema schema = BY_POINTER.computeIfAbsent(
                    pointer, key -> SCHEMAS.getSchema(SchemaLocation.of("urn:api#" + pointer)));
            assertThat(schema.validate(Json.parse(json))).as(pointer).isEmpty();
        }
    }

    private static byte[] bytes(Object body) {
        try {
            if (body instanceof byte[] bytes) {
                return bytes;
            }
            return body instanceof Path file
                    ? Files.readAllBytes(file)
                    : body instanceof String text ? text.getBytes(UTF_8) : Json.bytes(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode description() {
        try {
            return Json.parse(OpenApi.description());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
