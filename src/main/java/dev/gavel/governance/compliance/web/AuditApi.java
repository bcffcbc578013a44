package dev.gavel.governance.compliance.web;

import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.governance.audit.AuditFilter;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.audit.Checkpoints;
import dev.gavel.governance.audit.Integrity;
import dev.gavel.governance.compliance.IntegrityJob;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/audit")
@Allowed(Role.COMPLIANCE)
class AuditApi {
    private final AuditTrail trail;
    private final Checkpoints checkpoints;
    private final Integrity integrity;
    private final Jobs jobs;

    AuditApi(AuditTrail trail, Checkpoints checkpoints, Integrity integrity, Jobs jobs) {
        this.trail = trail;
        this.checkpoints = checkpoints;
        this.integrity = integrity;
        this.jobs = jobs;
    }

    @GetMapping("/entries")
    Paged<LoggedEntry> searchEntries(AuditFilter filter, Paging paging) {
        return trail.search(filter, paging);
    }

    @GetMapping("/entries/{seq}")
    LoggedEntry getEntry(@PathVariable long seq) {
        return trail.entry(seq);
    }

    @GetMapping("/checkpoints")
    Paged<Checkpoints.Signed> listCheckpoints(Paging paging) {
        return paging.slice(checkpoints.all());
    }

    @GetMapping("/integrity")
    Integrity.Report getLastIntegrityCheck() {
        return integrity.latest().orElseThrow(() -> new NotFound("The integrity check has not run yet."));
    }

    @PostMapping("/integrity")
    @ResponseStatus(HttpStatus.ACCEPTED)
    JobStatus checkIntegrity(Actor actor) {
        return IntegrityJob.submit(jobs, actor);
    }
}
