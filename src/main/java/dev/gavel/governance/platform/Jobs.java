package dev.gavel.governance.platform;

import dev.gavel.engine.BadInput;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Background work with progress. A job runs once, on any node, and only if the transaction that asked commits. */
@Component
public class Jobs {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final ObjectProvider<Job<?>> kinds;
    private final ApplicationEventPublisher events;
    private final TransactionTemplate transaction;
    private final TransactionTemplate apart;

    Jobs(
            JdbcClient jdbc,
            JsonMapper json,
            ObjectProvider<Job<?>> kinds,
            ApplicationEventPublisher events,
            PlatformTransactionManager transactions) {
        this.jdbc = jdbc;
        this.json = json;
        this.kinds = kinds;
        this.events = events;
        this.transaction = new TransactionTemplate(transactions);
        this.apart = new TransactionTemplate(transactions);
        apart.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
    }

    record Submitted(UUID id) {}

    /** Published in the transaction that marks a job as failed, after its work has been rolled back. */
    public record Failed(Actor actor, JobStatus job) {}

    private record Request(Actor actor, String kind, String payload) {}

    /** Asks for work. Send the user to the status's {@link JobStatus#page}, or return the status from the API. */
    public JobStatus submit(Actor actor, String kind, String title, Object payload) {
        UUID id = UUID.randomUUID();
        String[] roles = actor.roles().stream().map(Role::name).toArray(String[]::new);
        String stored = json.writeValueAsString(job(kind).payloadType().cast(payload));
        transaction.executeWithoutResult(status -> {
            jdbc.sql("insert into job (id, kind, title, actor, roles, payload) values (?, ?, ?, ?, ?, ?)")
                    .params(id, kind, title, actor.name(), roles, stored)
                    .update();
            events.publishEvent(new Submitted(id));
        });
        return new JobStatus(id, title, actor.name(), JobStatus.State.WAITING, 0, "", null, List.of());
    }

    /** A job's status, which only the person who asked for it may see. */
    public JobStatus status(Actor actor, UUID id) {
        return jdbc.sql("select * from job where id = ? and (actor = ? or ?)")
                .params(id, actor.name(), actor.isSystem())
                .query(Jobs::read)
                .optional()
                .orElseThrow(() -> new NotFound("You have no such job."));
    }

    /** Waits for a job to finish, running it on this thread if nobody has started it. Call it outside a transaction. */
    public JobStatus await(UUID id) {
        try {
            apart.executeWithoutResult(status -> attempt(id));
        } catch (BadInput e) {
            fail(id, e.problems());
        } catch (Conflict | Refused | NotFound e) {
            fail(id, List.of(String.valueOf(e.getMessage())));
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            // The scheduler interrupts the jobs that are still running when the service stops.
            if (Outage.explains(e) || Thread.currentThread().isInterrupted()) {
                throw e; // No fault of the job, which is tried again.
            }
            LOG.error("Job {} failed", id, e);
            fail(
                    id,
                    List.of("Gavel failed, and nothing was changed. The service's log has the cause under " + id
                            + "."));
        }
        return status(Actor.SYSTEM, id);
    }

    private void attempt(UUID id) {
        lock(id);
        if (status(Actor.SYSTEM, id).finished()) {
            return;
        }
        Progress progress = (percent, step) -> apart.executeWithoutResult(status -> jdbc.sql(
                        "update job set state = 'RUNNING', percent = ?, step = ? where id = ?")
                .params(Math.max(0, Math.min(100, percent)), step, id)
                .update());
        progress.report(0, "Starting");
        Request request = request(id);
        String link = run(job(request.kind()), request, progress);
        jdbc.sql("update job set state = 'DONE', percent = 100, step = '', link = ? where id = ?")
                .params(link, id)
                .update();
    }

    private <T> String run(Job<T> job, Request request, Progress progress) {
        return job.run(request.actor(), json.readValue(request.payload(), job.payloadType()), progress);
    }

    private void fail(UUID id, List<String> problems) {
        String[] sentences =
                problems.stream().map(text -> text.replace('\0', ' ')).toArray(String[]::new);
        apart.executeWithoutResult(status -> {
            lock(id);
            int failed = jdbc.sql(
                            "update job set state = 'FAILED', problems = ? where id = ? and state in ('WAITING', 'RUNNING')")
                    .params(sentences, id)
                    .update();
            if (failed == 1) {
                events.publishEvent(new Failed(request(id).actor(), status(Actor.SYSTEM, id)));
            }
        });
    }

    // Not a row lock, because progress is written to the row from another connection.
    private void lock(UUID id) {
        Sql.lock(jdbc, "job", id.toString());
    }

    private Job<?> job(String kind) {
        return kinds.stream()
                .filter(job -> job.kind().equals(kind))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No job is of the kind " + kind));
    }

    private Request request(UUID id) {
        return jdbc.sql("select * from job where id = ?")
                .param(id)
                .query((row, n) -> {
                    Role[] roles =
                            Sql.texts(row, "roles").stream().map(Role::valueOf).toArray(Role[]::new);
                    return new Request(
                            Actor.of(row.getString("actor"), roles), row.getString("kind"), row.getString("payload"));
                })
                .single();
    }

    private static JobStatus read(ResultSet row, int n) throws SQLException {
        return new JobStatus(
                row.getObject("id", UUID.class),
                row.getString("title"),
                row.getString("actor"),
                JobStatus.State.valueOf(row.getString("state")),
                row.getInt("percent"),
                row.getString("step"),
                row.getString("link"),
                Sql.texts(row, "problems"));
    }
}
