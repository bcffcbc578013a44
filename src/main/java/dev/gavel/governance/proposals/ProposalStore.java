package dev.gavel.governance.proposals;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.review.Summary;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The versions of proposals in the database. Every change of state is written with its audit entry. */
@Component
class ProposalStore {
    private static final String LOCK = "proposals";
    private static final int LOCK_ATTEMPTS = 20;
    private static final Duration LOCK_PAUSE = Duration.ofMillis(100);
    private static final String STANDING = "state in ('APPROVED', 'ANNOUNCED', 'EFFECTIVE')";
    private static final String PENDING = "state in ('DRAFT', 'UNDER_REVIEW')";

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final AuditLog audit;
    private final Clock clock;

    ProposalStore(JdbcClient jdbc, JsonMapper json, AuditLog audit, Clock clock) {
        this.jdbc = jdbc;
        this.json = json;
        this.audit = audit;
        this.clock = clock;
    }

    /** What the audit log keeps of a version after each step, and what the integrity check compares. */
    record Logged(ProposalState state, String determination, String result, String members, String holdings) {
        static Logged of(ProposalVersion version) {
            return new Logged(
                    version.state(),
                    version.determination(),
                    version.result(),
                    version.members(),
                    version.digests().holdings());
        }
    }

    /** One thing at a time happens to an index's proposals. The lock ends with the transaction. */
    void lock(String index) {
        Sql.lock(jdbc, LOCK, index);
    }

    /** For a request that must not wait long behind a run, or that holds a motion which a run may be waiting for. */
    void lockSoon(String index) {
        for (int attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
            if (Sql.tryLock(jdbc, LOCK, index)) {
                return;
            }
            Uninterruptibles.sleepUninterruptibly(LOCK_PAUSE);
        }
        throw new Conflict("Gavel is working on " + index + ", so nothing was recorded. Try again in a moment.");
    }

    ProposalVersion insert(Actor actor, Run run, ProposalState state, String members, String occasion) {
        RebalanceDates dates = run.review().proposal().dates();
        String index = run.determination().index();
        return jdbc.sql("""
                        insert into proposal (index_code, period_start, period_end, as_of, version, dates, determination, result, members,
                                              digests, summary, occasion, made_by, made_at, state, checked)
                        select ?, ?, ?, ?::date, coalesce(max(version), 0) + 1, ?::json, ?, ?, ?, ?::json, ?::json, ?, ?, ?, ?, ?
                        from proposal where index_code = ? and period_end = ? returning *""")
                .params(index, run.periodStart(), run.periodEnd())
                .param(dates.asOf())
                .param(json.writeValueAsString(dates))
                .params(run.determination().hash(), run.determination().result(), members)
                .params(
                        json.writeValueAsString(run.digests()),
                        json.writeValueAsString(run.review().summary()))
                .params(occasion, actor.name(), Sql.at(clock.instant()), state.name(), run.inputsKey())
                .params(index, run.periodEnd())
                .query(this::read)
                .single();
    }

    /** Throws {@link Conflict} if the version has left the state in which the caller found it. */
    ProposalVersion move(Actor actor, ProposalVersion version, ProposalState state, AuditEntry entry) {
        ProposalVersion moved = jdbc.sql("update proposal set state = ? where id = ? and state = ? returning *")
                .params(state.name(), version.id(), version.state().name())
                .query(this::read)
                .optional()
                .orElseThrow(() -> new Conflict("The proposal has moved on meanwhile. Open it again."));
        log(actor, moved, entry.before(version.state()));
        return moved;
    }

    void log(Actor actor, ProposalVersion version, AuditEntry entry) {
        audit.record(actor, entry.index(version.index()).link(version.page()).after(Logged.of(version)));
    }

    void setChecked(long id, String inputsKey) {
        jdbc.sql("update proposal set checked = ? where id = ?")
                .params(inputsKey, id)
                .update();
    }

    void setMotion(long id, @Nullable Long motion) {
        jdbc.sql("update proposal set motion_id = ? where id = ?")
                .param(motion)
                .param(id)
                .update();
    }

    void setAnnounced(long id, @Nullable Long notice, Instant at) {
        jdbc.sql("update proposal set notice_id = ?, announced_at = ? where id = ?")
                .param(notice)
                .params(Sql.at(at), id)
                .update();
    }

    Optional<ProposalVersion> find(long id) {
        return where("id = ?", id).stream().findFirst();
    }

    ProposalVersion byId(long id) {
        return find(id).orElseThrow();
    }

    /** Newest first. */
    List<ProposalVersion> versions(String index, LocalDate scheduled) {
        return where(
                "index_code = ? and ? between period_start and period_end order by version desc", index, scheduled);
    }

    Optional<ProposalVersion> pending(String index, LocalDate scheduled) {
        return first("index_code = ? and ? between period_start and period_end and " + PENDING, index, scheduled);
    }

