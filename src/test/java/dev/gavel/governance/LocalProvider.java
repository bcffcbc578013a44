package dev.gavel.governance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import dev.gavel.governance.platform.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;
import tools.jackson.databind.json.JsonMapper;

/** An OpenID Connect provider on loopback: discovery, keys, and a token endpoint that wants the client's secret. */
public final class LocalProvider {
    public static final LocalProvider RUNNING = new LocalProvider();
    private static final String CLIENT = "gavel";
    private static final String SECRET = "client-secret";

    private final Map<String, String> tokensByCode = new ConcurrentHashMap<>();
    private final RSAKey key = newKey();
    private final HttpServer server;

    private LocalProvider() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        serve(
                "/.well-known/openid-configuration",
                request -> Map.of(
                        "issuer",
                        issuer(),
                        "authorization_endpoint",
                        issuer() + "/authorize",
                        "token_endpoint",
                        issuer() + "/token",
                        "jwks_uri",
                        issuer() + "/keys",
                        "subject_types_supported",
                        List.of("public")));
        serve("/keys", request -> new JWKSet(key.toPublicJWK()).toJSONObject());
        serve("/token", this::redeem);
        server.start();
    }

    /** What an operator would put in {@code gavel.yaml}. */
    Map<String, String> settings() {
        String client = "spring.security.oauth2.client.";
        return Map.of(
                client + "provider.local.issuer-uri",
                issuer(),
                client + "registration.local.client-id",
                CLIENT,
                client + "registration.local.client-secret",
                SECRET,
                client + "registration.local.client-name",
                "Local provider",
                client + "registration.local.scope",
                "openid,email");
    }

    /** Lets a person in at the address that Gavel sent them to, and returns the path that they are sent back to. */
    public String authorize(String address, Map<String, Object> claims, boolean genuine) throws JOSEException {
        Map<String, String> asked = UriComponentsBuilder.fromUriString(address)
                .build()
                .getQueryParams()
                .toSingleValueMap();
        JWTClaimsSet.Builder identity = new JWTClaimsSet.Builder()
                .issuer(issuer())
                .audience(CLIENT)
                .issueTime(new Date())
                .expirationTime(Date.from(Instant.now().plusSeconds(600)))
                .claim("nonce", UriUtils.decode(asked.get("nonce"), UTF_8));
        claims.forEach(identity::claim);
        SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), identity.build());
        token.sign(new RSASSASigner(genuine ? key : newKey()));
        String code = Home.randomSecret(8);
        tokensByCode.put(code, token.serialize());
        return URI.create(asked.get("redirect_uri")).getPath() + "?code=" + code + "&state=" + asked.get("state");
    }

    private Map<String, Object> redeem(String request) {
        Matcher code = Pattern.compile("\\bcode=(\\w+)").matcher(request);
        boolean known = request.contains(Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8)))
                && code.find();
        String token = known ? tokensByCode.remove(code.group(1)) : null;
        return token == null
                ? Map.of("error", "invalid_grant")
                : Map.of("access_token", "unused", "token_type", "Bearer", "id_token", token);
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void serve(String path, Function<String, Map<String, Object>> answer) {
        server.createContext(path, exchange -> {
            try (exchange) {
                Map<String, Object> body =
                        answer.apply(exchange.getRequestHeaders().getFirst("Authorization") + " "
                                + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                exchange.sendResponseHeaders(body.containsKey("error") ? 400 : 200, 0);
                exchange.getResponseBody().write(JsonMapper.shared().writeValueAsBytes(body));
            }
        });
    }

    private static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }
}
