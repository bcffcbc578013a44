package dev.gavel.governance.committee;

import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Sql;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The committee's discussion of a bond, a proposal or a motion. It stays confidential, and nothing is ever deleted. */
@Service
@Transactional
public class Comments {
    private static final Pattern MOTION = Pattern.compile("motion/(\\d{1,18})");
    private static final Duration SECOND_CLICK = Duration.ofSeconds(10);

    private final JdbcClient jdbc;
    private final Committees committees;
    private final Motions motions;
    private final AuditLog audit;
    private final Clock clock;

    Comments(JdbcClient jdbc, Committees committees, Motions motions, AuditLog audit, Clock clock) {
        this.jdbc = jdbc;
        this.committees = committees;
        this.motions = motions;
        this.audit = audit;
        this.clock = clock;
    }

    public record Comment(long id, String author, String text, Instant writtenAt) {}

    /**
     * What the {@code committee/fragments :: comments} fragment shows.
     *
     * @param visible false, with no comments, for someone outside the committee; the fragment then shows nothing
     */
    public record Discussion(Topic topic, boolean visible, List<Comment> comments) {}

    public Discussion thread(Actor actor, Topic topic) {
        boolean visible = maySee(actor, topic);
        return new Discussion(topic, visible, visible ? on(topic) : List.of());
    }

    /** The comments, oldest first; {@link NotFound} for someone outside the committee. */
    public List<Comment> read(Actor actor, Topic topic) {
        if (!maySee(actor, topic) || (topic.index() + topic.key()).contains("\0")) {
            throw new NotFound("There is no such discussion, or it is confidential to another committee.");
        }
        return on(topic);
    }

    public Comment add(Actor actor, Topic topic, @Nullable String typed) {
        Problems problems = new Problems();
        problems.line("Topic", topic.key());
        problems.optionalLine("Index", topic.index());
        String text = problems.text("Comment", typed);
        problems.raise();
        Sql.lock(jdbc, "comments", actor.name());
        Instant now = clock.instant();
        return read(actor, topic).stream()
                .filter(earlier ->
                        earlier.author().equals(actor.name()) && earlier.text().equals(text))
                .filter(earlier -> earlier.writtenAt().plus(SECOND_CLICK).isAfter(now))
                .findFirst()
                .orElseGet(() -> write(actor, topic, text, now));
    }

    private Comment write(Actor actor, Topic topic, String text, Instant now) {
        long id = jdbc.sql("""
                        insert into comment (index_code, topic, author, text, written_at)
                        values (?, ?, ?, ?, ?) returning id""")
                .params(topic.index(), topic.key(), actor.name(), text, Sql.at(now))
                .query(Long.class)
                .single();
        audit.record(
                actor,
                AuditEntry.of("comment.added", "Commented on " + topic.key().replaceFirst("/", " ") + ".")
                        .index(topic.index().isEmpty() ? null : topic.index())
                        .bond(topic.bondId())
                        .after(text));
        return new Comment(id, actor.name(), text, now);
    }

    private boolean maySee(Actor actor, Topic topic) {
        if (!topic.index().isEmpty()) {
            return committees.maySee(actor, topic.index());
        }
        Matcher number = MOTION.matcher(topic.key());
        return number.matches() && motions.maySee(actor, Long.parseLong(number.group(1)));
    }

    private List<Comment> on(Topic topic) {
        return jdbc.sql("select * from comment where index_code = ? and topic = ? order by id")
                .params(topic.index(), topic.key())
                .query((row, n) -> new Comment(
                        row.getLong("id"),
                        row.getString("author"),
                        row.getString("text"),
                        Sql.instant(row, "written_at")))
                .list();
    }
}
