package dev.gavel.governance.imports.web;

import static java.util.Objects.requireNonNullElse;

import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.intake.Mapping;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.governance.imports.Choices;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.imports.Import;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.SetAside;
import dev.gavel.governance.imports.SingleFacts;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Imports")
@Allowed(Role.ANALYST)
class ImportsApi {
    record FileChoices(
            @Nullable String kind,
            @Nullable Mapping mapping,
            @Nullable String source,
            boolean leftOut) {}

    record ImportAcceptance(
            int revision, boolean acceptGoodRows, @Nullable String reason) {}

    record ImportReason(@Nullable String reason) {}

    /** The row's keys are columns of the kind's clean file. */
    record SingleFact(
            @Nullable String kind,
            @Nullable Map<String, String> row,
            @Nullable String reason,
            boolean acceptWarnings) {}

    private final Imports imports;
    private final SingleFacts singleFacts;
    private final Facts facts;
    private final Transfers transfers;

    ImportsApi(Imports imports, SingleFacts singleFacts, Facts facts, Transfers transfers) {
        this.imports = imports;
        this.singleFacts = singleFacts;
        this.facts = facts;
        this.transfers = transfers;
    }

    @GetMapping("/imports")
    @Allowed({Role.ANALYST, Role.COMPLIANCE})
    Paged<Import> listImports(
            Actor actor, @RequestParam(required = false) Import.@Nullable State state, Paging paging) {
        return imports.list(actor, state, paging);
    }

    @PostMapping(path = "/imports", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Send files or a zip as a draft, which its job then reads")
    Import sendImport(
            Actor actor,
            @RequestParam(required = false) @Nullable List<MultipartFile> file,
            @RequestParam(defaultValue = "") String source,
            @RequestParam(defaultValue = "") String kind) {
        return imports.send(actor, transfers.uploads(file), transfers.choices(source, kind));
    }

    @GetMapping("/imports/{id}")
    @Allowed({Role.ANALYST, Role.COMPLIANCE})
    @Operation(summary = "An import, with how each file was read and what it changes")
    Import getImport(Actor actor, @PathVariable long id) {
        return imports.get(actor, id);
    }

    @PutMapping("/imports/{id}/files/{fileId}")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Read a draft's file again, as a named source or under a kind and a mapping; or leave it out")
    Import chooseReading(Actor actor, @PathVariable long id, @PathVariable int fileId, @RequestBody FileChoices body) {
        String kind = requireNonNullElse(
                body.kind(), imports.get(actor, id).file(fileId).kind());
        Choices base = transfers.choices(text(body.source()), kind);
        Mapping mapping = requireNonNullElse(body.mapping(), base.mapping());
        return imports.choose(actor, id, fileId, new Choices(base.kind(), mapping, base.source(), body.leftOut()));
    }

    @GetMapping("/imports/{id}/files/{fileId}/set-aside")
    @Allowed({Role.ANALYST, Role.COMPLIANCE})
    Paged<SetAside> listLinesSetAside(Actor actor, @PathVariable long id, @PathVariable int fileId, Paging paging) {
        return imports.setAside(imports.get(actor, id).file(fileId), false, paging);
    }

    @GetMapping("/imports/{id}/files/{fileId}/download/{form}")
    @Allowed({Role.ANALYST, Role.COMPLIANCE})
    @Operation(summary = "Download a file's original, clean, set-aside or changes")
    ResponseEntity<Download> downloadImportFile(
            Actor actor, @PathVariable long id, @PathVariable int fileId, @PathVariable String form) {
        return transfers.download(imports.get(actor, id).file(fileId), form);
    }

    @PostMapping("/imports/{id}/record")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Import recordImport(Actor actor, @PathVariable long id, @RequestBody ImportAcceptance body) {
        return imports.record(actor, id, body.revision(), body.acceptGoodRows(), text(body.reason()));
    }

    @PostMapping("/imports/{id}/discard")
    Import discardImport(Actor actor, @PathVariable long id, @RequestBody ImportReason body) {
        return imports.discard(actor, id, text(body.reason()));
    }

    @PostMapping("/imports/{id}/withdraw")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Import withdrawImport(Actor actor, @PathVariable long id, @RequestBody ImportReason body) {
        return imports.withdraw(actor, id, text(body.reason()));
    }

    @PostMapping("/facts")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Enter or correct one fact. With a warning that is not accepted, it stays a draft")
    Import enterFact(Actor actor, @RequestBody SingleFact body) {
        FileKind kind = Choices.kindNamed(text(body.kind()));
        Map<String, String> row = requireNonNullElse(body.row(), Map.of());
        return body.acceptWarnings()
                ? singleFacts.enter(actor, kind, row, text(body.reason()))
                : singleFacts.offer(actor, kind, row, Map.of(), text(body.reason()));
    }

    @GetMapping("/facts/files")
    @Allowed({Role.ANALYST, Role.COMPLIANCE})
    @Operation(summary = "The clean files that stand, now or at a moment, in the order of recording")
    Paged<Input> listStandingFiles(@RequestParam(required = false) @Nullable Instant knownAt, Paging paging) {
        return paging.slice(knownAt == null ? facts.current() : facts.knownAt(knownAt));
    }

    private static String text(@Nullable String given) {
        return requireNonNullElse(given, "");
    }
}