    Optional<ProposalVersion> standing(String index, LocalDate scheduled) {
        return first("index_code = ? and ? between period_start and period_end and " + STANDING, index, scheduled);
    }

    List<ProposalVersion> standing(String index) {
        return where("index_code = ? and " + STANDING + " order by period_end", index);
    }

    Optional<ProposalVersion> lastStanding(String index) {
        return first("index_code = ? and " + STANDING + " order by period_end desc", index);
    }

    Optional<ProposalVersion> standingBefore(String index, LocalDate scheduled) {
        return first(
                "index_code = ? and period_end < ? and " + STANDING + " order by period_end desc", index, scheduled);
    }

    Optional<ProposalVersion> preview(String index, LocalDate scheduled, LocalDate asOf) {
        return first(
                "index_code = ? and ? between period_start and period_end and as_of = ? and state = 'PREVIEW'",
                index,
                scheduled,
                asOf);
    }

    /** The latest rebalance's newest version that has not been set aside. */
    Optional<ProposalVersion> newest(String index, boolean confidentialToo) {
        return first("""
                index_code = ? and state not in ('REJECTED', 'SUPERSEDED', 'RESCINDED') and (? or announced_at is not null)
                order by period_end desc, as_of is null desc, as_of desc, version desc""", index, confidentialToo);
    }

    /** What new inputs can still change: all that no later approval builds on, of which only yesterday's and today's previews. */
    List<ProposalVersion> live() {
        List<ProposalVersion> found =
                where("""
                state not in ('REJECTED', 'SUPERSEDED', 'RESCINDED') and (as_of is null or as_of >= ?)
                and not exists (select from proposal later where later.index_code = proposal.index_code
                                and later.period_start > proposal.period_end and later.%s)
                order by period_end, id""".formatted(STANDING), LocalDate.now(clock).minusDays(1));
        return found.stream()
                .filter(each -> each.state() != ProposalState.EFFECTIVE || each.hasProvisionalWeights(clock.getZone()))
                .toList();
    }

    boolean isLive(long id) {
        return live().stream().anyMatch(version -> version.id() == id);
    }

    /** Those of the index's other rebalances that must be settled before this one, or that have overtaken it. */
    List<ProposalVersion> inTheWayOf(ProposalVersion version) {
        LocalDate scheduled = version.dates().scheduled();
        return where(
                "index_code = ? and (period_end < ? and state in ('UNDER_REVIEW', 'APPROVED') or period_start > ? and "
                        + STANDING + ") order by period_end limit 2",
                version.index(),
                scheduled,
                scheduled);
    }

    List<ProposalVersion> inState(ProposalState state) {
        return where("state = ? order by period_end, id", state.name());
    }

    List<String> indices() {
        return jdbc.sql("select distinct index_code from proposal order by 1")
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** What awaits a decision comes first. Without a state, versions that were superseded are left out. */
    Paged<ProposalVersion> search(List<String> confided, String index, @Nullable ProposalState state, Paging paging) {
        String condition = """
                (index_code = any(?) or announced_at is not null) and ? in ('', index_code)
                and coalesce(state = ?, state <> 'SUPERSEDED')""";
        List<@Nullable Object> values = new ArrayList<>();
        Collections.addAll(values, confided.toArray(String[]::new), index, state == null ? null : state.name());
        long total = jdbc.sql("select count(*) from proposal where " + condition)
                .params(values)
                .query(Long.class)
                .single();
        String order = """
                 order by array_position(array['UNDER_REVIEW', 'APPROVED', 'DRAFT', 'ANNOUNCED'], state),
                period_end desc, index_code, version desc limit %d offset %d
                """.formatted(paging.size(), paging.offset());
        return paging.of(where(condition + order, values.toArray()), total);
    }

    List<ProposalVersion> all() {
        return where("true order by id");
    }

    private Optional<ProposalVersion> first(String condition, @Nullable Object... values) {
        return where(condition + " limit 1", values).stream().findFirst();
    }

    private List<ProposalVersion> where(String condition, @Nullable Object... values) {
        return jdbc.sql("select * from proposal where " + condition)
                .params(values)
                .query(this::read)
                .list();
    }

    private ProposalVersion read(ResultSet row, int n) throws SQLException {
        return new ProposalVersion(
                row.getLong("id"),
                row.getString("index_code"),
                row.getObject("period_end", LocalDate.class),
                row.getInt("version"),
                ProposalState.valueOf(row.getString("state")),
                json.readValue(row.getString("dates"), RebalanceDates.class),
                row.getString("determination"),
                row.getString("result"),
                row.getString("members"),
                json.readValue(row.getString("digests"), Digests.class),
                json.readValue(row.getString("summary"), Summary.class),
                row.getString("occasion"),
                row.getString("made_by"),
                Sql.instant(row, "made_at"),
                row.getString("checked"),
                row.getObject("motion_id", Long.class),
                row.getObject("notice_id", Long.class),
                Sql.instantOrNull(row, "announced_at"));
    }
}
