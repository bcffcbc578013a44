package dev.gavel.governance.audit;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.IntegrityCheck;
import dev.gavel.governance.platform.Outage;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Runs every {@link IntegrityCheck}, nightly and on request. Its result is itself an entry in the log. */
@Service
public class Integrity {
    public static final String PAGE = "/audit/integrity";
    private static final Logger LOG = LoggerFactory.getLogger(Integrity.class);
    private static final int MOST_PROBLEMS_KEPT = 50;

    private final ObjectProvider<IntegrityCheck> checks;
    private final AuditLog log;
    private final AuditTrail trail;
    private final TransactionTemplate transaction;
    private final TransactionTemplate snapshot;

    Integrity(
            ObjectProvider<IntegrityCheck> checks,
            AuditLog log,
            AuditTrail trail,
            PlatformTransactionManager transactions) {
        this.checks = checks;
        this.log = log;
        this.trail = trail;
        this.transaction = new TransactionTemplate(transactions);
        this.snapshot = new TransactionTemplate(transactions);
        snapshot.setReadOnly(true);
        snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
    }

    public record Finding(String subject, List<String> problems) {}

    public record Report(long seq, Instant at, boolean passed, List<Finding> findings) {}

    /** Checks everything and logs the result. */
    public void run(Actor actor) {
        List<Finding> findings = examine();
        String failed = findings.stream()
                .filter(finding -> !finding.problems().isEmpty())
                .map(Finding::subject)
                .collect(Collectors.joining(", "));
        if (!failed.isEmpty()) {
            LOG.error("The integrity check failed: {}. See {}", failed, PAGE);
        }
        AuditEntry entry = failed.isEmpty()
                ? AuditEntry.of("integrity.passed", "Checked the log and the stored records, and found them as signed.")
                : AuditEntry.of(
                        "integrity.failed",
                        "Checked the log and the stored records, and found differences in: " + failed + ".");
        transaction.executeWithoutResult(
                status -> log.record(actor, entry.link(PAGE).after(findings)));
    }

    /** What each check finds now. Nothing is written. */
    List<Finding> examine() {
        return checks.orderedStream()
                .map(check -> new Finding(check.subject(), problems(check)))
                .toList();
    }

    public Optional<Report> latest() {
        return trail.latest(PAGE)
                .map(entry -> new Report(
                        entry.seq(),
                        entry.at(),
                        entry.kind().equals("integrity.passed"),
                        List.of(JsonMapper.shared().treeToValue(entry.after(), Finding[].class))));
    }

    boolean failing() {
        return latest().filter(report -> !report.passed()).isPresent();
    }

    private List<String> problems(IntegrityCheck check) {
        try {
            List<String> problems = new ArrayList<>(snapshot.execute(status -> check.problems()));
            if (problems.size() > MOST_PROBLEMS_KEPT) {
                List<String> rest = problems.subList(MOST_PROBLEMS_KEPT, problems.size());
                String more = "And " + rest.size() + " more.";
                rest.clear();
                problems.add(more);
            }
            return problems;
        } catch (RuntimeException e) {
            if (Outage.explains(e)) {
                throw e;
            }
            // Tampering can leave a row that no longer parses, so a check that breaks has not passed.
            LOG.error("The check of {} broke", check.subject(), e);
            return List.of(
                    e instanceof ContentStore.Altered
                            ? String.valueOf(e.getMessage())
                            : "The check could not read what it checks. The service's log has the cause.");
        }
    }
}
