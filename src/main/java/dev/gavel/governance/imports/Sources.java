package dev.gavel.governance.imports;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.Mapping;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.Sql;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Named sources: how one publisher's file is read, kept for its next delivery. */
@Service
@Transactional
public class Sources {
    private static final int LONGEST_NAME = 80;

    /** The headers are those of the file that it was saved from, by which the next one is recognised. */
    public record Source(
            String name, String kind, List<String> headers, Mapping mapping, String savedBy, Instant savedAt) {

        public Choices choices() {
            return new Choices(kind, mapping, name, false);
        }
    }

    private final JsonMapper json = JsonMapper.shared();
    private final JdbcClient jdbc;
    private final AuditLog audit;
    private final Clock clock;

    Sources(JdbcClient jdbc, AuditLog audit, Clock clock) {
        this.jdbc = jdbc;
        this.audit = audit;
        this.clock = clock;
    }

    public List<Source> all() {
        return jdbc.sql("select * from import_source order by lower(name)")
                .query((row, n) -> new Source(
                        row.getString("name"),
                        row.getString("kind"),
                        Sql.texts(row, "headers"),
                        json.readValue(row.getString("mapping"), Mapping.class),
                        row.getString("saved_by"),
                        Sql.instant(row, "saved_at")))
                .list();
    }

    public Source named(String name) {
        return find(name).orElseThrow(() -> new NotFound("No source is named \"" + name + "\"."));
    }

    /** Saves how a file was read, in place of any source of that name. */
    public Source save(Actor actor, String wanted, ImportFile file) {
        actor.require(Role.ANALYST);
        String name = Upload.printable(wanted).strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new BadInput("Source name must have 1 to " + LONGEST_NAME + " characters.");
        }
        Reading reading = file.reading();
        if (reading == null || !file.obstacles().isEmpty()) {
            throw new Conflict("Settle how " + file.name() + " is read before you save it as a source.");
        }
        Optional<Source> earlier = find(name);
        String[] headers = reading.headers().stream().map(Upload::printable).toArray(String[]::new);
        jdbc.sql("""
                        insert into import_source values (?, ?, ?, ?, ?, ?) on conflict (name) do update
                        set (kind, headers, mapping, saved_by, saved_at) =
                            (excluded.kind, excluded.headers, excluded.mapping, excluded.saved_by, excluded.saved_at)""")
                .params(name, file.kind(), headers, json.writeValueAsString(withoutDates(file)))
                .params(actor.name(), Sql.at(clock.instant()))
                .update();
        Source saved = named(name);
        audit.record(
                actor,
                AuditEntry.of("source.saved", "Saved the source " + name + ".")
                        .link("/imports")
                        .before(earlier.map(Source::choices).orElse(null))
                        .after(saved.choices()));
        return saved;
    }

    public void remove(Actor actor, String name) {
        actor.require(Role.ANALYST);
        Source source = named(name);
        jdbc.sql("delete from import_source where name = ?").param(name).update();
        audit.record(
                actor,
                AuditEntry.of("source.removed", "Removed the source " + name + ".")
                        .link("/imports")
                        .before(source.choices()));
    }

    private Optional<Source> find(String name) {
        return all().stream().filter(source -> source.name().equals(name)).findFirst();
    }

    /** A date given for every row of this delivery would silently misdate the next one. */
    private static Mapping withoutDates(ImportFile file) {
        Mapping mapping = file.mapping();
        Map<String, String> constants = new TreeMap<>(mapping.constants());
        Choices.kindNamed(file.kind()).layout().columns().stream()
                .filter(column -> column.type().isDate())
                .forEach(column -> constants.remove(column.name()));
        return new Mapping(mapping.headers(), constants, mapping.scales(), mapping.settings());
    }
}
