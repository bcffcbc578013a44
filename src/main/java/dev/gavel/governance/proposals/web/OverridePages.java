package dev.gavel.governance.proposals.web;

import dev.gavel.engine.rebalance.Rulings;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.proposals.Ground;
import dev.gavel.governance.proposals.IndexOverride;
import dev.gavel.governance.proposals.OverrideForm;
import dev.gavel.governance.proposals.OverrideKind;
import dev.gavel.governance.proposals.Overrides;
import dev.gavel.governance.proposals.Proposals;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed({Role.ANALYST, Role.MEMBER, Role.COMPLIANCE})
class OverridePages {
    private final Overrides overrides;
    private final Proposals proposals;
    private final Motions motions;
    private final AuditTrail trail;
    private final Clock clock;

    OverridePages(Overrides overrides, Proposals proposals, Motions motions, AuditTrail trail, Clock clock) {
        this.overrides = overrides;
        this.proposals = proposals;
        this.motions = motions;
        this.trail = trail;
        this.clock = clock;
    }

    @GetMapping("/overrides")
    String list(
            Actor actor,
            @RequestParam(defaultValue = "") String index,
            @RequestParam(required = false) @Nullable OverrideKind kind,
            @RequestParam(defaultValue = "") String subject,
            Paging paging,
            Model model) {
        model.addAttribute("overrides", paging.slice(overrides.search(actor, index, kind, subject)))
                .addAttribute("index", index)
                .addAttribute("kind", kind)
                .addAttribute("subject", subject);
        return page("proposals/overrides", actor, model);
    }

    @GetMapping("/overrides/new")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String form(Actor actor, @ModelAttribute("form") OverrideForm form, Model model) {
        OverrideKind kind = Objects.requireNonNullElse(form.kind(), OverrideKind.KEEP);
        List<Ground> grounds =
                Stream.of(Ground.values()).filter(ground -> ground.suits(kind)).toList();
        LocalDate today = LocalDate.now(clock);
        // A link from a proposal gives its rebalance date as the expiry, which for a past month is before today.
        boolean past = form.until() != null && form.until().isBefore(today);
        model.addAttribute("kind", kind)
                .addAttribute("from", past ? form.until() : today)
                .addAttribute("grounds", Options.titled(grounds, Ground::title))
                .addAttribute("columns", String.join(", ", Rulings.RECLASSIFIABLE))
                .addAttribute("precedents", overrides.precedents(actor, kind, Long.MAX_VALUE));
        return page("proposals/override-form", actor, model);
    }

    @PostMapping("/overrides")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String propose(Actor actor, OverrideForm form) {
        return "redirect:" + overrides.propose(actor, form).page();
    }

    @GetMapping("/overrides/{id}")
    String show(Actor actor, @PathVariable long id, Model model) {
        IndexOverride override = overrides.get(actor, id);
        model.addAttribute("override", override)
                .addAttribute("motion", motions.view(actor, Objects.requireNonNull(override.motionId())))
                .addAttribute(
                        "ending",
                        overrides
                                .ending(override)
                                .map(motion -> motions.view(actor, motion.id()))
                                .orElse(null))
                .addAttribute("canEnd", overrides.canEnd(override))
                .addAttribute(
                        "precedents",
                        overrides.precedents(actor, override.terms().kind(), id))
                .addAttribute("entries", trail.about(override.page()));
        return page("proposals/override", actor, model);
    }

    @PostMapping("/overrides/{id}/end")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String end(
            Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String reason,
            RedirectAttributes redirect) {
        Motion motion = overrides.end(actor, id, reason);
        redirect.addFlashAttribute("notice", "The motion to end it is before the committee.");
        return "redirect:" + motion.link();
    }

    private String page(String template, Actor actor, Model model) {
        model.addAttribute("indices", Options.indices(proposals.confided(actor)))
                .addAttribute("kinds", OverrideKind.values())
                .addAttribute("today", LocalDate.now(clock));
        return template;
    }
}
