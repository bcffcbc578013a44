package dev.gavel.governance.imports;

import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.platform.IntegrityCheck;
import dev.gavel.governance.platform.Sql;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Checks that the files which count as known, their order and their moments are those in the audit log. */
@Component
class RecordedImports implements IntegrityCheck {
    private static final String LINK = "/imports/";

    private final JdbcClient jdbc;
    private final AuditTrail trail;

    RecordedImports(JdbcClient jdbc, AuditTrail trail) {
        this.jdbc = jdbc;
        this.trail = trail;
    }

    @Override
    public String subject() {
        return "Imports";
    }

    @Override
    public List<String> problems() {
        Map<String, Set<String>> logged = logged();
        Map<String, Set<String>> stored = stored();
        return Stream.concat(logged.keySet().stream(), stored.keySet().stream())
                .distinct()
                .filter(link -> !Objects.equals(logged.get(link), stored.get(link)))
                .sorted()
                .map(link -> "Import " + link.substring(LINK.length()) + " is not as the audit log recorded it.")
                .toList();
    }

    private Map<String, Set<String>> logged() {
        Map<String, Set<String>> claims = new HashMap<>();
        trail.forEach(ImportEntries.RECORDED, entry -> {
            Set<String> said = about(claims, entry.link());
            said.add("recorded " + after(entry, "at") + " as " + after(entry, "position"));
            entry.content().forEach((name, hash) -> {
                if (name.startsWith("clean.")) {
                    said.add(name + " " + hash);
                }
            });
        });
        trail.forEach(
                ImportEntries.WITHDRAWN, entry -> about(claims, entry.link()).add("withdrawn " + after(entry, "at")));
        return claims;
    }

    private Map<String, Set<String>> stored() {
        Map<String, Set<String>> claims = new HashMap<>();
        jdbc.sql("select id, import_id, kind, clean, position, recorded_at, withdrawn_at from recorded_file")
                .query(row -> {
                    Set<String> said = about(claims, LINK + row.getLong("import_id"));
                    said.add("recorded " + Sql.instantOrNull(row, "recorded_at") + " as " + row.getLong("position"));
                    said.add(ImportEntries.cleanName(row.getInt("id"), row.getString("kind")) + " "
                            + row.getString("clean"));
                    Instant withdrawn = Sql.instantOrNull(row, "withdrawn_at");
                    if (withdrawn != null) {
                        said.add("withdrawn " + withdrawn);
                    }
                });
        return claims;
    }

    private static Set<String> about(Map<String, Set<String>> claims, @Nullable String link) {
        return claims.computeIfAbsent(Objects.requireNonNullElse(link, LINK), key -> new HashSet<>());
    }

    private static String after(LoggedEntry entry, String field) {
        return entry.after() == null ? "" : entry.after().path(field).asString("");
    }
}
