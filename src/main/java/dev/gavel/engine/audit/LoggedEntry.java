package dev.gavel.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An entry as the log holds it. {@code docs/audit-format.md} describes the fields. */
public record LoggedEntry(
        long seq,
        Instant at,
        String actor,
        List<String> roles,
        String kind,
        String sentence,
        @Nullable String index,
        List<String> bonds,
        @Nullable String link,
        @Nullable String why,
        @Nullable JsonNode before,
        @Nullable JsonNode after,
        Map<String, String> content,
        @Nullable String register,
        boolean decision) {

    static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    public static LoggedEntry parse(String line) {
        return parse(line.getBytes(UTF_8));
    }

    static LoggedEntry parse(byte[] line) {
        try {
            JsonNode entry = JSON.readTree(line);
            Map<String, String> content = new LinkedHashMap<>();
            entry.path("content").forEachEntry((name, hash) -> content.put(name, hash.stringValue()));
            return new LoggedEntry(
                    entry.path("seq").longValue(),
                    Instant.parse(entry.path("at").stringValue()),
                    entry.path("actor").stringValue(),
                    texts(entry.path("roles")),
                    entry.path("kind").stringValue(),
                    entry.path("sentence").stringValue(),
                    entry.path("index").stringValue(null),
                    texts(entry.path("bonds")),
                    entry.path("link").stringValue(null),
                    entry.path("why").stringValue(null),
                    entry.get("before"),
                    entry.get("after"),
                    Collections.unmodifiableMap(content),
                    entry.path("register").stringValue(null),
                    entry.path("decision").booleanValue(false));
        } catch (RuntimeException malformed) {
            throw new Unverified("The line is not an audit entry.");
        }
    }

    /** The hashes of the determinations that the entry names: content called {@code determination}, with any suffix. */
    List<String> determinations() {
        return content.entrySet().stream()
                .filter(named -> named.getKey().startsWith("determination"))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::stringValue).toList();
    }
}
