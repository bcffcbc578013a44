package dev.gavel.governance.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the log. The caller decides who may see what it returns. */
@Component
public class AuditTrail {
    private static final int BATCH = 5000;
    private static final int FEW = 2000;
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

    private final Cache<AuditFilter, Extent> extents =
            CacheBuilder.newBuilder().maximumSize(1000).build();
    private final JdbcClient jdbc;

    /** How many of the entries up to a number a selection holds, and the first and last of them. */
    private record Extent(long through, long count, long first, long last) {}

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
        Extent extent = extent(filter);
        if (paging.offset() >= extent.count()) {
            return paging.of(List.of(), extent.count());
        }
        // Where the selection has no gaps, as the whole log has none, a page is found without counting up to it.
        long skipped = extent.last() - extent.first() + 1 == extent.count() ? paging.offset() : 0;
        // The planner would look for a few matches by walking back through the whole log.
        String page = "with selected as " + (extent.count() <= FEW ? "materialized" : "not materialized")
                + " (select seq from audit_entry where seq between :first and :last and " + where(filter) + ")"
                + " select line from audit_entry"
                + " where seq in (select seq from selected order by seq desc offset :offset limit :size) order by seq desc";
        List<LoggedEntry> entries = jdbc.sql(page)
                .params(filter.parts())
                .params(Map.of(
                        "first",
                        extent.first(),
                        "last",
                        extent.last() - skipped,
                        "offset",
                        paging.offset() - skipped,
                        "size",
                        paging.size()))
                .query((row, n) -> LoggedEntry.parse(row.getString(1)))
                .list();
        return paging.of(entries, extent.count());
    }

    /** The log only grows, so a selection that was counted before needs only its new entries counted. */
    private Extent extent(AuditFilter filter) {
        long size = size();
        if (filter.equals(AuditFilter.ALL)) {
            return new Extent(size, size, 1, size);
        }
        Extent known = Objects.requireNonNullElse(extents.getIfPresent(filter), new Extent(0, 0, Long.MAX_VALUE, 0));
        if (known.through() >= size && size > 0) {
            return known;
        }
        Extent grown = jdbc.sql("select count(*), least(min(seq), :first), greatest(max(seq), :last) from audit_entry"
                        + " where seq > :through and seq <= :size and " + where(filter))
                .params(filter.parts())
                .params(Map.of("through", known.through(), "size", size, "first", known.first(), "last", known.last()))
                .query((row, n) -> new Extent(size, known.count() + row.getLong(1), row.getLong(2), row.getLong(3)))
                .single();
        extents.put(filter, grown);
        return grown;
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
