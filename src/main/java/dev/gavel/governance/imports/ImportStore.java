package dev.gavel.governance.imports;

import dev.gavel.engine.intake.Mapping;
import dev.gavel.governance.imports.Import.Stamp;
import dev.gavel.governance.imports.Import.State;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The rows of imports and their files. */
@Component
class ImportStore {
    private static final String CHANGES_SO_FAR = "(select count(position) + count(withdrawn_at) from import)";
    private static final String SELECT =
            "select *, state = 'DRAFT' and basis <> " + CHANGES_SO_FAR + " as stale from import";

    private final JsonMapper json = JsonMapper.shared();
    private final JdbcClient jdbc;
    private final Jobs jobs;

    ImportStore(JdbcClient jdbc, Jobs jobs) {
        this.jdbc = jdbc;
        this.jobs = jobs;
    }

    long create(String title, boolean byForm, Stamp sent) {
        return jdbc.sql(
                        "insert into import (title, by_form, sent_by, sent_at, reason) values (?, ?, ?, ?, ?) returning id")
                .params(title, byForm, sent.by(), Sql.at(sent.at()), sent.reason())
                .query(Long.class)
                .single();
    }

    void addFile(long id, String name, String originalName, String original, Choices choices) {
        jdbc.sql("""
                        insert into import_file (import_id, name, original_name, original, kind, source, mapping, left_out)
                        values (?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(id, name, originalName, original, choices.kind(), choices.source())
                .params(json.writeValueAsString(choices.mapping()), choices.leftOut())
                .update();
    }

    Import get(long id) {
        return jdbc.sql(SELECT + " where id = ?")
                .param(id)
                .query(this::readImport)
                .optional()
                .orElseThrow(() -> new NotFound("There is no import " + id + "."));
    }

    /** Holds the import until the transaction ends. */
    Import lock(long id) {
        jdbc.sql("select from import where id = ? for no key update").param(id).query(row -> {});
        return get(id);
    }

    Paged<Import> list(@Nullable State state, Paging paging) {
        String where = state == null ? "" : " where state = '" + state.name() + "'";
        return paging.of(
                jdbc.sql(SELECT + where + " order by id desc limit ? offset ?")
                        .params(paging.size(), paging.offset())
                        .query(this::readImport)
                        .list(),
                jdbc.sql("select count(*) from import" + where)
                        .query(Long.class)
                        .single());
    }

    /** The import that holds this clean file already: a standing one, or this one in an earlier file. */
    Optional<Long> holderOf(long id, ImportFile file) {
        return jdbc.sql("""
                        select import_id from recorded_file where clean = :clean and kind = :kind and withdrawn_at is null
                        union all
                        select import_id from import_file where clean = :clean and kind = :kind and import_id = :id and id < :file
                        limit 1""")
                .param("clean", file.clean())
                .param("kind", file.kind())
                .param("id", id)
                .param("file", file.id())
                .query(Long.class)
                .optional();
    }

    /** The files of other recorded imports that added nothing because this one held them, each as "x.csv of import 7". */
    List<String> repeatsOf(long id) {
        return jdbc.sql("""
                        select f.name || ' of import ' || i.id from import_file f join import i on i.id = f.import_id
                        where f.same_as = ? and i.id <> f.same_as and i.state = 'RECORDED' order by f.id""").param(id).query((row, n) -> row.getString(1)).list();
    }

    /** Forgets what was made of the file under its earlier choices. */
    void choose(long id, int file, Choices choices) {
        jdbc.sql("""
                        update import_file set kind = ?, source = ?, mapping = ?, left_out = ?,
                            reading = null, clean = null, fact_kinds = '{}', same_as = null, review = null
                        where id = ?""")
                .params(choices.kind(), choices.source(), json.writeValueAsString(choices.mapping()))
                .params(choices.leftOut(), file)
                .update();
        jdbc.sql("update import set revision = revision + 1 where id = ?")
                .param(id)
                .update();
    }

    void saveReading(int file, String kind, Reading reading, @Nullable String clean) {
        jdbc.sql("update import_file set kind = ?, reading = ?, clean = ? where id = ?")
                .params(kind, json.writeValueAsString(reading))
                .param(clean)
                .param(file)
                .update();
    }

    void saveStaging(int file, List<String> factKinds, @Nullable Long sameAs) {
        jdbc.sql("update import_file set fact_kinds = ?, same_as = ?, review = null where id = ?")
                .param(factKinds.toArray(String[]::new))
                .param(sameAs)
                .param(file)
                .update();
    }

    void saveReview(int file, Review review) {
        jdbc.sql("update import_file set review = ?::json where id = ?")
                .params(json.writeValueAsString(review), file)
                .update();
    }

    /** Notes which facts a comparison that starts now is against. */
    void markBasis(long id) {
        jdbc.sql("update import set basis = " + CHANGES_SO_FAR + " where id = ?")
                .param(id)
                .update();
    }

    void setJob(long id, UUID job) {
        jdbc.sql("update import set job = ? where id = ?").params(job, id).update();
    }

    void setState(long id, State state) {
        jdbc.sql("update import set state = ? where id = ?")
                .params(state.name(), id)
                .update();
    }

    void markRecorded(long id, Stamp stamp) {
        jdbc.sql("""
                        update import set state = 'RECORDED', recorded_by = ?, recorded_at = ?, reason = ?,
                            position = coalesce(position, (select coalesce(max(position), 0) + 1 from import))
                        where id = ?""").params(stamp.by(), Sql.at(stamp.at()), stamp.reason(), id).update();
    }

    long positionOf(long id) {
        return jdbc.sql("select position from import where id = ?")
                .param(id)
                .query(Long.class)
                .single();
    }

    void markWithdrawn(long id, Stamp stamp) {
        jdbc.sql(
                        "update import set state = 'WITHDRAWN', withdrawn_by = ?, withdrawn_at = ?, withdrawal_reason = ? where id = ?")
                .params(stamp.by(), Sql.at(stamp.at()), stamp.reason(), id)
                .update();
    }

    private Import readImport(ResultSet row, int n) throws SQLException {
        long id = row.getLong("id");
        UUID job = row.getObject("job", UUID.class);
        return new Import(
                id,
                row.getString("title"),
                State.valueOf(row.getString("state")),
                row.getBoolean("by_form"),
                row.getInt("revision"),
                job == null ? null : jobs.status(Actor.SYSTEM, job),
                row.getBoolean("stale"),
                new Stamp(
                        row.getString("sent_by"),
                        Sql.instant(row, "sent_at"),
                        row.getBoolean("by_form") ? row.getString("reason") : ""),
                stamp(row, "recorded", "reason"),
                stamp(row, "withdrawn", "withdrawal_reason"),
                jdbc.sql(
                                "select f.*, size from import_file f join content on hash = original where import_id = ? order by id")
                        .param(id)
                        .query(this::readFile)
                        .list());
    }

    private static @Nullable Stamp stamp(ResultSet row, String deed, String reason) throws SQLException {
        Instant at = Sql.instantOrNull(row, deed + "_at");
        return at == null ? null : new Stamp(row.getString(deed + "_by"), at, row.getString(reason));
    }

    private ImportFile readFile(ResultSet row, int n) throws SQLException {
        String reading = row.getString("reading");
        String review = row.getString("review");
        return new ImportFile(
                row.getInt("id"),
                row.getString("name"),
                row.getString("original_name"),
                row.getString("original"),
                row.getLong("size"),
                row.getString("kind"),
                row.getString("source"),
                json.readValue(row.getString("mapping"), Mapping.class),
                row.getBoolean("left_out"),
                reading == null ? null : json.readValue(reading, Reading.class),
                row.getString("clean"),
                Sql.texts(row, "fact_kinds"),
                row.getObject("same_as", Long.class),
                review == null ? null : json.readValue(review, Review.class));
    }
}
