package dev.gavel.governance.studio;

import dev.gavel.engine.drafting.Patch;
import dev.gavel.engine.drafting.Procedure.Materiality;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class DraftStore {
    /** What is set on its own. */
    enum Field {
        TITLE,
        RATIONALE,
        STATE,
        EFFECTIVE,
        MATERIALITY,
        IMPACT,
        BACKTEST,
        MOTION,
        VERSION,
        RELEASE
    }

    private final JdbcClient jdbc;
    private final ContentStore content;
    private final Clock clock;

    DraftStore(JdbcClient jdbc, ContentStore content, Clock clock) {
        this.jdbc = jdbc;
        this.content = content;
        this.clock = clock;
    }

    Draft insert(String author, String title, String rationale, Rulebook base, Rulebook rules) {
        return jdbc.sql("""
                        insert into draft (title, rationale, authors, started_at, base, patch)
                        values (?, ?, array[?], ?, ?, ?) returning *""")
                .params(title, rationale, author, Sql.at(clock.instant()))
                .params(
                        content.put(base.bytes()),
                        content.put(Patch.between(base, rules).bytes()))
                .query(DraftStore::draft)
                .single();
    }

    Draft byId(long id) {
        return find(id, "");
    }

    /** Holds off every other change to the draft until the transaction ends. */
    Draft lock(long id) {
        return find(id, " for no key update");
    }

    Draft lockOpen(long id) {
        Draft draft = lock(id);
        if (!draft.isOpen()) {
            throw new Conflict(
                    draft.isSettled()
                            ? "This draft is closed. Start a new one."
                            : "This draft is before the committee. Withdraw its motion to change it.");
        }
        return draft;
    }

    /** Those still in hand first, and then the newest. */
    List<Draft> all() {
        return jdbc.sql("select * from draft order by state in ('APPROVED', 'DISCARDED'), id desc")
                .query(DraftStore::draft)
                .list();
    }

    Draft save(long id, Rulebook base, Rulebook rules) {
        return jdbc.sql("update draft set base = ?, patch = ? where id = ? returning *")
                .params(
                        content.put(base.bytes()),
                        content.put(Patch.between(base, rules).bytes()),
                        id)
                .query(DraftStore::draft)
                .single();
    }

    void addAuthor(long id, String name) {
        jdbc.sql("update draft set authors = authors || :name::text where id = :id and not :name = any(authors)")
                .param("name", name)
                .param("id", id)
                .update();
    }

    void set(long id, Field field, @Nullable Object value) {
        jdbc.sql("update draft set " + field.name().toLowerCase(Locale.ROOT) + " = ? where id = ?")
                .param(value instanceof Enum<?> constant ? constant.name() : value)
                .param(id)
                .update();
    }

    void forgetImpact(long id) {
        set(id, Field.IMPACT, null);
        set(id, Field.BACKTEST, null);
    }

    boolean hasRelease(String hash) {
        return jdbc.sql("select exists (select from draft where release = ?)")
                .param(hash)
                .query(Boolean.class)
                .single();
    }

    Optional<String> lastApprovedRelease() {
        return jdbc.sql(
                        "select release from draft where release is not null and state = 'APPROVED' order by id desc limit 1")
                .query(String.class)
                .optional();
    }

    private Draft find(long id, String locking) {
        return jdbc.sql("select * from draft where id = ?" + locking)
                .param(id)
                .query(DraftStore::draft)
                .optional()
                .orElseThrow(() -> new NotFound("There is no draft " + id + "."));
    }

    private static Draft draft(ResultSet row, int number) throws SQLException {
        return new Draft(
                row.getLong("id"),
                row.getString("title"),
                row.getString("rationale"),
                Sql.texts(row, "authors"),
                Sql.instant(row, "started_at"),
                Draft.State.valueOf(row.getString("state")),
                row.getString("base"),
                row.getString("patch"),
                row.getObject("effective", LocalDate.class),
                Materiality.valueOf(row.getString("materiality")),
                row.getString("impact"),
                row.getString("backtest"),
                row.getObject("motion", Long.class),
                row.getObject("version", Integer.class));
    }
}
