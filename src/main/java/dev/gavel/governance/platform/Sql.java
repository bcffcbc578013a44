package dev.gavel.governance.platform;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Small things that the PostgreSQL driver leaves to its caller. */
public final class Sql {
    private Sql() {}

    /** Waits for a lock that all nodes share, and holds it until the transaction ends. */
    public static void lock(JdbcClient jdbc, String kind, String subject) {
        jdbc.sql("select pg_advisory_xact_lock(hashtext(?), hashtext(?))")
                .params(kind, subject)
                .query()
                .listOfRows();
    }

    /** As {@link #lock}, but false at once if another transaction holds it. */
    public static boolean tryLock(JdbcClient jdbc, String kind, String subject) {
        return jdbc.sql("select pg_try_advisory_xact_lock(hashtext(?), hashtext(?))")
                .params(kind, subject)
                .query(Boolean.class)
                .single();
    }

    /** A moment as a {@code timestamptz} parameter. */
    public static OffsetDateTime at(Instant moment) {
        return moment.atOffset(ZoneOffset.UTC);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : instant(row, column);
    }

    public static List<String> texts(ResultSet row, String column) throws SQLException {
        return List.of((String[]) row.getArray(column).getArray());
    }

    /** A {@code like} pattern that finds the text anywhere, with its wildcards taken literally. */
    public static String containing(String text) {
        return "%" + text.replaceAll("[\\\\%_]", "\\\\$0") + "%";
    }
}
