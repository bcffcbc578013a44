package dev.gavel.governance.registers;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Whether the imports know of what an entry names. */
@Component
class OnFile {
    private final JdbcClient jdbc;

    OnFile(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<String> unknownBonds(List<String> ids) {
        return jdbc.sql("select asked from unnest(?) asked where not exists (select from bond where id = asked)")
                .param(ids.toArray(String[]::new))
                .query((row, n) -> row.getString(1))
                .list();
    }

    boolean hasIssuer(String issuer) {
        return jdbc.sql("select exists (select from bond where issuer = ?)")
                .param(issuer)
                .query(Boolean.class)
                .single();
    }
}
