package dev.gavel.governance.imports.web;

import static dev.gavel.governance.imports.web.ImportPages.toJob;

import dev.gavel.engine.intake.Mapping.Setting;
import dev.gavel.governance.imports.Choices;
import dev.gavel.governance.imports.Import;
import dev.gavel.governance.imports.ImportFile;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Sources;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/imports/{id}/files/{fileId}")
@Allowed(Role.ANALYST)
class ImportFilePages {
    private final Imports imports;
    private final Sources sources;
    private final Transfers transfers;

    ImportFilePages(Imports imports, Sources sources, Transfers transfers) {
        this.imports = imports;
        this.sources = sources;
        this.transfers = transfers;
    }

    @GetMapping
    String mapping(Actor actor, @PathVariable long id, @PathVariable int fileId, Model model) {
        Import found = imports.get(actor, id);
        if (!ImportPages.isOpen(actor, found)) {
            return "redirect:" + found.link();
        }
        ImportFile file = found.file(fileId);
        model.addAttribute("sent", found)
                .addAttribute("file", file)
                .addAttribute("lines", MappingForm.lines(file))
                .addAttribute("vendorWords", MappingForm.words(file.mapping()))
                .addAttribute("kinds", Choices.KINDS)
                .addAttribute("words", new FactWords());
        return "imports/mapping";
    }

    @PostMapping
    String remap(
            Actor actor, @PathVariable long id, @PathVariable int fileId, @RequestParam Map<String, String> fields) {
        ImportFile file = imports.get(actor, id).file(fileId);
        return toJob(imports.choose(actor, id, fileId, MappingForm.read(file, fields)));
    }

    @PostMapping("/answer")
    String answer(
            Actor actor,
            @PathVariable long id,
            @PathVariable int fileId,
            @RequestParam Setting setting,
            @RequestParam(defaultValue = "") String column,
            @RequestParam String answer) {
        ImportFile file = imports.get(actor, id).file(fileId);
        Choices answered = new Choices(file.kind(), file.mapping().with(setting, column, answer), file.source(), false);
        return toJob(imports.choose(actor, id, fileId, answered));
    }

    @PostMapping("/include")
    String include(Actor actor, @PathVariable long id, @PathVariable int fileId, @RequestParam boolean wanted) {
        ImportFile file = imports.get(actor, id).file(fileId);
        return toJob(
                imports.choose(actor, id, fileId, new Choices(file.kind(), file.mapping(), file.source(), !wanted)));
    }

    @PostMapping("/use-source")
    String useSource(Actor actor, @PathVariable long id, @PathVariable int fileId, @RequestParam String name) {
        return toJob(imports.choose(actor, id, fileId, sources.named(name).choices()));
    }

    @PostMapping("/save-source")
    String saveSource(
            Actor actor,
            @PathVariable long id,
            @PathVariable int fileId,
            @RequestParam(defaultValue = "") String name,
            RedirectAttributes next) {
        Import found = imports.get(actor, id);
        Sources.Source saved = sources.save(actor, name, found.file(fileId));
        next.addFlashAttribute("notice", "Saved as " + saved.name() + ". Choose it when you send the next file.");
        return "redirect:" + found.link();
    }

    @GetMapping("/set-aside")
    @Allowed({Role.ANALYST, Role.COMPLIANCE})
    String setAside(Actor actor, @PathVariable long id, @PathVariable int fileId, Paging paging, Model model) {
        Import found = imports.get(actor, id);
        ImportFile file = found.file(fileId);
        model.addAttribute("sent", found)
                .addAttribute("file", file)
                .addAttribute("rows", imports.setAside(file, false, paging));
        return "imports/set-aside";
    }

    @GetMapping("/download/{form}")
    @Allowed({Role.ANALYST, Role.COMPLIANCE})
    ResponseEntity<Download> download(
            Actor actor, @PathVariable long id, @PathVariable int fileId, @PathVariable String form) {
        return transfers.download(imports.get(actor, id).file(fileId), form);
    }
}
