package dev.gavel.governance.publishing.web;

import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.HeldValue;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed
class HoldPages {
    private final HoldsApi api;
    private final Editions editions;
    private final AuditTrail trail;
    private final Rulebooks rulebooks;

    HoldPages(HoldsApi api, Editions editions, AuditTrail trail, Rulebooks rulebooks) {
        this.api = api;
        this.editions = editions;
        this.trail = trail;
        this.rulebooks = rulebooks;
    }

    @GetMapping("/holds")
    String list(@RequestParam(defaultValue = "") String index, Paging paging, Model model) {
        Map<String, String> indices = new TreeMap<>(Map.of("", "Every index"));
        editions.indices().forEach(code -> indices.put(code, code));
        model.addAttribute("holds", api.listHolds(index, false, paging))
                .addAttribute("indices", indices)
                .addAttribute("index", index);
        return "publishing/holds";
    }

    @GetMapping("/holds/{id}")
    String show(@PathVariable long id, Model model) {
        HeldValue hold = api.getHold(id);
        model.addAttribute("hold", hold)
                .addAttribute("bonds", rulebooks.index(hold.index()).isBondIndex())
                .addAttribute("history", trail.about(hold.page()));
        return "publishing/hold";
    }

    @PostMapping("/holds/{id}/confirm")
    @Allowed(Role.ANALYST)
    String confirm(Actor actor, @PathVariable long id, HoldsApi.Confirmation form, RedirectAttributes redirect) {
        HeldValue hold = api.confirmHold(actor, id, form);
        redirect.addFlashAttribute(
                "notice",
                hold.republishes(rulebooks.index(hold.index()))
                        ? "Confirmed. The held days are published again at the calculated level."
                        : "Confirmed. It counts from the next calculation.");
        return "redirect:" + hold.page();
    }
}
