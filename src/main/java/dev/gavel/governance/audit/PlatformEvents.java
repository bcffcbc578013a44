package dev.gavel.governance.audit;

import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.Refusal;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Logs what the platform, which lies below the log, can only announce. */
@Component
class PlatformEvents {
    private final AuditLog log;

    PlatformEvents(AuditLog log) {
        this.log = log;
    }

    @EventListener
    @Transactional
    void refused(Refusal refusal) {
        log.record(
                refusal.actor(),
                AuditEntry.of("access.refused", "Was refused " + refusal.request() + ".")
                        .why(refusal.reason()));
    }

    @EventListener
    void failed(Jobs.Failed failed) {
        List<String> problems = failed.job().problems();
        log.record(
                failed.actor(),
                AuditEntry.of(
                                "job.failed",
                                "Asked for work that failed and changed nothing: "
                                        + failed.job().title())
                        .why(problems.stream().limit(5).collect(Collectors.joining(" "))));
    }
}
