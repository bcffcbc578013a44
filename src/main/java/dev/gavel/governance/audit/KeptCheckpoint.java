package dev.gavel.governance.audit;

import dev.gavel.governance.platform.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/** A copy of the newest checkpoint in the home. Someone who cuts the log in the database cannot take it back. */
@Component
class KeptCheckpoint {
    private static final Logger LOG = LoggerFactory.getLogger(KeptCheckpoint.class);

    private final Home home;
    private final JdbcClient jdbc;

    KeptCheckpoint(Home home, JdbcClient jdbc) {
        this.home = home;
        this.jdbc = jdbc;
    }

    Optional<String> note() {
        try {
            return Files.exists(home.lastCheckpoint())
                    ? Optional.of(Files.readString(home.lastCheckpoint()))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A copy that the database no longer holds is evidence, so it stays. */
    @TransactionalEventListener
    synchronized void keep(Checkpoints.Signed signed) {
        try {
            if (note().map(old -> precedes(old, signed)).orElse(true)) {
                Home.writeSecret(home.lastCheckpoint(), signed.note());
            }
        } catch (IOException | RuntimeException e) {
            LOG.warn("Could not keep a copy of the checkpoint in {}", home.lastCheckpoint(), e);
        }
    }

    private boolean precedes(String old, Checkpoints.Signed signed) {
        return jdbc.sql("select exists (select from audit_checkpoint where note = ? and size < ?)")
                .params(old, signed.size())
                .query(Boolean.class)
                .single();
    }
}
