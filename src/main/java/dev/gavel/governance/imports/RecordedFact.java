package dev.gavel.governance.imports;

import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A fact with the day that it describes and the moment that it was recorded.
 *
 * @param what the agency of a rating, the kind of a price, the type of an event, the index of a membership
 * @param value the amount, rating, bid or par
 * @param columns the rest of its row
 */
public record RecordedFact(
        String kind,
        String subject,
        @Nullable LocalDate date,
        String what,
        String value,
        Map<String, String> columns,
        State state,
        long importId,
        String recordedBy,
        Instant recordedAt,
        String reason) {

    public enum State {
        STANDING,
        SUPERSEDED,
        WITHDRAWN
    }

    static RecordedFact read(ResultSet row) throws SQLException {
        Fact fact = Fact.read(row);
        return new RecordedFact(
                row.getString("kind"),
                fact.subject(),
                fact.day(),
                fact.qualifier(),
                fact.value(),
                fact.columns(),
                row.getBoolean("withdrawn") ? State.WITHDRAWN : State.STANDING,
                row.getLong("import_id"),
                row.getString("recorded_by"),
                Sql.instant(row, "recorded_at"),
                row.getString("reason"));
    }

    /** Marks the facts that later ones replace, and leaves out those that only repeat what already stood. */
    static List<RecordedFact> withStates(List<RecordedFact> inRecordedOrder) {
        List<RecordedFact> facts = new ArrayList<>();
        Map<List<?>, Integer> standing = new HashMap<>();
        for (RecordedFact fact : inRecordedOrder) {
            if (fact.state == State.STANDING) {
                LocalDate day = fact.what.startsWith(Fact.REFERENCE) ? null : fact.date;
                List<?> key = Arrays.asList(fact.kind, fact.subject, day, fact.what);
                Integer at = standing.get(key);
                if (at != null) {
                    RecordedFact earlier = facts.get(at);
                    if (earlier.value.equals(fact.value)
                            && earlier.columns.equals(fact.columns)
                            && Objects.equals(earlier.date, fact.date)) {
                        continue;
                    }
                    facts.set(at, earlier.superseded());
                }
                standing.put(key, facts.size());
            }
            facts.add(fact);
        }
        return facts;
    }

    private RecordedFact superseded() {
        return new RecordedFact(
                kind, subject, date, what, value, columns, State.SUPERSEDED, importId, recordedBy, recordedAt, reason);
    }
}
