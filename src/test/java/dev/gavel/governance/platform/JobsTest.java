package dev.gavel.governance.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.compliance.IntegrityJob;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.PlatformTransactionManager;
import tools.jackson.databind.json.JsonMapper;

class JobsTest extends ServiceTest {
    @Autowired
    private Settings settings;

    @Autowired
    private PlatformTransactionManager transactions;

    private final String key = unique("job");
    private final AtomicInteger runs = new AtomicInteger();

    @Test
    void aJobThatManyThreadsTakeUpRunsOnce() {
        Jobs own = jobsThat(progress -> progress.report(50, "Half"));
        UUID id = own.submit(Actor.SYSTEM, "test", "Test", "payload").id();
        List<CompletableFuture<JobStatus>> takers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> own.await(id), work -> new Thread(work).start()))
                .limit(5)
                .toList();
        assertThat(takers).extracting(taker -> taker.join().link()).containsOnly("/result");
        assertThat(runs).hasValue(1);
        assertThat(settings.get(key)).contains("payload");
    }

    @Test
    void aJobThatFailsChangesNothingAndSaysWhyToItsOwnerOnly() {
        Actor analyst = account(Role.ANALYST);
        Jobs own = jobsThat(progress -> {
            throw new BadInput(List.of("Line 2 is <wrong>.", "So is line 3."));
        });
        JobStatus failed =
                own.await(own.submit(analyst, "test", "Test", "payload").id());
        assertThat(failed.problems()).containsExactly("Line 2 is <wrong>.", "So is line 3.");
        assertThat(settings.get(key)).isEmpty();
        assertThat(as(analyst).get(failed.page()).text()).contains("Line 2 is &lt;wrong&gt;.");
        as(account(Role.ANALYST)).get(failed.page()).expect(404);
    }

    @Test
    void aJobThatLosesTheDatabaseIsTriedAgain() {
        Jobs own = jobsThat(progress -> {
            if (runs.get() == 1) {
                throw new DataAccessResourceFailureException(
                        "Gone", new SQLException("Terminating connection", "57P01"));
            }
        });
        UUID id = own.submit(Actor.SYSTEM, "test", "Test", "payload").id();
        assertThatThrownBy(() -> own.await(id)).hasMessage("Gone");
        assertThat(settings.get(key)).isEmpty();
        assertThat(own.await(id).state()).isEqualTo(JobStatus.State.DONE);
    }

    @Test
    void aJobThatIsInterruptedByAShutdownIsTriedAgain() {
        Jobs own = jobsThat(progress -> {
            if (runs.get() == 1) {
                Thread.currentThread().interrupt();
                throw new UncheckedIOException(new ClosedByInterruptException());
            }
        });
        UUID id = own.submit(Actor.SYSTEM, "test", "Test", "payload").id();

        Throwable first = catchThrowable(() -> own.await(id));
        Thread.interrupted();

        assertThat(first).isInstanceOf(UncheckedIOException.class);
        assertThat(own.await(id).state()).isEqualTo(JobStatus.State.DONE);
    }

    @Test
    void aJobThatOverflowsTheStackFailsInsteadOfRepeatingForEver() {
        Jobs own = jobsThat(progress -> {
            throw new StackOverflowError();
        });
        UUID id = own.submit(Actor.SYSTEM, "test", "Test", "payload").id();

        assertThat(own.await(id).state()).isEqualTo(JobStatus.State.FAILED);
    }

    @Test
    void aJobAskedForInATransactionThatRollsBackIsNeverQueued() {
        AtomicReference<UUID> id = new AtomicReference<>();
        assertThatThrownBy(() -> inTransaction(() -> {
                    id.set(IntegrityJob.submit(jobs, Actor.SYSTEM).id());
                    assertThat(queued(id.get())).isOne();
                    throw new Conflict("No.");
                }))
                .isInstanceOf(Conflict.class);
        assertThat(queued(id.get())).isZero();
    }

    private long queued(UUID id) {
        return jdbc.sql("select count(*) from scheduled_tasks where task_instance = ?")
                .param(id.toString())
                .query(Long.class)
                .single();
    }

    /** Jobs of one kind, which writes a setting and then does the work. No scheduler hears of them. */
    private Jobs jobsThat(Consumer<Progress> work) {
        Job<String> job = new Job<>() {
            @Override
            public String kind() {
                return "test";
            }

            @Override
            public Class<String> payloadType() {
                return String.class;
            }

            @Override
            public String run(Actor actor, String payload, Progress progress) {
                runs.incrementAndGet();
                settings.set(key, payload);
                work.accept(progress);
                return "/result";
            }
        };
        ObjectProvider<Job<?>> kinds = new StaticListableBeanFactory(Map.of("job", job))
                .getBeanProvider(org.springframework.core.ResolvableType.forClass(Job.class));
        return new Jobs(jdbc, JsonMapper.shared(), kinds, event -> {}, transactions);
    }
}
