package dev.gavel.governance.imports;

import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.imports.FactsRecorded.Touched;
import dev.gavel.governance.imports.Review.Case;
import dev.gavel.governance.platform.ContentStore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Compares a draft's file with the standing facts. Rows stream from the database, one index probe each. */
@Component
class Comparison {
    private static final int FETCHED_ROWS = 5000;
    private static final Set<String> ABOUT_BONDS = Set.of(Fact.RATINGS, Fact.PRICES, Fact.EVENTS, Fact.MEMBERS);

    /** Ratings and events come as they happen, so their files have no usual size. */
    private static final Set<String> OF_USUAL_SIZE = Set.of(Fact.BONDS, Fact.PRICES);

    private static final String NOT_LATER = "and p.day <= f.day";
    private static final String IN_SEQUENCE = "order by f.subject, f.qualifier, f.day";
    private static final String SAME_OR_MOVED = """
            and (p.day = f.day or f.qualifier like 'ref %' or (
                p.detail::json ->> 'announced' = f.detail::json ->> 'announced'
                and not exists (select from fact kept where kept.kind = :kind and kept.file_id = :file
                                and (kept.subject, kept.day, kept.qualifier) = (p.subject, p.day, p.qualifier))))""";

    /** Each fact beside the standing one that it follows or replaces. Which that is depends on the kind. */
    private static final String WITH_PRIOR = """
            select f.*, p.file_id as prior_file, p.day as prior_day, p.value as prior_value, p.detail as prior_detail
            from fact f left join lateral (
                select * from fact p
                where cardinality(:standing) > 0 and p.kind = :kind and p.subject = f.subject
                  and p.qualifier = f.qualifier and p.file_id = any (:standing) %s
                order by %s array_position(:standing, p.file_id) limit 1) p on true
            where f.kind = :kind and f.file_id = :file %s""";

    private final JdbcClient jdbc;
    private final ContentStore contents;
    private final Rulebooks rulebooks;
    private final Clock clock;

    Comparison(JdbcClient jdbc, ContentStore contents, Rulebooks rulebooks, Clock clock) {
        this.jdbc = jdbc;
        this.contents = contents;
        this.rulebooks = rulebooks;
        this.clock = clock;
    }

    /**
     * @param kinds of the file's facts, its own kind first: a snapshot of bonds also holds prices and ratings
     * @param whole false for a fact entered by form, which is not meant to cover what a file did
     */
    Review review(long importId, int file, List<String> kinds, boolean whole) {
        // Enough for the ids of a million bonds to be compared in memory.
        jdbc.sql("set local work_mem = '128MB'").update();
        WarningLimits limits = WarningLimits.of(rulebooks.today());
        long subjects = OF_USUAL_SIZE.contains(kinds.get(0)) ? countSubjects(file, kinds.get(0)) : 0;
        List<Review.Finding> found = new ArrayList<>();
        List<Touched> touched = new ArrayList<>();
        String changes = contents.write(out -> {
            try (TableWriter list = TableWriter.csv(out, Findings.HEADER)) {
                var findings = new Findings(list);
                var suspicions = new Suspicions(limits, LocalDate.now(clock), findings);
                for (String kind : kinds) {
                    var differences = new Differences(kind, findings, suspicions);
                    compare(file, kind, differences);
                    differences.touched().ifPresent(touched::add);
                    if (whole && kind.equals(kinds.get(0)) && OF_USUAL_SIZE.contains(kind)) {
                        differences.predecessor().ifPresent(before -> {
                            checkSize(before, subjects, limits, findings);
                            findVanished(before, file, kind, findings);
                        });
                    }
                }
                findUnknown(importId, file, kinds.get(0), findings);
                found.addAll(findings.all());
            }
        });
        return new Review(subjects, found, touched, changes);
    }

