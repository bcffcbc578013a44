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
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Finds the bonds on file, and tells each one's history. Neither needs the market in memory. */
@Service
public class Bonds {
    private static final int MOST_WORDS = 10;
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
        var where = new StringBuilder("true");
        List<Object> values = new ArrayList<>();
        for (String word : words(text)) {
            where.append(" and words like lower(?)");
            values.add(Sql.containing(word));
        }
        if (!issuerType.isEmpty()) {
            where.append(" and issuer_type = ?");
            values.add(issuerType.toLowerCase(Locale.ROOT));
        }
        long total = jdbc.sql("select count(*) from bond where " + where)
                .params(values)
                .query(Long.class)
                .single();
        // With "offset 0" the matches are found first: walking the whole key in order for a few of them is slower.
        String matches = values.isEmpty() ? "bond" : "(select * from bond where " + where + " offset 0) bond";
        List<Listing> rows = jdbc.sql("select * from %s order by %s limit ? offset ?".formatted(matches, order))
                .params(values)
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
