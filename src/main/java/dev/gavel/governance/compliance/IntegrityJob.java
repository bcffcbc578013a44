package dev.gavel.governance.compliance;

import dev.gavel.governance.audit.Integrity;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Job;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.Progress;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** The integrity check, when someone asks for it. */
@Component
public class IntegrityJob implements Job<IntegrityJob.Request> {
    private static final String KIND = "integrity";

    private final Integrity integrity;
    private final TransactionTemplate outside;

    IntegrityJob(Integrity integrity, PlatformTransactionManager transactions) {
        this.integrity = integrity;
        this.outside = new TransactionTemplate(transactions);
        outside.setPropagationBehavior(TransactionDefinition.PROPAGATION_NOT_SUPPORTED);
    }

    public record Request() {}

    public static JobStatus submit(Jobs jobs, Actor actor) {
        return jobs.submit(actor, KIND, "Integrity check", new Request());
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<Request> payloadType() {
        return Request.class;
    }

    @Override
    public String run(Actor actor, Request request, Progress progress) {
        progress.report(10, "Checking the log and every stored record");
        // Each check needs a snapshot of its own, which the job's transaction is not.
        outside.executeWithoutResult(status -> integrity.run(actor));
        return Integrity.PAGE;
    }
}
