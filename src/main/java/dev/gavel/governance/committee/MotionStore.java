package dev.gavel.governance.committee;

import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The rows of motions and their rolls. */
@Component
class MotionStore {
    private final JdbcClient jdbc;
    private final Clock clock;

    MotionStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    static NotFound unknown(long id) {
        return new NotFound("There is no motion " + id + ", or it is confidential to another committee.");
    }

    Optional<Motion> find(long id) {
        return select("id = ?", id).stream().findFirst();
    }

    Motion byId(long id) {
        return find(id).orElseThrow(() -> unknown(id));
    }

    /** Everything that changes a motion or its roll takes this lock first, so that one change sees the last. */
    Motion locked(long id) {
        return select("id = ? for no key update", id).stream().findFirst().orElseThrow(() -> unknown(id));
    }

    /** Locks the subject, which may have no row yet, and then its open motion. */
    Optional<Motion> lockedOpen(String kind, String subject) {
        Sql.lock(jdbc, "motion " + kind, subject);
        return select("kind = ? and subject = ? and state = 'OPEN' for no key update", kind, subject).stream()
                .findFirst();
    }

    List<Motion> about(String kind, String subject) {
        return select("kind = ? and subject = ? order by id desc", kind, subject);
    }

    List<Motion> concerning(String index) {
        return select("? = any(indices) order by id desc", index);
    }

    List<Motion> open() {
        return select("state = 'OPEN' order by id");
    }

    List<Motion> all() {
        return select("true order by state = 'OPEN' desc, id desc");
    }

    List<Motion> awaiting(String member) {
        return select(
                "state = 'OPEN' and id in (select motion_id from ballot where member = ? and choice is null) order by id",
                member);
    }

    List<Motion> before(long committeeId) {
        return select("committee_id = ? order by id", committeeId);
    }

    long insert(Matter matter, String mover, @Nullable Long committeeId) {
        return jdbc.sql("""
                        insert into motion (kind, subject, title, content_hash, link, indices, rationale, barred, mover,
                                            made_at, committee_id)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) returning id""")
                .params(matter.kind(), matter.subject(), matter.title(), matter.contentHash(), matter.link())
                .param(matter.indices().toArray(String[]::new))
                .param(matter.rationale())
                .param(matter.barred().toArray(String[]::new))
                .params(mover, Sql.at(clock.instant()))
                .param(committeeId)
                .query(Long.class)
                .single();
    }

    Motion close(long id, Motion.State state, String outcome) {
        jdbc.sql("update motion set state = ?, outcome = ?, closed_at = ? where id = ?")
                .params(state.name(), outcome, Sql.at(clock.instant()), id)
                .update();
        return byId(id);
    }

    void refer(long id, @Nullable Long committeeId) {
        jdbc.sql("delete from ballot where motion_id = ?").param(id).update();
        jdbc.sql("update motion set committee_id = ? where id = ?")
                .param(committeeId)
                .param(id)
                .update();
    }

    List<Ballot> roll(long id) {
        return jdbc.sql("select * from ballot where motion_id = ? order by member")
                .param(id)
                .query((row, n) -> new Ballot(
                        row.getString("member"),
                        row.getString("organisation"),
                        row.getString("choice") == null ? null : Ballot.Choice.valueOf(row.getString("choice")),
                        row.getString("note"),
                        Sql.instantOrNull(row, "cast_at")))
                .list();
    }

    /** Returns false if the member was on the roll already. */
    boolean enrol(long id, Charter.Seat seat) {
        return jdbc.sql("insert into ballot (motion_id, member, organisation) values (?, ?, ?) on conflict do nothing")
                        .params(id, seat.account(), seat.organisation())
                        .update()
                == 1;
    }

    void cast(long id, String member, Ballot.Choice choice, String note) {
        jdbc.sql("update ballot set choice = ?, note = ?, cast_at = ? where motion_id = ? and member = ?")
                .params(choice.name(), note, Sql.at(clock.instant()), id, member)
                .update();
    }

    private List<Motion> select(String condition, Object... values) {
        return jdbc.sql("select * from motion where " + condition)
                .params(values)
                .query(MotionStore::read)
                .list();
    }

    private static Motion read(ResultSet row, int n) throws SQLException {
        return new Motion(
                row.getLong("id"),
                row.getString("kind"),
                row.getString("subject"),
                row.getString("title"),
                row.getString("content_hash"),
                row.getString("link"),
                Sql.texts(row, "indices"),
                row.getString("rationale"),
                Sql.texts(row, "barred"),
                row.getString("mover"),
                Sql.instant(row, "made_at"),
                row.getObject("committee_id", Long.class),
                Motion.State.valueOf(row.getString("state")),
                row.getString("outcome"),
                Sql.instantOrNull(row, "closed_at"));
    }
}
