package dev.gavel.governance.notices;

import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The rows of notices. */
@Component
class NoticeStore {
    private static final String MATCHING = """
            from notice where (:index = '' or indices = '{}' or :index = any(indices))
            and (title ilike :words or body ilike :words or kind ilike :words)
            """;

    private final JdbcClient jdbc;
    private final JsonMapper json = JsonMapper.shared();

    NoticeStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Notice insert(Announcement what, Instant now, String checkpoint) {
        return jdbc.sql("""
                        insert into notice (kind, title, body, indices, effective, link, files, published_at, checkpoint)
                        values (?, ?, ?, ?, ?, ?, ?::jsonb, ?, ?) returning *""")
                .params(what.kind(), what.title(), what.body())
                .param(what.indices().toArray(String[]::new))
                .param(what.effective())
                .param(what.link())
                .params(json.writeValueAsString(what.files()), Sql.at(now), checkpoint)
                .query(this::read)
                .single();
    }

    Notice byId(long id) {
        return jdbc.sql("select * from notice where id = ?")
                .param(id)
                .query(this::read)
                .optional()
                .orElseThrow(() -> new NotFound("There is no announcement " + id + "."));
    }

    List<Notice> all() {
        return jdbc.sql("select * from notice").query(this::read).list();
    }

    Paged<Notice> search(String index, String words, Paging paging) {
        Map<String, Object> values =
                Map.of("index", index, "words", Sql.containing(words), "size", paging.size(), "skip", paging.offset());
        return paging.of(
                jdbc.sql("select * " + MATCHING + "order by published_at desc, id desc limit :size offset :skip")
                        .params(values)
                        .query(this::read)
                        .list(),
                jdbc.sql("select count(*) " + MATCHING)
                        .params(values)
                        .query(Long.class)
                        .single());
    }

    private Notice read(ResultSet row, int n) throws SQLException {
        return new Notice(
                row.getLong("id"),
                row.getObject("uid", UUID.class),
                row.getString("kind"),
                row.getString("title"),
                row.getString("body"),
                Sql.texts(row, "indices"),
                row.getObject("effective", LocalDate.class),
                row.getString("link"),
                List.of(json.readValue(row.getString("files"), Announcement.Attachment[].class)),
                Sql.instant(row, "published_at"),
                row.getString("checkpoint"));
    }
}
