package dev.gavel.governance.imports.web;

import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.imports.Choices;
import dev.gavel.governance.imports.Import;
import dev.gavel.governance.imports.ImportFile;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.SetAside;
import dev.gavel.governance.imports.Sources;
import dev.gavel.governance.imports.Topic;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/imports")
@Allowed(Role.ANALYST)
class ImportPages {
    private static final Paging FIRST_BAD_ROWS = new Paging(1, 10);
    private static final List<Topic> HEADLINES =
            List.of(Topic.NEW_BOND, Topic.AMOUNT_CHANGE, Topic.RATING_CHANGE, Topic.VANISHED, Topic.CORRECTION);

    /** A file with its first bad rows, and the sources that have its columns. */
    public record Shown(ImportFile file, Paged<SetAside> bad, List<String> likelySources) {}

    private final Imports imports;
    private final Sources sources;
    private final Transfers transfers;
    private final AuditTrail trail;

    ImportPages(Imports imports, Sources sources, Transfers transfers, AuditTrail trail) {
        this.imports = imports;
        this.sources = sources;
        this.transfers = transfers;
        this.trail = trail;
    }

    @GetMapping
    @Allowed({Role.ANALYST, Role.COMPLIANCE})
    String list(Actor actor, @RequestParam(required = false) Import.@Nullable State state, Paging paging, Model model) {
        model.addAttribute("imports", imports.list(actor, state, paging))
                .addAttribute("state", state)
                .addAttribute("sources", sources.all())
                .addAttribute("kinds", Choices.KINDS);
        return "imports/list";
    }

    @PostMapping
    String send(
            Actor actor,
            @RequestParam(required = false) @Nullable List<MultipartFile> file,
            @RequestParam(defaultValue = "") String source,
            @RequestParam(defaultValue = "") String kind) {
        return toJob(imports.send(actor, transfers.uploads(file), transfers.choices(source, kind)));
    }

    @GetMapping("/{id}")
    @Allowed({Role.ANALYST, Role.COMPLIANCE})
    String show(Actor actor, @PathVariable long id, Model model) {
        Import found = imports.get(actor, id);
        List<Sources.Source> known = sources.all();
        model.addAttribute("sent", found)
                .addAttribute(
                        "files",
                        found.files().stream().map(file -> shown(file, known)).toList())
                .addAttribute("open", isOpen(actor, found))
                .addAttribute("headlines", HEADLINES)
                .addAttribute("words", new FactWords())
                .addAttribute("entries", trail.about(found.link()));
        return "imports/import";
    }

    @PostMapping("/{id}/record")
    String record(
            Actor actor,
            @PathVariable long id,
            @RequestParam int revision,
            @RequestParam(defaultValue = "false") boolean acceptGoodRows,
            @RequestParam(defaultValue = "") String reason) {
        return toJob(imports.record(actor, id, revision, acceptGoodRows, reason));
    }

    @PostMapping("/{id}/discard")
    String discard(
            Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String reason,
            RedirectAttributes next) {
        imports.discard(actor, id, reason);
        next.addFlashAttribute("notice", "Import " + id + " is discarded. No fact has changed.");
        return "redirect:/imports";
    }

    @PostMapping("/{id}/withdraw")
    String withdraw(Actor actor, @PathVariable long id, @RequestParam(defaultValue = "") String reason) {
        return toJob(imports.withdraw(actor, id, reason));
    }

    @PostMapping("/sources/remove")
    String removeSource(Actor actor, @RequestParam String name, RedirectAttributes next) {
        sources.remove(actor, name);
        next.addFlashAttribute("notice", "The source " + name + " is removed.");
        return "redirect:/imports";
    }

    static String toJob(Import working) {
        return "redirect:" + Objects.requireNonNull(working.job()).page();
    }

    /** Whether this actor can still change or record it. */
    static boolean isOpen(Actor actor, Import found) {
        return actor.has(Role.ANALYST) && found.state() == Import.State.DRAFT && !found.busy();
    }

    private Shown shown(ImportFile file, List<Sources.Source> known) {
        List<String> headers =
                file.reading() == null ? List.of() : file.reading().headers();
        return new Shown(
                file,
                imports.setAside(file, true, FIRST_BAD_ROWS),
                known.stream()
                        .filter(source ->
                                file.source().isEmpty() && source.headers().equals(headers))
                        .map(Sources.Source::name)
                        .toList());
    }
}
