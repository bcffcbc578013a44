package dev.gavel.governance.compliance.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.governance.audit.AuditFilter;
import dev.gavel.governance.audit.Checkpoints;
import dev.gavel.governance.compliance.Exports;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import java.time.Clock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Each download has a console path, where a failure is a page, and an API path, where it is problem+json. */
@RestController
@RequestMapping({"/audit", "/api/v1/audit"})
@Allowed(Role.COMPLIANCE)
class AuditDownloads {
    private final Exports exports;
    private final Checkpoints checkpoints;
    private final Clock clock;

    AuditDownloads(Exports exports, Checkpoints checkpoints, Clock clock) {
        this.exports = exports;
        this.checkpoints = checkpoints;
        this.clock = clock;
    }

    @GetMapping("/export")
    ResponseEntity<Download> exportBundle(
            Actor actor,
            @RequestParam(required = false) @Nullable String index,
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to) {
        AuditFilter filter = AuditFilter.of(index, from, to);
        return Download.of(
                name(filter.equals(AuditFilter.ALL) ? ".zip" : "-partial.zip"), exports.bundle(actor, filter));
    }

    @GetMapping("/entries.csv")
    ResponseEntity<Download> downloadEntriesAsCsv(Actor actor, AuditFilter filter) {
        return Download.of(name(".csv"), exports.table(actor, filter, Exports.Format.CSV));
    }

    @GetMapping("/entries.xlsx")
    ResponseEntity<Download> downloadEntriesAsWorkbook(Actor actor, AuditFilter filter) {
        return Download.of(name(".xlsx"), exports.table(actor, filter, Exports.Format.XLSX));
    }

    @GetMapping("/content/{hash}")
    ResponseEntity<Download> downloadStoredFile(
            Actor actor, @PathVariable String hash, @RequestParam(required = false) @Nullable String name) {
        return Download.of(name == null ? hash : name, exports.content(actor, hash));
    }

    @GetMapping("/verifier-key")
    @Allowed
    ResponseEntity<Download> downloadVerifierKey() {
        return Download.of("verifier-key.txt", (checkpoints.verifierKey() + "\n").getBytes(UTF_8));
    }

    private String name(String ending) {
        return "gavel-audit-" + LocalDate.now(clock) + ending;
    }
}
