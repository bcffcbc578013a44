package dev.gavel.governance.incidents;

import dev.gavel.governance.incidents.Incident.Cause;
import dev.gavel.governance.incidents.Incident.Challenge;
import dev.gavel.governance.incidents.Incident.Report;
import dev.gavel.governance.incidents.Incident.State;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;

@Repository
class IncidentStore {
    private static final JsonMapper JSON = JsonMapper.shared();

    private final JdbcClient jdbc;

    IncidentStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Incident add(
            String index,
            Report report,
            LocalDate discovered,
            @Nullable String source,
            String reporter,
            Routing routing,
            String impact) {
        return jdbc.sql("""
                        insert into incident (index_code, report, discovered, source, reported_by, routing, impact)
                        values (?, ?::jsonb, ?, ?, ?, ?::jsonb, ?) returning *""")
                .params(index, JSON.writeValueAsString(report), discovered)
                .param(source)
                .params(reporter, JSON.writeValueAsString(routing), impact)
                .query(IncidentStore::read)
                .single();
    }

    Incident byId(long id) {
        return jdbc.sql("select * from incident where id = ?")
                .param(id)
                .query(IncidentStore::read)
                .optional()
                .orElseThrow(
                        () -> new NotFound("There is no such matter, or it is confidential to another committee."));
    }

    /** Undecided ones first, then the newest. An empty index means all. */
    List<Incident> of(String index) {
        return jdbc.sql("select * from incident where ? in ('', index_code) order by decided_at is not null, id desc")
                .param(index)
                .query(IncidentStore::read)
                .list();
    }

    List<Incident> undecided() {
        return jdbc.sql("select * from incident where decided_at is null order by id")
                .query(IncidentStore::read)
                .list();
    }

    List<Incident> discovered(LocalDate from, LocalDate through) {
        return jdbc.sql("select * from incident where discovered between ? and ? order by id")
                .params(from, through)
                .query(IncidentStore::read)
                .list();
    }

    void set(long id, Cause cause) {
        jdbc.sql("update incident set cause = ? where id = ?")
                .params(cause.name(), id)
                .update();
    }

    void set(long id, Challenge challenge) {
        jdbc.sql("update incident set challenge = ? where id = ?")
                .params(challenge.name(), id)
                .update();
    }

    void set(long id, State state) {
        jdbc.sql("update incident set state = ? where id = ? and decided_at is null")
                .params(state.name(), id)
                .update();
    }

    void setImpact(long id, String hash) {
        jdbc.sql("update incident set impact = ? where id = ?").params(hash, id).update();
    }

    void decide(long id, State state, String by, String why, Instant at) {
        jdbc.sql("update incident set state = ?, decided_by = ?, decided_why = ?, decided_at = ? where id = ?")
                .params(state.name(), by, why, Sql.at(at), id)
                .update();
    }

    private static Incident read(ResultSet row, int n) throws SQLException {
        return new Incident(
                row.getLong("id"),
                row.getString("index_code"),
                JSON.readValue(row.getString("report"), Report.class),
                row.getObject("discovered", LocalDate.class),
                row.getString("source"),
                row.getString("reported_by"),
                JSON.readValue(row.getString("routing"), Routing.class),
                Cause.valueOf(row.getString("cause")),
                Challenge.valueOf(row.getString("challenge")),
                row.getString("impact"),
                State.valueOf(row.getString("state")),
                row.getString("decided_by"),
                row.getString("decided_why"),
                Sql.instantOrNull(row, "decided_at"));
    }
}
