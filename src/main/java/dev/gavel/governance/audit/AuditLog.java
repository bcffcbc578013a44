package dev.gavel.governance.audit;

import dev.gavel.governance.platform.Actor;
import jakarta.persistence.EntityManagerFactory;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes the log, in the transaction of the change that it describes.
 *
 * <p>Gapless numbers need one lock across all nodes. Entries therefore wait in memory until their transaction is about
 * to commit: a long import holds nobody up, and a lock that is always taken last cannot deadlock.
 */
@Component
public class AuditLog {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final JdbcClient jdbc;
    private final JsonMapper json = JsonMapper.shared();
    private final Clock clock;
    private final EntityManagerFactory entities;
    private final ApplicationEventPublisher events;

    AuditLog(JdbcClient jdbc, Clock clock, EntityManagerFactory entities, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.entities = entities;
        this.events = events;
    }

    /** Published under the log's lock, once a decision's entry has been written. */
    record DecisionWritten() {}

    /** Adds an entry to the current transaction, and throws if there is none. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void record(Actor actor, AuditEntry entry) {
        pending().entries.add(describe(actor, entry));
    }

    /** Writes the transaction's entries now, holds the log's lock until it ends, and returns the log's size. */
    long flush() {
        return pending().write();
    }

    static String format(Instant moment) {
        return MOMENT.format(moment);
    }

    private Pending pending() {
        for (TransactionSynchronization registered : TransactionSynchronizationManager.getSynchronizations()) {
            if (registered instanceof Pending pending) {
                return pending;
            }
        }
        Pending pending = new Pending();
        TransactionSynchronizationManager.registerSynchronization(pending);
        return pending;
    }

    private ObjectNode describe(Actor actor, AuditEntry entry) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("actor", actor.name());
        fields.put(
                "roles",
                actor.isSystem() ? List.of("SYSTEM") : entry.role == null ? actor.roles() : List.of(entry.role));
        fields.put("kind", entry.kind);
        fields.put("sentence", entry.sentence);
        fields.put("index", entry.index);
        fields.put("bonds", entry.bonds.isEmpty() ? null : entry.bonds);
        fields.put("link", entry.link);
        fields.put("why", entry.why == null || entry.why.isBlank() ? null : entry.why);
        fields.put("before", entry.before);
        fields.put("after", entry.after);
        fields.put("content", entry.content.isEmpty() ? null : entry.content);
        fields.put("register", entry.register);
        fields.put("decision", entry.decision ? Boolean.TRUE : null);
        fields.values().removeIf(Objects::isNull);
        return json.valueToTree(fields);
    }

    private String line(long number, ObjectNode entry) {
        ObjectNode whole = json.createObjectNode().put("seq", number).put("at", format(clock.instant()));
        // PostgreSQL cannot read JSON that holds a NUL. The first branch steps over escaped backslashes.
        return json.writeValueAsString(whole.setAll(entry)).replaceAll("(\\\\\\\\)|\\\\u0000", "$1");
    }

    private final class Pending implements TransactionSynchronization {
        private final List<ObjectNode> entries = new ArrayList<>();

        @Override
        public void beforeCommit(boolean readOnly) {
            if (!entries.isEmpty()) {
                write();
            }
        }

        long write() {
            Objects.requireNonNull(EntityManagerFactoryUtils.getTransactionalEntityManager(entities))
                    .flush();
            jdbc.sql("select lock_audit_log()").query().listOfRows();
            long size = jdbc.sql("select coalesce(max(seq), 0) from audit_entry")
                    .query(Long.class)
                    .single();
            boolean decided = entries.stream().anyMatch(entry -> entry.has("decision"));
            for (ObjectNode entry : entries) {
                size++;
                jdbc.sql("insert into audit_entry (seq, line) values (?, ?)")
                        .params(size, line(size, entry))
                        .update();
            }
            entries.clear();
            if (decided) {
                events.publishEvent(new DecisionWritten());
            }
            return size;
        }
    }
}
