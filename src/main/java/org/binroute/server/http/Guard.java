package org.binroute.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lets in whoever has the token or, where there is none, this machine's programs and the service's own page. */
public final class Guard implements Handler {
    private static final Pattern LOOPBACK =
            Pattern.compile("(localhost|127(\\.\\d+){3}|\\[(::|(0:){7})1])(:\\d+)?", Pattern.CASE_INSENSITIVE);

    /** These hold nobody's data. */
    private static final Pattern OPEN = Pattern.compile("/|/health|/openapi\\.json|/page/.*");

    private final @Nullable String token;

    public Guard(@Nullable String token) {
        this.token = token;
    }

    @Override
    public void handle(Context ctx) {
        ctx.header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff")
                .header(Header.X_FRAME_OPTIONS, "DENY")
                .header(Header.CROSS_ORIGIN_RESOURCE_POLICY, "same-origin")
                .header(Header.CACHE_CONTROL, "no-store");
        boolean reads = ctx.method().equals(HandlerType.GET) || ctx.method().equals(HandlerType.HEAD);
        boolean open = reads && OPEN.matcher(ctx.path()).matches();
        if (token == null) {
            requireLocal(ctx, open);
        } else if (!open) {
            requireToken(ctx, token);
        }
    }

    private static void requireLocal(Context ctx, boolean open) {
        // Another site can point its own name at 127.0.0.1, and a browser then takes us for that site.
        String host = Objects.toString(ctx.host(), "");
        if (!LOOPBACK.matcher(host).matches()) {
            throw new Refusal(HttpStatus.FORBIDDEN, "without a token, the service answers only to localhost");
        }
        String origin = ctx.header(Header.ORIGIN);
        String site = Objects.toString(ctx.header("Sec-Fetch-Site"), "none");
        boolean foreign = (origin != null && !origin.equalsIgnoreCase("http://" + host))
                || !(site.equals("none") || site.equals("same-origin"));
        if (foreign && !open) {
            throw new Refusal(HttpStatus.FORBIDDEN, "pages of other sites may not call the service");
        }
    }

    private static void requireToken(Context ctx, String token) {
        // Clients of openrouteservice send their key without a scheme.
        String given = Objects.toString(ctx.header(Header.AUTHORIZATION), "").replaceFirst("(?i)^Bearer +", "");
        if (!MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8))) {
            ctx.header(Header.WWW_AUTHENTICATE, "Bearer");
            throw new Refusal(HttpStatus.UNAUTHORIZED, "send the service's token as \"Authorization: Bearer TOKEN\"");
        }
    }
}
