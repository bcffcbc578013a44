package dev.gavel.governance.studio.web;

import dev.gavel.engine.drafting.Change;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.RuleVersion;
import dev.gavel.governance.authoring.RuleVersions;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import dev.gavel.governance.studio.Drafts;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** The approved rules, on any day. Anyone who is signed in may read them. */
@Controller
@Allowed
class RulePages {
    private final Rulebooks rulebooks;
    private final RuleVersions versions;
    private final Drafts drafts;
    private final FileViews files;
    private final Clock clock;

    RulePages(Rulebooks rulebooks, RuleVersions versions, Drafts drafts, FileViews files, Clock clock) {
        this.rulebooks = rulebooks;
        this.versions = versions;
        this.drafts = drafts;
        this.files = files;
        this.clock = clock;
    }

    @GetMapping("/rules")
    String rules(@RequestParam(required = false) @Nullable LocalDate on, Model model) {
        LocalDate day = day(on);
        model.addAttribute("shelf", shelf(on)).addAttribute("day", day);
        model.addAttribute(
                "pending",
                versions.all().stream()
                        .filter(version -> version.effective().isAfter(day))
                        .toList());
        return "studio/rules";
    }

    @GetMapping("/rules/file")
    String file(
            Actor actor,
            @RequestParam String path,
            @RequestParam(required = false) @Nullable LocalDate on,
            @RequestParam(required = false) @Nullable String index,
            Model model) {
        return files.show(actor, shelf(on), path, index, model);
    }

    @GetMapping({"/rules/download", "/api/v1/rules/download"})
    @ResponseBody
    ResponseEntity<Download> downloadRuleFile(
            @RequestParam String path,
            @RequestParam(required = false) @Nullable LocalDate on,
            @RequestParam(defaultValue = "") String format) {
        return FileViews.download(shelf(on).rules(), path, format);
    }

    @GetMapping("/rules/methodology/{code}")
    String methodology(@PathVariable String code, @RequestParam(required = false) @Nullable LocalDate on, Model model) {
        model.addAttribute("document", MethodologyDocument.of(shelf(on).rules(), code, day(on), versions));
        return "studio/methodology";
    }

    @GetMapping("/rules/versions")
    String versions(Paging paging, Model model) {
        model.addAttribute("versions", paging.slice(versions.all())).addAttribute("today", day(null));
        return "studio/versions";
    }

    @GetMapping("/rules/versions/{number}")
    String version(@PathVariable int number, Model model) {
        RuleVersion version = versions.byNumber(number);
        Rulebook before = versions.before(version);
        Rulebook after = versions.after(version);
        model.addAttribute("version", version).addAttribute("hash", after.hash());
        model.addAttribute(
                "differences", number == 1 ? List.of() : Difference.of(Change.between(before, after), before, after));
        return "studio/version";
    }

    @PostMapping("/rules/versions/{number}/revert")
    @Allowed(Role.AUTHOR)
    String revert(Actor actor, @PathVariable int number) {
        return "redirect:" + drafts.revert(actor, number).page();
    }

    private Shelf shelf(@Nullable LocalDate on) {
        return new Shelf(rulebooks.inForce(day(on)), null, on, false);
    }

    private LocalDate day(@Nullable LocalDate on) {
        return Objects.requireNonNullElse(on, LocalDate.now(clock));
    }
}
