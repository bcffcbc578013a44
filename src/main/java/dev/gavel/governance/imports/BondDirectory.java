package dev.gavel.governance.imports;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the table that bond searches read in step with the standing facts. */
@Component
class BondDirectory {
    private final JdbcClient jdbc;

    BondDirectory(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Looks again at each bond in a file that has just been recorded or withdrawn. */
    void refresh(int file) {
        List<Integer> standing = jdbc.sql(
                        "select id from recorded_file where withdrawn_at is null and kind = 'bonds' order by position desc, id desc")
                .query((row, n) -> row.getInt(1))
                .list();
        if (!standing.contains(file)) {
            jdbc.sql("delete from bond where id in (select subject from bond_fact where file_id = ?)")
                    .param(file)
                    .update();
        }
        jdbc.sql("""
                        insert into bond
                        select named.subject, coalesce(t.name, ''), t.issuer, coalesce(t.issuer_type, 'corporate'), t.currency,
                               t.coupon, t.maturity, nullif(latest.value, '')::numeric,
                               lower(concat_ws(' ', named.subject, t.name, t.issuer, t.sector, t.currency))
                        from (select distinct subject from bond_fact where file_id = :file order by subject) named,
                        lateral (select value, detail from bond_fact
                                 where subject = named.subject and file_id = any (:standing)
                                 order by day desc, array_position(:standing, file_id) limit 1) latest,
                        json_to_record(latest.detail::json) as t(
                            name text, issuer text, issuer_type text, sector text, currency text, coupon numeric, maturity date)
                        on conflict (id) do update
                        set (name, issuer, issuer_type, currency, coupon, maturity, amount, words) = (
                            excluded.name, excluded.issuer, excluded.issuer_type, excluded.currency, excluded.coupon,
                            excluded.maturity, excluded.amount, excluded.words)
                        where bond is distinct from excluded""")
                .param("file", file)
                .param("standing", standing.toArray(Integer[]::new))
                .update();
    }
}
