package dev.gavel.governance.studio.web;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.studio.Consultation;
import dev.gavel.governance.studio.Consultations;
import dev.gavel.governance.studio.Drafts;
import dev.gavel.governance.studio.Workspace;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/drafts/{id}/consultation")
class ConsultationPages {
    private final Drafts drafts;
    private final Consultations consultations;
    private final Clock clock;

    ConsultationPages(Drafts drafts, Consultations consultations, Clock clock) {
        this.drafts = drafts;
        this.consultations = consultations;
        this.clock = clock;
    }

    record Opening(@Nullable LocalDate closes, @Nullable String reason) {}

    record Answer(
            @Nullable String respondent,
            @Nullable LocalDate received,
            @Nullable String response) {}

    record Conclusion(@Nullable String conclusion) {}

    @GetMapping
    @Allowed({Role.AUTHOR, Role.MEMBER, Role.COMPLIANCE, Role.ADMINISTRATOR})
    String show(Actor actor, @PathVariable long id, Model model) {
        Workspace work = drafts.open(id);
        DraftPages.shelve(actor, work, model);
        LocalDate today = LocalDate.now(clock);
        List<Consultation> held = consultations.of(work.draft());
        model.addAttribute("consultations", held).addAttribute("today", today);
        model.addAttribute("procedure", drafts.procedure(work));
        model.addAttribute(
                "running", held.stream().anyMatch(each -> each.closes().isAfter(today)));
        return "studio/consultation";
    }

    @PostMapping
    @Allowed(Role.AUTHOR)
    String open(Actor actor, @PathVariable long id, Opening opening, RedirectAttributes redirect) {
        consultations.open(actor, id, opening.closes(), opening.reason());
        return back(id, "The consultation is published.", redirect);
    }

    @PostMapping("/responses")
    @Allowed({Role.AUTHOR, Role.COMPLIANCE})
    String respond(Actor actor, @PathVariable long id, Answer answer, RedirectAttributes redirect) {
        consultations.respond(actor, id, answer.respondent(), answer.received(), answer.response());
        return back(id, "The response is recorded.", redirect);
    }

    @PostMapping("/responses/{response}/review")
    @Allowed({Role.AUTHOR, Role.MEMBER})
    String review(
            Actor actor,
            @PathVariable long id,
            @PathVariable long response,
            Conclusion said,
            RedirectAttributes redirect) {
        consultations.review(actor, id, response, said.conclusion());
        return back(id, "The response is reviewed.", redirect);
    }

    private static String back(long id, String notice, RedirectAttributes redirect) {
        return DraftPages.done("/drafts/" + id + "/consultation", notice, redirect);
    }
}
