package dev.gavel.governance.publishing;

import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Why an index is behind, so that a job that cannot publish never fails in silence. */
@Repository
class Stoppages {
    private final JdbcClient jdbc;
    private final AuditLog audit;

    Stoppages(JdbcClient jdbc, AuditLog audit) {
        this.jdbc = jdbc;
        this.audit = audit;
    }

    /** By index. */
    Map<String, String> all() {
        Map<String, String> problems = new TreeMap<>();
        jdbc.sql("select index_code, problem from stoppage").query(row -> {
            problems.put(row.getString(1), row.getString(2));
        });
        return problems;
    }

    /** Null clears it. The same problem again is not logged again. */
    @Transactional
    public void note(String index, @Nullable String problem) {
        if (problem == null) {
            jdbc.sql("delete from stoppage where index_code = ?").param(index).update();
            return;
        }
        int changed = jdbc.sql("""
                        insert into stoppage values (?, ?) on conflict (index_code)
                        do update set problem = excluded.problem where stoppage.problem <> excluded.problem""").params(index, problem).update();
        if (changed == 1) {
            audit.record(
                    Actor.SYSTEM,
                    AuditEntry.of("publication.stopped", "Could not bring " + index + " up to date.")
                            .index(index)
                            .link(Editions.pageOf(index))
                            .why(problem));
        }
    }
}
