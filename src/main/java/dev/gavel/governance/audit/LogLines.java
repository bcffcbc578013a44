package dev.gavel.governance.audit;

import dev.gavel.governance.platform.Actor;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Turns entries into the log's exact lines, and appends them. It needs nothing but a connection in a transaction. */
public final class LogLines {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final JsonMapper JSON = JsonMapper.shared();
    // PostgreSQL cannot read JSON that holds a NUL. The first branch steps over escaped backslashes.
    private static final Pattern NUL = Pattern.compile("(\\\\\\\\)|\\\\u0000");

    private LogLines() {}

    /** For a command that runs beside the service. In the service, use {@link AuditLog}. */
    public static void append(JdbcClient jdbc, Clock clock, AuditEntry entry) {
        append(jdbc, clock, List.of(describe(Actor.SYSTEM, entry)));
    }

    /** Takes the log's lock until the transaction ends, and returns the log's new size. */
    static long append(JdbcClient jdbc, Clock clock, List<ObjectNode> entries) {
        entries.forEach(entry -> entry.path("content").forEach(hash -> requireStored(jdbc, hash.stringValue())));
        jdbc.sql("select lock_audit_log()").query().listOfRows();
        long size = jdbc.sql("select coalesce(max(seq), 0) from audit_entry")
                .query(Long.class)
                .single();
        for (ObjectNode entry : entries) {
            ObjectNode whole = JSON.createObjectNode().put("seq", ++size).put("at", MOMENT.format(clock.instant()));
            String line =
                    NUL.matcher(JSON.writeValueAsString(whole.setAll(entry))).replaceAll("$1");
            jdbc.sql("insert into audit_entry (seq, line) values (?, ?)")
                    .params(size, line)
                    .update();
        }
        return size;
    }

    static ObjectNode describe(Actor actor, AuditEntry entry) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("actor", actor.name());
        fields.put("roles", roles(actor, entry));
        fields.put("kind", entry.kind);
        fields.put("sentence", entry.sentence);
        fields.put("index", entry.index);
        fields.put("bonds", entry.bonds.isEmpty() ? null : entry.bonds);
        fields.put("link", entry.link);
        fields.put("why", entry.why == null || entry.why.isBlank() ? null : entry.why);
        fields.put("before", entry.before);
        fields.put("after", entry.after);
        fields.put("content", entry.content.isEmpty() ? null : entry.content);
        fields.put("register", entry.register);
        fields.put("decision", entry.decision ? Boolean.TRUE : null);
        fields.values().removeIf(Objects::isNull);
        return JSON.valueToTree(fields);
    }

    private static Collection<?> roles(Actor actor, AuditEntry entry) {
        if (actor.isSystem()) {
            return List.of("SYSTEM");
        }
        return entry.role != null && actor.has(entry.role) ? List.of(entry.role) : actor.roles();
    }

    // An entry is for ever, and one that named missing content would fail every later export.
    private static void requireStored(JdbcClient jdbc, String hash) {
        if (!jdbc.sql("select exists (select from content where hash = ?)")
                .param(hash)
                .query(Boolean.class)
                .single()) {
            throw new IllegalStateException("An audit entry names " + hash + ", which is not in the content store");
        }
    }
}
