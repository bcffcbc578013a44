package dev.gavel.governance.registers;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What the imports know of the bonds and issuers that an entry names. */
@Component
public class OnFile {
    private static final int MOST_SHOWN = 200;

    private final JdbcClient jdbc;

    OnFile(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public record Named(String id, String name, String issuer) {}

    /** The first bonds that an entry names, itself or by their issuer. */
    public List<Named> reachedBy(RegisterEntry entry) {
        return jdbc.sql("select id, name, issuer from bond where id = any(?) or issuer = ? order by id limit ?")
                .param(entry.bonds().toArray(String[]::new))
                .param(entry.issuer())
                .param(MOST_SHOWN)
                .query((row, n) -> new Named(row.getString(1), row.getString(2), row.getString(3)))
                .list();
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

    Optional<String> issuerOf(String id) {
        return jdbc.sql("select issuer from bond where id = ?")
                .param(id)
                .query(String.class)
                .optional();
    }
}
