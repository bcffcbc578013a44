package dev.gavel.governance.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.Sha256;
import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.IllegalTransactionStateException;

class AuditLogTest extends ServiceTest {
    @Autowired
    private AuditLog log;

    @Autowired
    private AuditTrail trail;

    @Autowired
    private Checkpoints checkpoints;

    @Autowired
    private ContentStore store;

    @Autowired
    private LogCheck logCheck;

    @Autowired
    private ContentCheck contentCheck;

    private final String subject = "/" + unique("subject");

    @Test
    void anEntryKeepsWhoWhatWhyBeforeAndAfter() {
        Actor chair = Actor.of("chair", Role.CHAIR, Role.ANALYST);
        String hash = store.put(subject.getBytes(UTF_8));
        inTransaction(() -> log.record(
                chair,
                entry().as(Role.CHAIR)
                        .index("USD-IG")
                        .bond("XS1")
                        .why("Line one\nNUL\0 \\u0000 😀")
                        .before(Map.of("par", new BigDecimal("12345678901234567890.12")))
                        .after("none")
                        .content("file", hash)));

        LoggedEntry logged = trail.about(subject).get(0);
        assertThat(List.of(logged.actor(), logged.index(), logged.why()))
                .containsExactly("chair", "USD-IG", "Line one\nNUL \\u0000 😀");
        assertThat(logged.roles()).containsExactly("CHAIR");
        assertThat(logged.before().path("par").decimalValue()).isEqualTo("12345678901234567890.12");
        assertThat(logged.content()).containsEntry("file", hash);
    }

    @Test
    void anEntryNeedsATransactionAndSharesItsFate() {
        assertThatThrownBy(() -> log.record(Actor.SYSTEM, entry()))
                .isInstanceOf(IllegalTransactionStateException.class);
        assertThatThrownBy(() -> inTransaction(() -> {
                    log.record(Actor.SYSTEM, entry());
                    checkpoints.sign();
                    throw new Conflict("No.");
                }))
                .isInstanceOf(Conflict.class);
        assertThat(trail.about(subject)).isEmpty();
    }

    @Test
    void aChangeWhoseEntryCannotBeWrittenDoesNotCommit() {
        assertThatThrownBy(() -> inTransaction(() -> {
                    store.put(subject.getBytes(UTF_8));
                    log.record(Actor.SYSTEM, entry().content("file", "0".repeat(64)));
                }))
                .hasMessageContaining("not in the content store");
        assertThat(store.contains(Sha256.of(subject.getBytes(UTF_8)))).isFalse();
    }

    @Test
    void racingWritersAndRollbacksLeaveNoGap() {
        ExecutorService writers = Executors.newFixedThreadPool(8);
        List<CompletableFuture<Boolean>> writes = IntStream.range(0, 60)
                .mapToObj(n -> CompletableFuture.runAsync(
                                () -> inTransaction(() -> {
                                    log.record(Actor.SYSTEM, n % 5 == 0 ? entry().decision() : entry());
                                    if (n % 3 == 0) {
                                        log.flush();
                                        throw new Conflict("No.");
                                    }
                                }),
                                writers)
                        .handle((nothing, failure) -> failure == null))
                .toList();
        assertThat(writes).filteredOn(CompletableFuture::join).hasSize(40);
        writers.shutdown();

        assertThat(trail.about(subject)).hasSize(40);
        assertThat(jdbc.sql("select count(*) = max(seq) from audit_entry")
                        .query(Boolean.class)
                        .single())
                .isTrue();
        assertThat(logCheck.problems()).isEmpty();
    }

    @Test
    void theDatabaseItselfRefusesChangesAndGaps() {
        decide();
        for (String table : List.of("audit_entry", "audit_checkpoint", "content_chunk")) {
            assertThatThrownBy(() -> jdbc.sql("delete from " + table).update()).hasMessageContaining("append-only");
            assertThatThrownBy(() -> jdbc.sql("truncate " + table).update()).hasMessageContaining("append-only");
        }
        assertThatThrownBy(() -> jdbc.sql("update audit_entry set line = '{}'").update())
                .hasMessageContaining("append-only");
        assertThatThrownBy(() -> jdbc.sql("insert into audit_entry select max(seq) + 2, '{}' from audit_entry")
                        .update())
                .hasMessageContaining("does not follow");
    }

    @Test
    void aDecisionIsSignedInItsOwnTransaction() {
        long seq = decide();
        assertThat(checkpoints
                        .verifierKey()
                        .open(checkpoints.covering(seq).orElseThrow().note())
                        .size())
                .isEqualTo(seq);
    }

    @Test
    void theCheckFindsAnEntryThatWasEditedOrRemovedBehindTheTriggers() {
        long seq = decide();
        decide();
        tampering(() -> {
            jdbc.sql("update audit_entry set line = replace(line, 'Decided', 'Refused') where seq = ?")
                    .param(seq)
                    .update();
            assertThat(logCheck.problems())
                    .singleElement()
                    .asString()
                    .contains("to " + seq + " is not as it was signed");
            jdbc.sql("delete from audit_entry where seq = ?").param(seq).update();
            assertThat(logCheck.problems()).containsExactly("Entry " + seq + " is missing.");
        });
    }

    @Test
    void theCopyInTheHomeShowsATailThatWasCutWithItsCheckpoints() {
        long seq = decide();
        tampering(() -> {
            jdbc.sql("delete from audit_entry where seq >= ?").param(seq).update();
            jdbc.sql("delete from audit_checkpoint where size >= ?").param(seq).update();
            assertThat(logCheck.problems()).singleElement().asString().contains("kept in the home");
        });
    }

    @Test
    void gavelDoesNotSignOnFromAForgedTree() {
        long seq = decide();
        tampering(() -> {
            jdbc.sql(
                            "update audit_checkpoint set frontier = set_byte(frontier, 0, get_byte(frontier, 0) # 1) where size >= ?")
                    .param(seq)
                    .update();
            assertThatThrownBy(checkpoints::sign).hasMessageContaining("not the one that was signed");
        });
    }

    @Test
    void storedContentThatWasAlteredIsFoundAndNeverRead() {
        byte[] large = new byte[2_500_000];
        new Random(1).nextBytes(large);
        String hash = store.put(new ByteArrayInputStream(large));
        inTransaction(() -> log.record(Actor.SYSTEM, entry().content("file", hash)));
        assertThat(Arrays.equals(store.bytes(hash), large)).isTrue();
        tampering(() -> {
            jdbc.sql(
                            "update content_chunk set bytes = set_byte(bytes, 9, get_byte(bytes, 9) # 1) where hash = ? and n = 1")
                    .param(hash)
                    .update();
            assertThatThrownBy(() -> store.bytes(hash)).isInstanceOf(ContentStore.Altered.class);
            assertThat(contentCheck.problems()).singleElement().asString().contains(hash, "no longer");
            jdbc.sql("delete from content where hash = ?").param(hash).update();
            assertThat(contentCheck.problems()).singleElement().asString().contains(hash, "is missing");
        });
    }

    private long decide() {
        inTransaction(() -> log.record(Actor.SYSTEM, entry().decision()));
        return trail.latest(subject).orElseThrow().seq();
    }

    private AuditEntry entry() {
        return AuditEntry.of("test.decided", "Decided.").link(subject);
    }
}
