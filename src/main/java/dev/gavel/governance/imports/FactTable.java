package dev.gavel.governance.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.intake.FileKind;
import dev.gavel.governance.imports.FactsRecorded.Touched;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Puts a file's facts in the database by COPY, and takes a draft's out again. */
@Component
class FactTable {
    private static final String COPY = "copy fact (file_id, day, kind, subject, qualifier, value, detail) from stdin";
    private static final int BUFFERED_CHARACTERS = 1 << 16;
    private static final int ROWS_WORTH_ANALYSING = 2000;

    private final JdbcTemplate connections;
    private final JdbcClient jdbc;

    FactTable(JdbcTemplate connections, JdbcClient jdbc) {
        this.connections = connections;
        this.jdbc = jdbc;
    }

    /** Returns the kinds of fact in the file, its own kind first. */
    List<String> load(int file, FileKind kind, Path clean) {
        Set<String> kinds = new LinkedHashSet<>(List.of(kind.code()));
        Long rows = connections.execute((ConnectionCallback<Long>) open -> copy(open, file, kind, clean, kinds));
        if (rows != null && rows >= ROWS_WORTH_ANALYSING) {
            // The comparison that follows is planned on these statistics.
            kinds.forEach(each -> connections.execute(
                    "analyze (skip_locked) " + partition(each) + " (file_id, kind, subject, day, qualifier)"));
        }
        return List.copyOf(kinds);
    }

    void remove(int file) {
        jdbc.sql("delete from fact where file_id = ?").param(file).update();
    }

    Set<String> subjects(List<Integer> files) {
        return jdbc.sql("select distinct subject from fact where file_id = any (?)")
                .param(files.toArray(Integer[]::new))
                .query((row, n) -> row.getString(1))
                .set();
    }

    /** All the facts of some files, each counted as a correction, as it is when they are withdrawn. */
    List<Touched> extent(List<Integer> files) {
        return jdbc.sql("""
                        select kind, count(*) as facts, max(day) as last,
                               min(case when kind = 'events'
                                        then least(day, left(detail::json ->> 'announced', 10)::date) else day end) as first
                        from fact where file_id = any (?) group by kind order by kind""")
                .param(files.toArray(Integer[]::new))
                .query((row, n) -> new Touched(
                        row.getString("kind"),
                        row.getLong("facts"),
                        row.getLong("facts"),
                        Fact.day(row, "first"),
                        Fact.day(row, "last")))
                .list();
    }

    private static long copy(Connection connection, int file, FileKind kind, Path clean, Set<String> kinds)
            throws SQLException {
        CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(COPY);
        try {
            var lines = new StringBuilder();
            new CleanRows(file, kind, (factKind, fact) -> {
                        kinds.add(factKind);
                        if (append(lines, factKind, fact).length() > BUFFERED_CHARACTERS) {
                            send(lines, copy);
                        }
                    })
                    .read(clean);
            send(lines, copy);
            return copy.endCopy();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (copy.isActive()) {
                copy.cancelCopy();
            }
        }
    }

    private static StringBuilder append(StringBuilder lines, String kind, Fact fact) {
        lines.append(fact.file()).append('\t').append(fact.day() == null ? "-infinity" : fact.day());
        for (String text : List.of(kind, fact.subject(), fact.qualifier(), fact.value(), fact.detail())) {
            lines.append('\t')
                    .append(text.replace("\\", "\\\\")
                            .replace("\t", "\\t")
                            .replace("\n", "\\n")
                            .replace("\r", "\\r"));
        }
        return lines.append('\n');
    }

    private static void send(StringBuilder lines, CopyIn copy) {
        byte[] bytes = lines.toString().getBytes(UTF_8);
        lines.setLength(0);
        try {
            copy.writeToCopy(bytes, 0, bytes.length);
        } catch (SQLException e) {
            throw new UncategorizedSQLException("Copying facts", COPY, e);
        }
    }

    private static String partition(String kind) {
        return switch (kind) {
            case Fact.BONDS -> "bond_fact";
            case Fact.RATINGS -> "rating_fact";
            case Fact.PRICES -> "price_fact";
            default -> "other_fact";
        };
    }
}
