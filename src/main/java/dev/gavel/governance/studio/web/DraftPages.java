package dev.gavel.governance.studio.web;

import dev.gavel.engine.drafting.Merge;
import dev.gavel.engine.drafting.Procedure.Materiality;
import dev.gavel.engine.rebalance.Rebalance.TableRow;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.authoring.Grid;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.studio.Assessments;
import dev.gavel.governance.studio.Checks;
import dev.gavel.governance.studio.Draft;
import dev.gavel.governance.studio.Drafts;
import dev.gavel.governance.studio.Requirements;
import dev.gavel.governance.studio.RuleFiles;
import dev.gavel.governance.studio.Submission;
import dev.gavel.governance.studio.Submissions;
import dev.gavel.governance.studio.Workspace;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/drafts")
@Allowed({Role.AUTHOR, Role.MEMBER, Role.COMPLIANCE, Role.ADMINISTRATOR})
class DraftPages {
    private final Drafts drafts;
    private final Requirements requirements;
    private final Submissions submissions;
    private final Assessments assessments;
    private final Motions motions;
    private final AuditTrail trail;

    DraftPages(
            Drafts drafts,
            Requirements requirements,
            Submissions submissions,
            Assessments assessments,
            Motions motions,
            AuditTrail trail) {
        this.drafts = drafts;
        this.requirements = requirements;
        this.submissions = submissions;
        this.assessments = assessments;
        this.motions = motions;
        this.trail = trail;
    }

    /** A table with rows that no scenario reaches. */
    public record Uncovered(String file, Grid grid) {}

    /** Puts a draft in the model as its pages' common heading needs it. */
    static Shelf shelve(Actor actor, Workspace work, Model model) {
        Shelf shelf = new Shelf(work.rules(), work, null, work.draft().isOpen() && actor.has(Role.AUTHOR));
        model.addAttribute("work", work).addAttribute("shelf", shelf);
        return shelf;
    }

    @GetMapping
    String list(Paging paging, Model model) {
        model.addAttribute("drafts", paging.slice(drafts.all()));
        return "studio/drafts";
    }

    @PostMapping
    @Allowed(Role.AUTHOR)
    String start(Actor actor, Drafts.Description said) {
        return "redirect:" + drafts.start(actor, said).page() + "/rules";
    }

    @GetMapping("/{id}")
    String overview(Actor actor, @PathVariable long id, Model model) {
        Workspace work = drafts.open(id);
        Draft draft = work.draft();
        shelve(actor, work, model);
        model.addAttribute("differences", Difference.of(work.changes(), work.base(), work.rules()));
        model.addAttribute("history", trail.about(draft.page())).addAttribute("conflicts", drafts.conflicts(work));
        model.addAttribute("impact", assessments.impact(actor, draft).orElse(null));
        model.addAttribute("submission", submissions.of(draft).orElse(null));
        model.addAttribute("readiness", draft.isOpen() ? requirements.of(work) : null);
        model.addAttribute("seen", Drafts.fingerprint(draft));
        model.addAttribute("materialities", List.of(Materiality.values()));
        model.addAttribute(
                "motion",
                Optional.ofNullable(draft.motion())
                        .flatMap(motion -> motions.findView(actor, motion))
                        .orElse(null));
        return "studio/draft";
    }

    @GetMapping("/{id}/checks")
    String checks(Actor actor, @PathVariable long id, Model model) {
        Workspace work = drafts.open(id);
        shelve(actor, work, model);
        Checks checks = submissions.of(work.draft()).map(Submission::checks).orElseGet(() -> Checks.of(work.rules()));
        model.addAttribute("checks", checks).addAttribute("uncovered", uncovered(work, checks.uncoveredRows()));
        model.addAttribute(
                "indices",
                work.rules().indices().stream()
                        .filter(IndexDefinition::isBondIndex)
                        .map(IndexDefinition::code)
                        .toList());
        model.addAttribute("likely", work.concerned().stream().findFirst().orElse(null));
        return "studio/checks";
    }

    @PostMapping("/{id}/description")
    @Allowed(Role.AUTHOR)
    String describe(
            Actor actor,
            @PathVariable long id,
            Drafts.Description said,
            @RequestParam(defaultValue = "") String seen,
            RedirectAttributes redirect) {
        return done(drafts.describe(actor, id, said, seen).page(), "Saved.", redirect);
    }

    @PostMapping("/{id}/catch-up")
    @Allowed(Role.AUTHOR)
    String catchUp(
            Actor actor,
            @PathVariable long id,
            @RequestParam(required = false) Merge.@Nullable Side keep,
            RedirectAttributes redirect) {
        return done(drafts.catchUp(actor, id, keep).page(), "The draft is up to date.", redirect);
    }

    @PostMapping("/{id}/submit")
    @Allowed(Role.AUTHOR)
    String submit(Actor actor, @PathVariable long id, RedirectAttributes redirect) {
        return done(submissions.submit(actor, id).page(), "The draft is before the committee.", redirect);
    }

    @PostMapping("/{id}/discard")
    @Allowed(Role.AUTHOR)
    String discard(Actor actor, @PathVariable long id, RedirectAttributes redirect) {
        drafts.discard(actor, id);
        return done("/drafts", "The draft is discarded.", redirect);
    }

    static String done(String page, String notice, RedirectAttributes redirect) {
        redirect.addFlashAttribute("notice", notice);
        return "redirect:" + page;
    }

    private static List<Uncovered> uncovered(Workspace work, List<TableRow> rows) {
        return rows.stream()
                .map(row -> new TableRow(row.file(), row.table(), 0))
                .distinct()
                .map(table -> new Uncovered(
                        table.file(),
                        Grids.of(
                                RuleFiles.table(work.rules(), table.file(), table.table()),
                                number -> rows.contains(new TableRow(table.file(), table.table(), number))
                                        ? Grid.Mark.UNCOVERED
                                        : Grid.Mark.NONE,
                                null)))
                .toList();
    }
}
