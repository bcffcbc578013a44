package dev.gavel.governance.studio.web;

import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import dev.gavel.governance.studio.Drafts;
import dev.gavel.governance.studio.RuleFiles;
import dev.gavel.governance.studio.TableEdits;
import dev.gavel.governance.studio.TextEdits;
import dev.gavel.governance.studio.web.DraftsApi.DraftDetail;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** A change sends {@code seen}, the fingerprint of what it replaces, and gets 409 if someone else was first. */
@RestController
@RequestMapping("/api/v1/drafts/{id}")
@Allowed(Role.AUTHOR)
class EditorApi {
    private final Drafts drafts;
    private final TableEdits tables;
    private final TextEdits texts;

    EditorApi(Drafts drafts, TableEdits tables, TextEdits texts) {
        this.drafts = drafts;
        this.tables = tables;
        this.texts = texts;
    }

    record StoredTable(Table table, String fingerprint, List<Suggestion> inputs) {
        static StoredTable of(Rulebook rules, String path, String name) {
            Table table = RuleFiles.table(rules, path, name);
            return new StoredTable(
                    table, table.fingerprint(), Suggestion.forTable(RuleFiles.tables(rules, path), name));
        }
    }

    record FileText(@Nullable String text) {}

    record RealBond(@Nullable String index, @Nullable String bond) {}

    @GetMapping("/table")
    StoredTable getDraftTable(@PathVariable long id, @RequestParam String path, @RequestParam String name) {
        return StoredTable.of(drafts.open(id).rules(), path, name);
    }

    @PutMapping("/table")
    StoredTable saveDraftTable(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam(defaultValue = "") String seen,
            @RequestBody Table table) {
        Table saved = tables.save(actor, id, path, table, seen);
        return new StoredTable(saved, saved.fingerprint(), List.of());
    }

    @DeleteMapping("/table")
    DraftDetail deleteDraftTable(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam String name,
            @RequestParam String seen) {
        tables.delete(actor, id, path, name, seen);
        return DraftDetail.of(drafts.open(id));
    }

    @PostMapping("/table/check")
    List<Finding> checkUnsavedTable(@PathVariable long id, @RequestParam String path, @RequestBody Table table) {
        return tables.check(id, path, table);
    }

    @GetMapping("/download")
    ResponseEntity<Download> downloadDraftFile(
            @PathVariable long id, @RequestParam String path, @RequestParam(defaultValue = "") String format) {
        return FileViews.download(drafts.open(id).rules(), path, format);
    }

    @PostMapping("/upload")
    DraftDetail uploadWorkbookOrDmn(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam(defaultValue = "") String seen,
            @RequestParam(required = false) @Nullable MultipartFile file)
            throws IOException {
        return DraftDetail.of(Uploads.into(tables, actor, id, path, seen, file));
    }

    @PutMapping("/text")
    DraftDetail saveDefinitionOrScenarios(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam(defaultValue = "") String seen,
            @RequestBody FileText body) {
        return DraftDetail.of(texts.save(actor, id, path, body.text(), seen));
    }

    @PostMapping("/restore")
    DraftDetail undoChangesToAFile(
            Actor actor, @PathVariable long id, @RequestParam String path, @RequestParam String seen) {
        tables.restore(actor, id, path, seen);
        return DraftDetail.of(drafts.open(id));
    }

    @PostMapping("/bond-scenario")
    DraftDetail turnABondIntoAScenario(Actor actor, @PathVariable long id, @RequestBody RealBond real) {
        texts.addBond(actor, id, real.index(), real.bond());
        return DraftDetail.of(drafts.open(id));
    }
}
