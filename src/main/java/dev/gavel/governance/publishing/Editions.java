package dev.gavel.governance.publishing;

import dev.gavel.engine.calculation.Close;
import dev.gavel.engine.calculation.Mark;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Everything that has been published. Unless a method says otherwise, it gives each day's latest version. */
@Repository
public class Editions {
    private static final JsonMapper JSON = JsonMapper.shared();

    private final JdbcClient jdbc;
    private final Clock clock;

    Editions(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public static String pageOf(String index) {
        return "/indices/" + index;
    }

    /** The codes of the indices that have a published level. */
    public List<String> indices() {
        return jdbc.sql("select distinct index_code from publication order by 1")
                .query((row, n) -> row.getString(1))
                .list();
    }

    public Optional<LocalDate> first(String index) {
        return jdbc.sql("select day from publication where index_code = ? order by day limit 1")
                .param(index)
                .query(LocalDate.class)
                .optional();
    }

    public Optional<Edition> last(String index) {
        return latest(index, LocalDate.of(9999, 12, 31))
                .query(Editions::edition)
                .optional();
    }

    /** Whether this day, or a later one, is out. */
    public boolean isPublishedThrough(String index, LocalDate day) {
        return last(index).filter(last -> !last.day().isBefore(day)).isPresent();
    }

    /** Newest first. */
    public Paged<Edition> days(String index, Paging paging) {
        long total = jdbc.sql("select count(distinct day) from publication where index_code = ?")
                .param(index)
                .query(Long.class)
                .single();
        return paging.of(
                jdbc.sql("""
                        select * from publication where id in (
                            select max(id) from publication where index_code = ? group by day order by day desc offset ? limit ?)
                        order by day desc""")
                        .params(index, paging.offset(), paging.size())
                        .query(Editions::edition)
                        .list(),
                total);
    }

    /** Oldest first. */
    public List<Edition> since(String index, LocalDate first) {
        return jdbc.sql("select * from current_publication where index_code = ? and day >= ? order by day")
                .params(index, first)
                .query(Editions::edition)
                .list();
    }

    /** Every level of an index, or of one of its children, oldest first. */
    public List<Mark> history(String index, String code) {
        return jdbc.sql("""
                        select mark from current_publication, jsonb_array_elements(marks) mark
                        where index_code = ? and mark ->> 'code' = ? order by day""")
                .params(index, code)
                .query((row, n) -> JSON.readValue(row.getString(1), Mark.class))
                .list();
    }

    /** Every version of a day, newest first. */
    public List<Edition> versions(String index, LocalDate day) {
        return jdbc.sql("select * from publication where index_code = ? and day = ? order by version desc")
                .params(index, day)
                .query(Editions::edition)
                .list();
    }

    /** With a null version, the latest. */
    public Edition edition(String index, LocalDate day, @Nullable Integer version) {
        return versions(index, day).stream()
                .filter(edition -> version == null || edition.version() == version)
                .findFirst()
                .orElseThrow(() -> new NotFound(
                        index + " has no " + (version == null ? "level" : "version " + version) + " for " + day + "."));
    }

    /** The versions that replaced an earlier one because of an incident or a hold. */
    public List<Edition> becauseOf(String link) {
        return jdbc.sql("select * from publication where link = ? order by index_code, day, version")
                .param(link)
                .query(Editions::edition)
                .list();
    }

    /** Holds off other work on an index until the transaction ends. */
    public void lock(String index) {
        Sql.lock(jdbc, "editions", index);
    }

    Optional<Draft> draftBefore(String index, LocalDate day) {
        return latest(index, day.minusDays(1))
                .query((row, n) -> {
                    Edition edition = edition(row, n);
                    Close close = new Close(
                            edition.day(),
                            edition.held(),
                            edition.levels(),
                            marks(row, "calculated"),
                            edition.files(),
                            edition.notes());
                    return new Draft(
                            close,
                            row.getBoolean("levels_only"),
                            marks(row, "anchor"),
                            row.getString("rules_key"),
                            edition.determination());
                })
                .optional();
    }

    /** The day the index went live; earlier days are history, with levels alone. */
    Optional<LocalDate> firstWithFiles(String index) {
        return jdbc.sql("select day from publication where index_code = ? and not levels_only order by day limit 1")
                .param(index)
                .query(LocalDate.class)
                .optional();
    }

    Edition add(Actor actor, String index, Draft draft, String reason, @Nullable String link) {
        Close close = draft.close();
        return jdbc.sql("""
                        insert into publication (index_code, day, version, held, marks, levels_only, files, notes,
                                                 determination, reason, link, published_by, published_at)
                        values (:index, :day, (select count(*) + 1 from publication where index_code = :index and day = :day), :held,
                                :marks::jsonb, :levelsOnly, :files::jsonb, :notes,
                                :determination, :reason, :link, :actor, :at)
                        returning *""")
                .param("index", index)
                .param("day", close.day())
                .param("held", close.held())
                .param("marks", JSON.writeValueAsString(close.marks()))
                .param("levelsOnly", draft.levelsOnly())
                .param("files", JSON.writeValueAsString(close.files()))
                .param("notes", close.notes().toArray(String[]::new))
                .param("determination", draft.determination())
                .param("reason", reason)
                .param("link", link)
                .param("actor", actor.name())
                .param("at", Sql.at(clock.instant()))
                .query(Editions::edition)
                .single();
    }

    /** Has the days after these join them as they are now calculated. */
    void continueFrom(String index, List<Draft> drafts) {
        for (Draft draft : drafts) {
            jdbc.sql("""
                            insert into continuation values (?, ?, ?::jsonb, ?::jsonb, ?) on conflict (index_code, day) do update
                            set calculated = excluded.calculated, anchor = excluded.anchor, rules_key = excluded.rules_key""")
                    .params(
                            index,
                            draft.day(),
                            JSON.writeValueAsString(draft.close().calculated()),
                            JSON.writeValueAsString(draft.anchor()),
                            draft.rulesKey())
                    .update();
        }
    }

    static Edition edition(ResultSet row, int n) throws SQLException {
        return new Edition(
                row.getString("index_code"),
                row.getObject("day", LocalDate.class),
                row.getInt("version"),
                row.getBoolean("held"),
                marks(row, "marks"),
                JSON.readValue(row.getString("files"), new TypeReference<TreeMap<String, String>>() {}),
                Sql.texts(row, "notes"),
                row.getString("determination"),
                row.getString("reason"),
                row.getString("link"),
                row.getString("published_by"),
                Sql.instant(row, "published_at"));
    }

    private JdbcClient.StatementSpec latest(String index, LocalDate through) {
        return jdbc.sql("select * from publication join continuation using (index_code, day)"
                        + " where index_code = ? and day <= ? order by day desc, version desc limit 1")
                .params(index, through);
    }

    private static List<Mark> marks(ResultSet row, String column) throws SQLException {
        return List.of(JSON.readValue(row.getString(column), Mark[].class));
    }
}
