package dev.gavel.governance.studio.web;

import static dev.gavel.governance.studio.web.DraftPages.done;

import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.HitPolicy;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import dev.gavel.governance.studio.Drafts;
import dev.gavel.governance.studio.RuleFiles;
import dev.gavel.governance.studio.TableEdits;
import dev.gavel.governance.studio.TextEdits;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A draft's files, to read and to change. */
@Controller
@RequestMapping("/drafts/{id}/rules")
@Allowed(Role.AUTHOR)
class EditorPages {
    private final Drafts drafts;
    private final TableEdits tables;
    private final TextEdits texts;
    private final FileViews files;

    EditorPages(Drafts drafts, TableEdits tables, TextEdits texts, FileViews files) {
        this.drafts = drafts;
        this.tables = tables;
        this.texts = texts;
        this.files = files;
    }

    @GetMapping
    @Allowed({Role.AUTHOR, Role.MEMBER, Role.COMPLIANCE, Role.ADMINISTRATOR})
    String rules(Actor actor, @PathVariable long id, Model model) {
        DraftPages.shelve(actor, drafts.open(id), model);
        return "studio/rules";
    }

    @GetMapping("/file")
    @Allowed({Role.AUTHOR, Role.MEMBER, Role.COMPLIANCE, Role.ADMINISTRATOR})
    String file(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam(required = false) @Nullable String index,
            Model model) {
        return files.show(actor, DraftPages.shelve(actor, drafts.open(id), model), path, index, model);
    }

    @GetMapping("/download")
    @Allowed({Role.AUTHOR, Role.MEMBER, Role.COMPLIANCE, Role.ADMINISTRATOR})
    ResponseEntity<Download> download(
            @PathVariable long id, @RequestParam String path, @RequestParam(defaultValue = "") String format) {
        return FileViews.download(drafts.open(id).rules(), path, format);
    }

    /** The script fetches the rows, and draws them in the grid that this page brings. */
    @GetMapping("/table")
    String editor(
            Actor actor, @PathVariable long id, @RequestParam String path, @RequestParam String name, Model model) {
        Shelf shelf = DraftPages.shelve(actor, drafts.open(id), model);
        if (!shelf.editable()) {
            return "redirect:" + shelf.file(path);
        }
        Table table = RuleFiles.table(shelf.rules(), path, name);
        model.addAttribute("path", path).addAttribute("table", table).addAttribute("policies", HitPolicy.values());
        model.addAttribute("grid", Grids.of(table.withRows(List.of())));
        return "studio/editor";
    }

    @PostMapping("/new-table")
    String addTable(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam(defaultValue = "") String name) {
        Table table = tables.add(actor, id, path, name);
        return "redirect:" + shelf(id).editor(path, table.name());
    }

    @PostMapping("/delete-table")
    String deleteTable(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam String name,
            @RequestParam String seen,
            RedirectAttributes redirect) {
        tables.delete(actor, id, path, name, seen);
        return done(shelf(id).file(path), "Deleted the table " + name + ".", redirect);
    }

    @PostMapping("/upload")
    String upload(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam(defaultValue = "") String seen,
            @RequestParam(required = false) @Nullable MultipartFile file,
            RedirectAttributes redirect)
            throws IOException {
        String before = shelf(id).fingerprint(path);
        Uploads.into(tables, actor, id, path, seen, file);
        Shelf after = shelf(id);
        return done(
                after.file(path),
                before.equals(after.fingerprint(path))
                        ? "The file changes nothing."
                        : "Uploaded. The overview shows what changed.",
                redirect);
    }

    @PostMapping("/restore")
    String restore(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam String seen,
            RedirectAttributes redirect) {
        tables.restore(actor, id, path, seen);
        return done(shelf(id).root(), "Undid the changes to " + path + ".", redirect);
    }

    @PostMapping("/text")
    String saveText(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam(defaultValue = "") String text,
            @RequestParam(defaultValue = "") String seen,
            RedirectAttributes redirect) {
        texts.save(actor, id, path, text, seen);
        return done(shelf(id).file(path), "Saved.", redirect);
    }

    @PostMapping("/scenario")
    String saveScenario(
            Actor actor,
            @PathVariable long id,
            @RequestParam String path,
            @RequestParam(defaultValue = "") String scenario,
            @RequestParam(defaultValue = "") String seen,
            RedirectAttributes redirect) {
        texts.saveScenario(actor, id, path, scenario, seen);
        return done(shelf(id).file(path), "Saved, and run again.", redirect);
    }

    @PostMapping("/bond-scenario")
    String addBond(
            Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String index,
            @RequestParam(defaultValue = "") String bond,
            RedirectAttributes redirect) {
        String path = texts.addBond(actor, id, index, bond);
        return done(
                shelf(id).file(path),
                "The bond is now a scenario, which expects the verdict that this draft gives it.",
                redirect);
    }

    @GetMapping("/new-index")
    String newIndex(Actor actor, @PathVariable long id, Model model) {
        Shelf shelf = DraftPages.shelve(actor, drafts.open(id), model);
        model.addAttribute("form", IndexForm.of(shelf.rules(), "")).addAttribute("path", "");
        return "studio/index-form";
    }

    @PostMapping("/index")
    String saveIndex(
            Actor actor,
            @PathVariable long id,
            @RequestParam MultiValueMap<String, String> sent,
            RedirectAttributes redirect) {
        Shelf shelf = shelf(id);
        String seen = Objects.requireNonNullElse(sent.getFirst("seen"), "");
        String code = Objects.requireNonNullElse(sent.getFirst("code"), "").strip();
        String path = Rulebook.pathOf(code);
        String old = seen.isEmpty() ? "" : RuleFiles.text(shelf.rules(), path);
        texts.save(actor, id, path, IndexForm.of(shelf.rules(), path).applied(path, old, sent), seen);
        return done(shelf.file(path), "Saved.", redirect);
    }

    private Shelf shelf(long id) {
        var work = drafts.open(id);
        return new Shelf(work.rules(), work, null, true);
    }
}
