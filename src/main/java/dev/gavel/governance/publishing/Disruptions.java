package dev.gavel.governance.publishing;

import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.platform.Sql;
import dev.gavel.governance.publishing.Disruption.Kind;
import dev.gavel.governance.publishing.Disruption.State;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The record of closures, delays and withheld days. {@link DisruptionDesk} adds to it. */
@Repository
public class Disruptions {
    private final JdbcClient jdbc;

    Disruptions(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Those of an index and of its calendar, newest first. */
    public List<Disruption> affecting(IndexDefinition index) {
        return jdbc.sql("""
                        select * from disruption
                        where subject = case when kind like '%CLOSURE' then ? else ? end order by day desc, id desc""")
                .params(index.calendar(), index.code())
                .query(Disruptions::read)
                .list();
    }

    Set<LocalDate> withheld(String index) {
        return standing(Kind.WITHHOLD, index).map(Disruption::day).collect(Collectors.toSet());
    }

    /** The earliest day that is still delayed. Of two decisions about one day, the later stands. */
    Optional<Disruption> delay(String index, Instant now) {
        return standing(Kind.DELAY, index)
                .collect(Collectors.toMap(Disruption::day, delay -> delay, (earlier, later) -> later))
                .values()
                .stream()
                .filter(delay -> delay.moment() != null && delay.moment().isAfter(now))
                .min((one, other) -> one.day().compareTo(other.day()));
    }

    Optional<Instant> earlyClose(String calendar, LocalDate day) {
        return standing(Kind.EARLY_CLOSURE, calendar)
                .filter(closure -> closure.day().equals(day))
                .reduce((earlier, later) -> later)
                .map(Disruption::moment);
    }

    /** A bond index needs only the holiday that a full closure adds. */
    void pinClosures(IndexDefinition index, Pins pins) {
        if (!index.isBondIndex()) {
            pins.decision("closures.csv", TableWriter.csvBytes(List.of("calendar", "date", "kind"), table -> {
                standing(Kind.EARLY_CLOSURE, index.calendar())
                        .forEach(early -> table.row(early.subject(), early.day(), "early"));
                standing(Kind.FULL_CLOSURE, index.calendar())
                        .forEach(full -> table.row(full.subject(), full.day(), "full"));
            }));
        }
    }

    Disruption add(Kind kind, String subject, LocalDate day, @Nullable Instant moment, String reason, String author) {
        return jdbc.sql(
                        "insert into disruption (kind, subject, day, moment, reason, author, state) values (?, ?, ?, ?::timestamptz, ?, ?, ?) returning *")
                .param(kind.name())
                .param(subject)
                .param(day)
                .param(moment == null ? null : Sql.at(moment))
                .param(reason)
                .param(author)
                .param((kind.isClosure() ? State.APPROVED : State.PROPOSED).name())
                .query(Disruptions::read)
                .single();
    }

    Disruption settle(long id, State state) {
        return jdbc.sql("update disruption set state = ? where id = ? returning *")
                .params(state.name(), id)
                .query(Disruptions::read)
                .single();
    }

    private Stream<Disruption> standing(Kind kind, String subject) {
        return jdbc
                .sql("select * from disruption where kind = ? and subject = ? and state = 'APPROVED' order by id")
                .params(kind.name(), subject)
                .query(Disruptions::read)
                .list()
                .stream();
    }

    private static Disruption read(ResultSet row, int n) throws SQLException {
        return new Disruption(
                row.getLong("id"),
                Kind.valueOf(row.getString("kind")),
                row.getString("subject"),
                row.getObject("day", LocalDate.class),
                Sql.instantOrNull(row, "moment"),
                row.getString("reason"),
                row.getString("author"),
                State.valueOf(row.getString("state")));
    }
}
