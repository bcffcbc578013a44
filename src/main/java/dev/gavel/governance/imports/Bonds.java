package dev.gavel.governance.imports;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Sql;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.SqlArrayValue;
import org.springframework.stereotype.Service;

/** Finds the bonds on file, and tells each one's history. Neither needs the market in memory. */
@Service
public class Bonds {
    private static final int MOST_WORDS = 10;
    private static final int FEW = 2000;
    private static final Map<String, String> ORDERS = Map.of(
            "id", "id",
            "name", "name collate \"C\", id",
            "maturity", "maturity, id",
            "amount", "amount desc nulls last, id");

    /** A bond's latest terms, as filed: events since then are not in the amount. */
    public record Listing(
            String id,
            String name,
            String issuer,
            String issuerType,
            String currency,
            @Nullable BigDecimal coupon,
            @Nullable LocalDate maturity,
            @Nullable BigDecimal amount) {}

    private record Filter(String sql, List<Object> values) {
        Filter and(String condition, Object value) {
            return new Filter(
                    sql + " and " + condition,
                    Stream.concat(values.stream(), Stream.of(value)).toList());
        }
    }

    private final JdbcClient jdbc;

    Bonds(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Finds bonds by their latest terms.
     *
     * @param text every word must be somewhere in the id, name, issuer, sector or currency
     * @param issuerType empty for any
     */
    public Paged<Listing> search(String text, String issuerType, String sort, Paging paging) {
        String order = ORDERS.get(sort);
        if (order == null) {
            throw new BadInput("sort is \"" + sort + "\", but must be id, name, maturity or amount.");
        }
        Filter wanted = filter(text, issuerType);
        // One scan finds a few matches, and stops early among many. Only then does a second one have to count them.
        List<String> few = ids(wanted, FEW + 1);
        Filter matches = few.size() > FEW
                ? wanted
                : new Filter("id = any (?)", List.<Object>of(new SqlArrayValue("text", few.toArray())));
        long total = few.size() > FEW ? count(wanted) : few.size();
        List<Listing> rows = jdbc.sql(
                        "select * from bond where %s order by %s limit ? offset ?".formatted(matches.sql(), order))
                .params(matches.values())
                .params(paging.size(), paging.offset())
                .query((row, n) -> new Listing(
                        row.getString("id"),
                        row.getString("name"),
                        row.getString("issuer"),
                        row.getString("issuer_type"),
                        row.getString("currency"),
                        row.getBigDecimal("coupon"),
                        row.getObject("maturity", LocalDate.class),
                        row.getBigDecimal("amount")))
                .list();
        return paging.of(rows, total);
    }

    /** Every fact about a bond, its issuer or its country that had been recorded by a moment; null means now. */
    public BondHistory history(String id, @Nullable Instant knownAt) {
        List<RecordedFact> facts = new ArrayList<>(about(List.of(id), knownAt));
        if (facts.isEmpty() && (knownAt == null || about(List.of(id), null).isEmpty())) {
            throw new NotFound("No file has named the bond " + id + ".");
        }
        Map<String, String> terms = new BondHistory(id, facts).terms();
        facts.addAll(about(
                List.of(
                        Fact.ISSUER + terms.getOrDefault("issuer", ""),
                        Fact.COUNTRY + terms.getOrDefault("country", ""),
                        Fact.COUNTRY + terms.getOrDefault("country_risk", "")),
                knownAt));
        return new BondHistory(id, facts);
    }

    /** Text that is a bond's whole id means that bond, which the key finds without a scan. */
    private Filter filter(String text, String issuerType) {
        Filter byId = new Filter("id = ?", List.of(text.strip()));
        Filter filter = byId;
        if (count(byId) == 0) {
            filter = new Filter("true", List.of());
            for (String word : words(text)) {
                filter = filter.and("words like lower(?)", Sql.containing(word));
            }
        }
        return issuerType.isEmpty() ? filter : filter.and("issuer_type = ?", issuerType.toLowerCase(Locale.ROOT));
    }

    private List<String> ids(Filter filter, int most) {
        return jdbc.sql("select id from bond where " + filter.sql() + " limit " + most)
                .params(filter.values())
                .query((row, n) -> row.getString(1))
                .list();
    }

    private long count(Filter filter) {
        return jdbc.sql("select count(*) from bond where " + filter.sql())
                .params(filter.values())
                .query(Long.class)
                .single();
    }

    private List<RecordedFact> about(List<String> subjects, @Nullable Instant knownAt) {
        return RecordedFact.withStates(jdbc.sql("""
                        select f.*, r.import_id, r.recorded_by, r.recorded_at, r.reason,
                               r.withdrawn_at <= coalesce(:at::timestamptz, 'infinity') as withdrawn
                        from (select * from fact where subject in (:subjects) offset 0) f
                        join recorded_file r on r.id = f.file_id
                        where r.recorded_at <= coalesce(:at::timestamptz, 'infinity')
                        order by r.position, r.id""")
                .param("subjects", subjects)
                .param("at", knownAt == null ? null : Sql.at(knownAt))
                .query((row, n) -> RecordedFact.read(row))
                .list());
    }

    private static List<String> words(String text) {
        List<String> words = text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
        if (words.size() > MOST_WORDS) {
            throw new BadInput("Search for at most " + MOST_WORDS + " words at a time.");
        }
        return words;
    }
}
