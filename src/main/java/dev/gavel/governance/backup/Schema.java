package dev.gavel.governance.backup;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What PostgreSQL's own catalogue says of Gavel's tables. The embedded server has no {@code pg_dump} to ask it. */
record Schema(JdbcClient jdbc) {
    /** Each table that holds records, with its stored columns as SQL. A partition's rows are its parent's. */
    Map<String, String> tables() {
        return pairs("""
                select relname, string_agg(quote_ident(attname), ', ' order by attname)
                from pg_class join pg_attribute on attrelid = pg_class.oid
                where relnamespace = current_schema()::regnamespace and relkind in ('r', 'p') and not relispartition
                    and attnum > 0 and not attisdropped and attgenerated = ''
                    and relname <> 'flyway_schema_history' and relname not like 'spring_session%'
                group by relname""");
    }

    /** The last value of each sequence that has been used. */
    Map<String, String> sequences() {
        return pairs(
                "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null");
    }

    String version() {
        return jdbc.sql("select version from flyway_schema_history where success order by installed_rank desc limit 1")
                .query(String.class)
                .single();
    }

    /** The statement that drops each foreign key, with the one that adds it again. */
    Map<String, String> foreignKeys() {
        return pairs("""
                select format('alter table %s drop constraint %I', conrelid::regclass, conname),
                       format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
                from pg_constraint
                where contype = 'f' and conparentid = 0 and connamespace = current_schema()::regnamespace""");
    }

    /** The tables and partitions that have triggers of ours, as SQL. */
    List<String> guarded() {
        return jdbc.sql("""
                select distinct tgrelid::regclass::text from pg_trigger join pg_class on pg_class.oid = tgrelid
                where not tgisinternal and relnamespace = current_schema()::regnamespace""").query((row, n) -> row.getString(1)).list();
    }

    static String quoted(String table) {
        return '"' + table.replace("\"", "\"\"") + '"';
    }

    private Map<String, String> pairs(String sql) {
        Map<String, String> pairs = new TreeMap<>();
        jdbc.sql(sql).query(row -> {
            pairs.put(row.getString(1), row.getString(2));
        });
        return pairs;
    }
}