    /** Ratings are sorted only if some are on file: a first load has no changes to show, and may be millions of rows. */
    private void compare(int file, String kind, Differences differences) {
        int[] standing = standingNewestFirst(kind);
        String sql = switch (kind) {
            case Fact.BONDS -> WITH_PRIOR.formatted("", "p.day <= f.day desc, p.day desc,", "");
            case Fact.EVENTS -> WITH_PRIOR.formatted(SAME_OR_MOVED, "p.day = f.day desc,", "");
            case Fact.PRICES -> WITH_PRIOR.formatted(NOT_LATER, "p.day desc,", IN_SEQUENCE);
            case Fact.RATINGS -> WITH_PRIOR.formatted(NOT_LATER, "p.day desc,", standing.length > 0 ? IN_SEQUENCE : "");
            default -> WITH_PRIOR.formatted(NOT_LATER, "p.day desc,", "");
        };
        jdbc.sql(sql)
                .withFetchSize(FETCHED_ROWS)
                .param("kind", kind)
                .param("file", file)
                .param("standing", standing)
                .query(row -> {
                    Fact fact = Fact.read(row);
                    differences.add(fact, prior(row, fact));
                });
    }

    private static @Nullable Fact prior(ResultSet row, Fact fact) throws SQLException {
        int file = row.getInt("prior_file");
        return row.wasNull()
                ? null
                : new Fact(
                        file,
                        fact.subject(),
                        Fact.day(row, "prior_day"),
                        fact.qualifier(),
                        row.getString("prior_value"),
                        row.getString("prior_detail"));
    }

    private int[] standingNewestFirst(String kind) {
        return jdbc.sql("""
                        select id from recorded_file where withdrawn_at is null and ? = any (fact_kinds)
                        order by position desc, id desc""").param(kind).query((row, n) -> row.getInt(1)).list().stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private long countSubjects(int file, String kind) {
        return jdbc.sql("select count(distinct subject) from fact where kind = ? and file_id = ?")
                .params(kind, file)
                .query(Long.class)
                .single();
    }

    private void checkSize(int before, long subjects, WarningLimits limits, Findings findings) {
        jdbc.sql("select name, import_id, (review ->> 'subjects')::bigint as subjects from recorded_file where id = ?")
                .param(before)
                .query(row -> {
                    long usual = row.getLong("subjects");
                    if (subjects <= limits.smallFile() * usual) {
                        String file = row.getString("name") + " of import " + row.getLong("import_id");
                        findings.add(
                                Topic.SMALL_FILE,
                                new Case(file, null, "bonds", Long.toString(usual), Long.toString(subjects)));
                    }
                });
    }

    private void findVanished(int before, int file, String kind, Findings findings) {
        if (kind.equals(Fact.BONDS)) {
            jdbc.sql("""
                            select subject from bond_fact where file_id = ?
                            except select subject from bond_fact where file_id = ? order by subject""").withFetchSize(FETCHED_ROWS).params(before, file).query(row -> {
                findings.add(Topic.VANISHED, new Case(row.getString(1), null, "", "listed", "absent"));
            });
        }
    }

    /** A bond is known if it is on file, or comes in the same import. Set operations keep the plan free of loops. */
    private void findUnknown(long importId, int file, String kind, Findings findings) {
        if (!ABOUT_BONDS.contains(kind)) {
            return;
        }
        jdbc.sql("""
                        with strangers as materialized (
                            select subject from fact where kind = :kind and file_id = :file and subject not like 'country %'
                            except select subject from bond_fact where file_id = any (:siblings))
                        select subject from strangers s
                        where subject not like 'issuer %' and not exists (select from bond where id = s.subject offset 0)
                        union all (
                            select subject from strangers where subject like 'issuer %'
                            except select 'issuer ' || issuer from bond where :issuers
                            except select 'issuer ' || (detail::json ->> 'issuer') from bond_fact
                                   where :issuers and file_id = any (:siblings))
                        order by subject""")
                .withFetchSize(FETCHED_ROWS)
                .param("kind", kind)
                .param("file", file)
                .param("siblings", siblings(importId))
                .param("issuers", namesIssuers(file, kind))
                .query(row -> {
                    findings.add(Topic.UNKNOWN_SUBJECT, new Case(row.getString(1), null, kind, "", ""));
                });
    }

    private boolean namesIssuers(int file, String kind) {
        return jdbc.sql("select exists (select from fact where kind = ? and file_id = ? and subject like 'issuer %')")
                .params(kind, file)
                .query(Boolean.class)
                .single();
    }

    private Integer[] siblings(long importId) {
        return jdbc.sql("select id from import_file where import_id = ?")
                .param(importId)
                .query(Integer.class)
                .list()
                .toArray(Integer[]::new);
    }
}
