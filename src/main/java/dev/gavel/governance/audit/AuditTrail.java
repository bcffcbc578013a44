package dev.gavel.governance.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.primitives.Longs;
import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the log. The caller decides who may see what it returns. */
@Component
public class AuditTrail {
    private static final int BATCH = 5000;
    private static final int SELECTIONS_KEPT = 200;
    private static final Map<String, String> CONDITIONS = Map.of(
            "q", "words @@ plainto_tsquery('simple', :q)",
            "index", "index_code = :index",
            "bond", "bonds @> jsonb_build_array(:bond::text)",
            "person", "actor = lower(:person)",
            "kind", "(kind = :kind or (kind > :kind || '.' and kind < :kind || '/'))",
            "link", "link = :link",
            "register", "register = :register",
            "from", "at >= :from",
            "to", "at < :to || 'U'"); // Every time of that day starts with T.

    private final LoadingCache<AuditFilter, Selection> selections =
            CacheBuilder.newBuilder().maximumSize(SELECTIONS_KEPT).softValues().build(CacheLoader.from(Selection::new));
    private final JdbcClient jdbc;

    AuditTrail(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** An entry's number and exact text. */
    public record Line(long seq, String text) {
        public byte[] leaf() {
            return text.getBytes(UTF_8);
        }
    }

    public long size() {
        return jdbc.sql("select coalesce(max(seq), 0) from audit_entry")
                .query(Long.class)
                .single();
    }

    public LoggedEntry entry(long seq) {
        return jdbc.sql("select line from audit_entry where seq = ?")
                .param(seq)
                .query((row, n) -> LoggedEntry.parse(row.getString(1)))
                .optional()
                .orElseThrow(() -> new NotFound("The log has no entry " + seq + "."));
    }

    /** The history of one subject, oldest first. */
    public List<LoggedEntry> about(String link) {
        List<LoggedEntry> entries = new ArrayList<>();
        forEach(AuditFilter.ofLink(link), entries::add);
        return entries;
    }

    /** The last entry about one subject. */
    public Optional<LoggedEntry> latest(String link) {
        return jdbc.sql("select line from audit_entry where link = ? order by seq desc limit 1")
                .param(link)
                .query((row, n) -> LoggedEntry.parse(row.getString(1)))
                .optional();
    }

    /** Visits the entries of a kind, or of a subject such as {@code motion}, oldest first. */
    public void forEach(String kind, Consumer<LoggedEntry> visitor) {
        forEach(AuditFilter.ofKind(kind), visitor);
    }

    public void forEach(AuditFilter filter, Consumer<LoggedEntry> visitor) {
        lines(filter, 0, size(), line -> visitor.accept(LoggedEntry.parse(line.text())));
    }

    /** Visits the selected lines numbered above {@code after} and up to {@code last}, in order and in little memory. */
    public void lines(AuditFilter filter, long after, long last, Consumer<Line> visitor) {
        long reached = after;
        List<Line> batch;
        do {
            batch = jdbc.sql("select seq, line from audit_entry where seq > :after and seq <= :last and "
                            + where(filter) + " order by seq limit " + BATCH)
                    .params(filter.parts())
                    .param("after", reached)
                    .param("last", last)
                    .query((row, n) -> new Line(row.getLong(1), row.getString(2)))
                    .list();
            for (Line line : batch) {
                visitor.accept(line);
                reached = line.seq();
            }
        } while (batch.size() == BATCH);
    }

    /** A page of a selection, newest first. */
    public Paged<LoggedEntry> search(AuditFilter filter, Paging paging) {
        long size = size();
        Paged<Long> numbers = filter.equals(AuditFilter.ALL)
                ? paging.of(
                        LongStream.iterate(size - paging.offset(), seq -> seq > 0, seq -> seq - 1)
                                .limit(paging.size())
                                .boxed()
                                .toList(),
                        size)
                : selections.getUnchecked(filter.checked()).page(size, searchFor(filter), paging);
        return paging.of(
                jdbc.sql("select line from audit_entry where seq = any (?) order by seq desc")
                        .param(Longs.toArray(numbers.items()))
                        .query((row, n) -> LoggedEntry.parse(row.getString(1)))
                        .list(),
                numbers.total());
    }

    private Selection.Search searchFor(AuditFilter filter) {
        return (after, last, found) -> jdbc.sql(
                        "select seq from audit_entry where seq > :after and seq <= :last and " + where(filter))
                .params(filter.parts())
                .params(Map.of("after", after, "last", last))
                .query(row -> {
                    found.accept(row.getLong(1));
                });
    }

    public List<String> kinds() {
        return distinct("kind");
    }

    public List<String> people() {
        return distinct("actor");
    }

    public List<String> indices() {
        return distinct("index_code");
    }

    // Hops through the column's index from one value to the next, where DISTINCT would read every row.
    private List<String> distinct(String column) {
        String sql = """
                with recursive found(value) as (
                    select min(COLUMN) from audit_entry
                    union all
                    select (select min(COLUMN) from audit_entry where COLUMN > value) from found where value is not null)
                select value from found where value is not null""";
        return jdbc.sql(sql.replace("COLUMN", column))
                .query((row, n) -> row.getString(1))
                .list();
    }

    private static String where(AuditFilter filter) {
        return Stream.concat(
                        Stream.of("true"),
                        filter.checked().parts().keySet().stream().map(CONDITIONS::get))
                .collect(Collectors.joining(" and "));
    }
}
