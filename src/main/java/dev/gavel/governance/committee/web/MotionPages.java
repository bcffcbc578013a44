package dev.gavel.governance.committee.web;

import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.committee.Comments;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionFilter;
import dev.gavel.governance.committee.MotionView;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.Topic;
import dev.gavel.governance.committee.Voting;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed
class MotionPages {
    private final Motions motions;
    private final Voting voting;
    private final Comments comments;
    private final AuditTrail trail;

    MotionPages(Motions motions, Voting voting, Comments comments, AuditTrail trail) {
        this.motions = motions;
        this.voting = voting;
        this.comments = comments;
        this.trail = trail;
    }

    @GetMapping("/motions")
    String list(Actor actor, @ModelAttribute("filter") MotionFilter filter, Paging paging, Model model) {
        model.addAttribute("motions", motions.search(actor, filter, paging))
                .addAttribute("states", Motion.State.values());
        return "committee/motions";
    }

    @GetMapping("/motions/{id}")
    String show(Actor actor, @PathVariable long id, Model model) {
        MotionView view = motions.view(actor, id);
        model.addAttribute("view", view)
                .addAttribute("thread", comments.thread(actor, Topic.motion(id)))
                .addAttribute("entries", trail.about(view.motion().page()));
        return "committee/motion";
    }

    @PostMapping("/motions/{id}/vote")
    @Allowed(Role.MEMBER)
    String vote(
            Actor actor,
            @PathVariable long id,
            MotionsApi.Vote vote,
            HttpServletRequest request,
            RedirectAttributes redirect) {
        return done("Your vote is recorded.", vote.cast(actor, id, voting), request, redirect);
    }

    @PostMapping("/motions/{id}/recuse")
    @Allowed(Role.MEMBER)
    String recuse(
            Actor actor,
            @PathVariable long id,
            MotionsApi.Reason form,
            HttpServletRequest request,
            RedirectAttributes redirect) {
        return done("You have stepped aside.", voting.recuse(actor, id, form.reason()), request, redirect);
    }

    @PostMapping("/motions/{id}/withdraw")
    String withdraw(
            Actor actor,
            @PathVariable long id,
            MotionsApi.Reason form,
            HttpServletRequest request,
            RedirectAttributes redirect) {
        return done("", motions.withdraw(actor, id, form.reason()), request, redirect);
    }

    @PostMapping("/motions/{id}/excuse")
    @Allowed(Role.CHAIR)
    String excuse(
            Actor actor,
            @PathVariable long id,
            @RequestParam String member,
            HttpServletRequest request,
            RedirectAttributes redirect) {
        return done("Excused " + member + ".", voting.excuse(actor, id, member), request, redirect);
    }

    @PostMapping("/comments")
    String comment(
            Actor actor,
            MotionsApi.NewComment form,
            @RequestParam(defaultValue = "") String back,
            RedirectAttributes redirect) {
        comments.add(actor, form.about(), form.comment());
        redirect.addFlashAttribute("notice", "Your comment is added.");
        return Back.to(back, "/");
    }

    private static String done(String step, Motion motion, HttpServletRequest request, RedirectAttributes redirect) {
        String result = switch (motion.state()) {
            case OPEN -> "";
            case CARRIED -> " The motion has carried.";
            case FAILED -> " The motion has failed.";
            case WITHDRAWN -> " The motion is withdrawn.";
            case SUPERSEDED -> " The motion has been superseded.";
        };
        redirect.addFlashAttribute("notice", (step + result).strip());
        return Back.to(request.getHeader(HttpHeaders.REFERER), motion.page());
    }
}
