package dev.gavel.governance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Real HTTP to the service, with an API token or as a stranger. It follows no redirect. */
public final class Client {
    private static final HttpClient PLAIN =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final HttpClient http;
    private final String base;
    private final Map<String, String> headers;

    private Client(HttpClient http, String base, Map<String, String> headers) {
        this.http = http;
        this.base = base;
        this.headers = headers;
    }

    public static Client of(String base) {
        return new Client(PLAIN, base, Map.of());
    }

    public Client withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(http, base, more);
    }

    /** A client that keeps its session, as a browser does. */
    public Client withCookies() {
        return new Client(
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .cookieHandler(new CookieManager())
                        .build(),
                base,
                headers);
    }

    /** The same token or session, at another node. */
    public Client at(String otherBase) {
        return new Client(http, otherBase, headers);
    }

    /** Sends the sign-in form. Needs {@link #withCookies}. */
    public Reply signIn(String name, String password) {
        return form("/login", "username", name, "password", password, "_csrf", csrfToken("/login"));
    }

    public String csrfToken(String page) {
        Matcher token = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"")
                .matcher(get(page).expect(200).text());
        assertThat(token.find()).as("%s has a form", page).isTrue();
        return token.group(1);
    }

    public Reply get(String path) {
        return send("GET", path, null, new byte[0]);
    }

    public Reply delete(String path) {
        return send("DELETE", path, null, new byte[0]);
    }

    public Reply post(String path) {
        return post(path, Map.of());
    }

    /** Sends a body as JSON. A string is taken to be JSON already. */
    public Reply post(String path, Object body) {
        return send("POST", path, "application/json", json(body));
    }

    public Reply put(String path, Object body) {
        return send("PUT", path, "application/json", json(body));
    }

    public Reply form(String path, String... namesAndValues) {
        String body = IntStream.range(0, namesAndValues.length / 2)
                .mapToObj(i -> URLEncoder.encode(namesAndValues[2 * i], UTF_8) + "="
                        + URLEncoder.encode(namesAndValues[2 * i + 1], UTF_8))
                .collect(Collectors.joining("&"));
        return send("POST", path, "application/x-www-form-urlencoded", body.getBytes(UTF_8));
    }

    /** Sends files, by name, in one multipart field. */
    public Reply upload(String path, String field, Map<String, byte[]> files, String... namesAndValues) {
        String boundary = UUID.randomUUID().toString();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        BiConsumer<String, byte[]> part = (disposition, bytes) -> {
            body.writeBytes(("--" + boundary + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeBytes(bytes);
            body.writeBytes("\r\n".getBytes(UTF_8));
        };
        for (int i = 0; i < namesAndValues.length; i += 2) {
            part.accept("name=\"" + namesAndValues[i] + "\"", namesAndValues[i + 1].getBytes(UTF_8));
        }
        files.forEach((name, bytes) ->
                part.accept("name=\"" + field + "\"; filename=\"" + name.replace("\"", "%22") + "\"", bytes));
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return send("POST", path, "multipart/form-data; boundary=" + boundary, body.toByteArray());
    }

    public Reply send(String method, String path, @Nullable String contentType, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                .timeout(Duration.ofMinutes(2))
                .method(method, body.length == 0 ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        try {
            return new Reply(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static byte[] json(Object body) {
        return body instanceof String text
                ? text.getBytes(UTF_8)
                : JsonMapper.shared().writeValueAsBytes(body);
    }
}
