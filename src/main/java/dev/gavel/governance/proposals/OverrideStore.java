package dev.gavel.governance.proposals;

import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.Inputs;
import dev.gavel.engine.review.Effect;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Sql;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Overrides in the database. */
@Component
class OverrideStore {
    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final ContentStore contents;
    private final AuditLog audit;
    private final Clock clock;

    OverrideStore(JdbcClient jdbc, JsonMapper json, ContentStore contents, AuditLog audit, Clock clock) {
        this.jdbc = jdbc;
        this.json = json;
        this.contents = contents;
        this.audit = audit;
        this.clock = clock;
    }

    /** What the audit log keeps of an override after each step, and what the integrity check compares. */
    record Logged(
            IndexOverride.State state,
            OverrideTerms terms,
            @Nullable LocalDate endedOn) {
        static Logged of(IndexOverride override) {
            return new Logged(override.state(), override.terms(), override.endedOn());
        }
    }

    /** Makes a second request for the same terms wait for the first. */
    void lock(OverrideTerms terms) {
        Sql.lock(jdbc, "overrides", terms.title());
    }

    long insert(Actor actor, OverrideTerms terms) {
        return jdbc.sql("""
                        insert into index_override (index_code, terms, proposed_by, proposed_at, state)
                        values (?, ?::json, ?, ?, 'PROPOSED') returning id""")
                .params(terms.index(), json.writeValueAsString(terms), actor.name(), Sql.at(clock.instant()))
                .query(Long.class)
                .single();
    }

    /** False once the vote is over: the effect then stays as the committee saw it. */
    boolean setEffect(long id, Effect effect, String inputsKey) {
        return jdbc.sql("update index_override set effect = ?::json, checked = ? where id = ? and state = 'PROPOSED'")
                        .params(json.writeValueAsString(effect), inputsKey, id)
                        .update()
                == 1;
    }

    void setMotion(long id, long motion) {
        jdbc.sql("update index_override set motion_id = ? where id = ?")
                .params(motion, id)
                .update();
    }

    void setState(long id, IndexOverride.State state) {
        jdbc.sql("""
                        update index_override set state = :state,
                            carried_no = case when :state = 'CARRIED' then nextval('override_carried') else carried_no end,
                            ended_on = case when :state = 'ENDED' then :today::date end
                        where id = :id""")
                .params(Map.of("state", state.name(), "today", LocalDate.now(clock), "id", id))
                .update();
    }

    void log(Actor actor, long id, AuditEntry entry) {
        IndexOverride override = find(id).orElseThrow();
        OverrideTerms terms = override.terms();
        audit.record(
                actor,
                entry.index(terms.index())
                        .bond(terms.kind().concernsBond() ? terms.subject() : null)
                        .link(override.page())
                        .after(Logged.of(override)));
    }

    Optional<IndexOverride> find(long id) {
        return where("id = ?", id).stream().findFirst();
    }

    /** Those that await a vote come first, and then the newest. */
    List<IndexOverride> all() {
        return where("true order by state <> 'PROPOSED', id desc");
    }

    List<IndexOverride> proposed() {
        return where("state = 'PROPOSED' order by id");
    }

    /** In the order in which they carried, since the later of two prevails. */
    List<Ruling> rulings(String index) {
        return where("index_code = ? and carried_no is not null order by carried_no", index).stream()
                .flatMap(override -> override.ruling().stream())
                .toList();
    }

    List<Determination.Input> pinned(String index) {
        List<Ruling> rulings = rulings(index);
        return rulings.isEmpty() ? List.of() : List.of(file(rulings));
    }

    Determination.Input file(List<Ruling> rulings) {
        return new Determination.Input("overrides", "overrides.csv", contents.put(Inputs.overrides(rulings)));
    }

    private List<IndexOverride> where(String condition, Object... values) {
        return jdbc.sql("select * from index_override where " + condition)
                .params(values)
                .query((row, n) -> new IndexOverride(
                        row.getLong("id"),
                        json.readValue(row.getString("terms"), OverrideTerms.class),
                        IndexOverride.State.valueOf(row.getString("state")),
                        row.getString("proposed_by"),
                        Sql.instant(row, "proposed_at"),
                        row.getString("effect") == null ? null : json.readValue(row.getString("effect"), Effect.class),
                        row.getString("checked"),
                        row.getObject("motion_id", Long.class),
                        row.getObject("ended_on", LocalDate.class)))
                .list();
    }
}
