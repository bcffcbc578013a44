package dev.gavel.governance.notices;

import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.RecurringJob;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * E-mail waits here, in the notice's own transaction, until a mail server takes it. A crash just after sending can
 * repeat a message, with the same Message-ID; none is ever lost.
 */
@Service
public class Outbox implements RecurringJob, HomeItems {
    static final int MOST_ATTEMPTS = 30;
    private static final long LONGEST_WAIT_MINUTES = 60;

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final ObjectProvider<JavaMailSender> server;
    private final Letters letters;
    private final AuditLog audit;
    private final Clock clock;

    Outbox(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            ObjectProvider<JavaMailSender> server,
            Letters letters,
            AuditLog audit,
            Clock clock) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.server = server;
        this.letters = letters;
        this.audit = audit;
        this.clock = clock;
    }

    public enum State {
        WAITING,
        SENT,
        FAILED
    }

    /** The time is that of the next attempt while it waits, and of the last one afterwards. */
    public record Delivery(
            long id, long noticeId, String address, State state, int attempts, Instant at, String problem) {}

    @Override
    public String name() {
        return "outbox";
    }

    @Override
    public String cron() {
        return "*/15 * * * * *";
    }

    @Override
    public void run() {
        server.ifAvailable(this::deliver);
    }

    public boolean hasServer() {
        return server.getIfAvailable() != null;
    }

    /** What has not been sent comes first. */
    public Paged<Delivery> list(Actor actor, Paging paging) {
        actor.require(Role.ADMINISTRATOR, Role.COMPLIANCE);
        return paging.of(
                jdbc.sql("select * from outbox order by state = 'SENT', id desc limit ? offset ?")
                        .params(paging.size(), paging.offset())
                        .query(Outbox::read)
                        .list(),
                jdbc.sql("select count(*) from outbox").query(Long.class).single());
    }

    /** Starts again with everything that has not been sent, and returns how many messages that is. */
    @Transactional
    public int retry(Actor actor) {
        actor.require(Role.ADMINISTRATOR);
        int count = jdbc.sql("update outbox set state = 'WAITING', attempts = 0, due_at = ? where state <> 'SENT'")
                .param(Sql.at(clock.instant()))
                .update();
        audit.record(actor, AuditEntry.of("notice.retried", "Queued " + count + " unsent e-mails again."));
        return count;
    }

    @Override
    public List<HomeItem> itemsFor(Actor actor) {
        boolean stuck = actor.has(Role.ADMINISTRATOR)
                && jdbc.sql("select exists (select from outbox where state <> 'SENT' and (attempts > 0 or not ?))")
                        .param(hasServer())
                        .query(Boolean.class)
                        .single();
        return stuck
                ? List.of(HomeItem.task("Look into notices that have not gone out by e-mail", "/outbox"))
                : List.of();
    }

    void queue(Notice notice) {
        jdbc.sql("""
                        insert into outbox (notice_id, address, due_at)
                        select :id, min(address), :now from subscriber
                        where index_code = '' or cardinality(:indices) = 0 or index_code = any(:indices)
                        group by lower(address)""")
                .param("id", notice.id())
                .param("now", Sql.at(clock.instant()))
                .param("indices", notice.indices().toArray(String[]::new))
                .update();
    }

    void deliver(JavaMailSender sender) {
        Instant now = clock.instant();
        boolean more = true;
        while (more) {
            more = Boolean.TRUE.equals(transaction.execute(status -> attemptNext(sender, now)));
        }
    }

    private boolean attemptNext(JavaMailSender sender, Instant now) {
        Optional<Delivery> next =
                jdbc.sql("""
                        select * from outbox where state = 'WAITING' and due_at <= ?
                        order by id limit 1 for update skip locked""").param(Sql.at(now)).query(Outbox::read).optional();
        next.ifPresent(delivery -> attempt(sender, delivery));
        return next.isPresent();
    }

    private void attempt(JavaMailSender sender, Delivery delivery) {
        try {
            sender.send(message -> letters.write(delivery, message));
            settle(delivery, State.SENT, Duration.ZERO, "");
        } catch (MailException refused) {
            String problem =
                    String.valueOf(refused.getMostSpecificCause().getMessage()).strip();
            if (delivery.attempts() + 1 < MOST_ATTEMPTS) {
                long minutes = Math.min(LONGEST_WAIT_MINUTES, 1L << delivery.attempts());
                settle(delivery, State.WAITING, Duration.ofMinutes(minutes), problem);
            } else {
                settle(delivery, State.FAILED, Duration.ZERO, problem);
            }
        }
    }

    private void settle(Delivery delivery, State state, Duration wait, String problem) {
        jdbc.sql("update outbox set state = ?, attempts = attempts + 1, due_at = ?, problem = ? where id = ?")
                .params(state.name(), Sql.at(clock.instant().plus(wait)), problem, delivery.id())
                .update();
        if (state != State.WAITING) {
            String what = " announcement " + delivery.noticeId() + " to " + delivery.address() + ".";
            AuditEntry entry = state == State.SENT
                    ? AuditEntry.of("notice.mailed", "Mailed" + what)
                    : AuditEntry.of("notice.undelivered", "Gave up mailing" + what);
            audit.record(
                    Actor.SYSTEM,
                    entry.link("/announcements/" + delivery.noticeId()).why(problem));
        }
    }

    private static Delivery read(ResultSet row, int n) throws SQLException {
        return new Delivery(
                row.getLong("id"),
                row.getLong("notice_id"),
                row.getString("address"),
                State.valueOf(row.getString("state")),
                row.getInt("attempts"),
                Sql.instant(row, "due_at"),
                row.getString("problem"));
    }
}
