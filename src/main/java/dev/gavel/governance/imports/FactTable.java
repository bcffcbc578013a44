package dev.gavel.governance.imports;

import dev.gavel.engine.intake.FileKind;
import dev.gavel.governance.imports.FactsRecorded.Touched;
import dev.gavel.governance.platform.BulkCopy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Puts a file's facts in the database by COPY, and takes a draft's out again. */
@Component
class FactTable {
    private static final String TABLE = "fact (file_id, day, kind, subject, qualifier, value, detail)";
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
        long rows = BulkCopy.into(connections, TABLE, table -> {
            try {
                new CleanRows(file, kind, (factKind, fact) -> {
                            kinds.add(factKind);
                            table.row(cells(factKind, fact));
                        })
                        .read(clean);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        if (rows >= ROWS_WORTH_ANALYSING) {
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

    private static List<Object> cells(String kind, Fact fact) {
        Object day = fact.day() == null ? "-infinity" : fact.day();
        return List.of(fact.file(), day, kind, fact.subject(), fact.qualifier(), fact.value(), fact.detail());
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
