package dev.gavel.governance.audit;

import dev.gavel.governance.platform.Actor;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes the log, in the transaction of the change that it describes.
 *
 * <p>Gapless numbers need one lock across all nodes. Entries therefore wait in memory until their transaction is about
 * to commit: a long import holds nobody up, and a lock that is always taken last cannot deadlock.
 */
@Component
public class AuditLog {
    private final JdbcClient jdbc;
    private final Clock clock;

    private final ApplicationEventPublisher events;

    AuditLog(JdbcClient jdbc, Clock clock, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.clock = clock;

        this.events = events;
    }

    /** Published under the log's lock, once a decision's entry has been written. */
    record DecisionWritten() {}

    /** Adds an entry to the current transaction, and throws if there is none. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void record(Actor actor, AuditEntry entry) {
        pending().entries.add(LogLines.describe(actor, entry));
    }

    /** Writes the transaction's entries now, holds the log's lock until it ends, and returns the log's size. */
    long flush() {
        return pending().write();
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

    private final class Pending implements TransactionSynchronization {
        private final List<ObjectNode> entries = new ArrayList<>();

        @Override
        public void beforeCommit(boolean readOnly) {
            if (!entries.isEmpty()) {
                write();
            }
        }

        long write() {

            boolean decided = entries.stream().anyMatch(entry -> entry.has("decision"));
            long size = LogLines.append(jdbc, clock, entries);
            entries.clear();
            if (decided) {
                events.publishEvent(new DecisionWritten());
            }
            return size;
        }
    }
}
