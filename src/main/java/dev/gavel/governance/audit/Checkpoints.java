package dev.gavel.governance.audit;

import dev.gavel.engine.audit.MerkleTree;
import dev.gavel.engine.audit.SigningKey;
import dev.gavel.engine.audit.Unverified;
import dev.gavel.engine.audit.VerifierKey;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Signs the log. Each checkpoint grows from the one before, whose signature is checked first, so Gavel never puts its
 * key to a history that differs from one that it has signed and still holds.
 */
@Component
public class Checkpoints {
    private final JdbcClient jdbc;
    private final AuditLog log;
    private final AuditTrail trail;
    private final Clock clock;
    private final SigningKey key;
    private final ApplicationEventPublisher events;

    Checkpoints(
            JdbcClient jdbc,
            AuditLog log,
            AuditTrail trail,
            Clock clock,
            SigningKey key,
            ApplicationEventPublisher events) {
        this.events = events;
        this.jdbc = jdbc;
        this.log = log;
        this.trail = trail;
        this.clock = clock;
        this.key = key;
    }

    /** A stored checkpoint: its signed note, and the number of entries that it covers. */
    public record Signed(long size, String note, Instant signedAt) {}

    public VerifierKey verifierKey() {
        return key.verifier();
    }

    /**
     * Returns a signed note that covers the whole log, with what this transaction has recorded so far. Call it last:
     * it holds the log's lock until the transaction ends. The note must not leave Gavel before that commit.
     */
    @Transactional
    public String sign() {
        long size = log.flush();
        MerkleTree tree = jdbc.sql("select * from audit_checkpoint order by size desc limit 1")
                .query((row, n) -> resume(row))
                .optional()
                .orElseGet(MerkleTree::new);
        trail.lines(AuditFilter.ALL, tree.size(), size, line -> tree.append(line.leaf()));
        if (tree.size() != size) {
            throw new Unverified("Entries are missing from the audit log, so Gavel will not sign it.");
        }
        String note = key.sign(tree);
        jdbc.sql("insert into audit_checkpoint values (?, ?, ?, ?) on conflict do nothing")
                .params(size, note, tree.frontier(), Sql.at(clock.instant()))
                .update();
        events.publishEvent(new Signed(size, note, clock.instant()));
        return note;
    }

    public Optional<Signed> latest() {
        return jdbc.sql("select * from audit_checkpoint order by size desc limit 1")
                .query(Checkpoints::read)
                .optional();
    }

    /** The first checkpoint that covers an entry. */
    public Optional<Signed> covering(long seq) {
        return jdbc.sql("select * from audit_checkpoint where size >= ? order by size limit 1")
                .param(seq)
                .query(Checkpoints::read)
                .optional();
    }

    /** Every checkpoint, oldest first. */
    public List<Signed> all() {
        return jdbc.sql("select * from audit_checkpoint order by size")
                .query(Checkpoints::read)
                .list();
    }

    @EventListener(AuditLog.DecisionWritten.class)
    void signDecision() {
        sign();
    }

    private MerkleTree resume(ResultSet row) throws SQLException {
        MerkleTree tree = MerkleTree.resume(row.getLong("size"), row.getBytes("frontier"));
        if (!key.verifier().open(row.getString("note")).describes(tree)) {
            throw new Unverified("The tree stored with the last checkpoint is not the one that was signed.");
        }
        return tree;
    }

    private static Signed read(ResultSet row, int n) throws SQLException {
        return new Signed(row.getLong("size"), row.getString("note"), Sql.instant(row, "signed_at"));
    }
}
