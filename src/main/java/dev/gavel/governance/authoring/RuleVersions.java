package dev.gavel.governance.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Sql;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The history of the rulebook. Versions are only ever added. */
@Service
public class RuleVersions {
    private final JdbcClient jdbc;
    private final ContentStore content;
    private final AuditLog audit;
    private final Rulebooks rulebooks;
    private final Clock clock;

    RuleVersions(JdbcClient jdbc, ContentStore content, AuditLog audit, Rulebooks rulebooks, Clock clock) {
        this.jdbc = jdbc;
        this.content = content;
        this.audit = audit;
        this.rulebooks = rulebooks;
        this.clock = clock;
    }

    /** Newest first. */
    public List<RuleVersion> all() {
        return jdbc.sql("""
                        select v.*, array(select path from rule_file where version = number order by path) as files
                        from rule_version v order by number desc""")
                .query((row, n) -> new RuleVersion(
                        row.getInt("number"),
                        row.getObject("effective", LocalDate.class),
                        Sql.instant(row, "recorded_at"),
                        row.getString("author"),
                        row.getString("title"),
                        row.getString("rationale"),
                        row.getString("link"),
                        Sql.texts(row, "files")))
                .list();
    }

    public RuleVersion byNumber(int number) {
        return all().stream()
                .filter(version -> version.number() == number)
                .findFirst()
                .orElseThrow(() -> new NotFound("The rulebook has no version " + number + "."));
    }

    /** The rulebook that the version made, on its effective date. */
    public Rulebook after(RuleVersion version) {
        return asRecorded(version.number(), version.effective());
    }

    /** The rulebook that would have been in force on that date without it. */
    public Rulebook before(RuleVersion version) {
        return asRecorded(version.number() - 1, version.effective());
    }

    /** Holds off other changes to the rulebook, on any node, until this transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void lock() {
        Sql.lock(jdbc, "rule versions", "");
    }

    /** Records a version that has been approved, or needs no approval, under the given audit entry. */
    @Transactional(propagation = Propagation.MANDATORY)
    public RuleVersion enact(Actor actor, Amendment amendment, AuditEntry entry) {
        lock();
        int number = jdbc.sql("""
                        insert into rule_version
                        select coalesce(max(number), 0) + 1, ?, ?, ?, ?, ?, ? from rule_version returning number""")
                .params(amendment.effective(), Sql.at(clock.instant()), amendment.author())
                .params(amendment.title(), amendment.rationale(), amendment.link())
                .query(Integer.class)
                .single();
        amendment.files().forEach((path, text) -> addFile(number, path, content.put(text.getBytes(UTF_8))));
        amendment.removed().forEach(path -> addFile(number, path, null));
        storePeriods(number, amendment);
        RuleVersion version = byNumber(number);
        audit.record(
                actor,
                entry.link(version.page())
                        .why(amendment.rationale())
                        .after(recorded(version))
                        .content("rulebook", after(version).hash()));
        return version;
    }

    /** What the audit log says of a version: the rulebook's hash from each day on. */
    record Recorded(int version, String effective, List<String> files, Map<String, String> periods) {}

    Recorded recorded(RuleVersion version) {
        Map<String, String> hashes = new TreeMap<>();
        periods(version.number()).forEach((starts, hash) -> hashes.put(starts.toString(), hash));
        return new Recorded(version.number(), version.effective().toString(), version.files(), hashes);
    }

    private SortedMap<LocalDate, String> periods(int number) {
        SortedMap<LocalDate, String> periods = new TreeMap<>();
        jdbc.sql("select starts, hash from rulebook_period where version = ?")
                .param(number)
                .query(row -> {
                    periods.put(row.getObject("starts", LocalDate.class), row.getString("hash"));
                });
        return periods;
    }

    private Rulebook asRecorded(int number, LocalDate day) {
        SortedMap<LocalDate, String> begun = periods(number).headMap(day.plusDays(1));
        return Optional.ofNullable(begun.isEmpty() ? null : begun.get(begun.lastKey()))
                .map(rulebooks::byHash)
                .orElseGet(() -> Rulebook.of(Map.of()));
    }

    private void addFile(int number, String path, @Nullable String hash) {
        jdbc.sql("insert into rule_file values (?, ?, ?)")
                .param(number)
                .param(path)
                .param(hash)
                .update();
    }

    private void storePeriods(int number, Amendment amendment) {
        SortedMap<LocalDate, String> periods = periods(number - 1);
        periods.put(amendment.effective(), "");
        periods.tailMap(amendment.effective()).replaceAll((starts, old) -> {
            Rulebook earlier = asRecorded(number - 1, starts);
            Map<String, String> files = new HashMap<>(earlier.files());
            files.putAll(amendment.files());
            files.keySet().removeAll(amendment.removed());
            for (String path : changedBetween(amendment.effective(), starts)) {
                files.compute(path, (same, amended) -> earlier.files().get(path));
            }
            return content.put(Rulebook.of(files).bytes());
        });
        periods.forEach((starts, hash) -> jdbc.sql("insert into rulebook_period values (?, ?, ?)")
                .params(number, starts, hash)
                .update());
    }

    /** The files for which a version with a later effective date has taken over. */
    private List<String> changedBetween(LocalDate after, LocalDate until) {
        return jdbc.sql("""
                        select distinct path from rule_file join rule_version on number = version
                        where effective > ? and effective <= ?""")
                .params(after, until)
                .query((row, n) -> row.getString(1))
                .list();
    }
}
