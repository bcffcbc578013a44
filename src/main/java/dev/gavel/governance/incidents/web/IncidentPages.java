package dev.gavel.governance.incidents.web;

import dev.gavel.engine.recalculation.Triage;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.incidents.Impact;
import dev.gavel.governance.incidents.Impacts;
import dev.gavel.governance.incidents.Incident;
import dev.gavel.governance.incidents.Recalculations;
import dev.gavel.governance.incidents.Routing;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.Editions;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Each form does what the API does. */
@Controller
@Allowed({Role.ANALYST, Role.MEMBER, Role.COMPLIANCE})
class IncidentPages {
    private final IncidentsApi api;
    private final Impacts impacts;
    private final Recalculations recalculations;
    private final Editions editions;
    private final Rulebooks rulebooks;
    private final Committees committees;
    private final Motions motions;
    private final AuditTrail trail;

    IncidentPages(
            IncidentsApi api,
            Impacts impacts,
            Recalculations recalculations,
            Editions editions,
            Rulebooks rulebooks,
            Committees committees,
            Motions motions,
            AuditTrail trail) {
        this.api = api;
        this.impacts = impacts;
        this.recalculations = recalculations;
        this.editions = editions;
        this.rulebooks = rulebooks;
        this.committees = committees;
        this.motions = motions;
        this.trail = trail;
    }

    @GetMapping("/incidents")
    String list(Actor actor, @RequestParam(defaultValue = "") String index, Paging paging, Model model) {
        Map<String, String> indices = indicesOf(actor);
        indices.put("", "Every index");
        model.addAttribute("incidents", api.listIncidents(actor, index, paging))
                .addAttribute("indices", indices)
                .addAttribute("index", index);
        return "incidents/list";
    }

    @GetMapping("/incidents/new")
    String form(Actor actor, @RequestParam(defaultValue = "") String index, Model model) {
        Rulebook rulebook = rulebooks.today();
        Map<String, String> indices = indicesOf(actor);
        String chosen = indices.containsKey(index)
                ? index
                : indices.keySet().stream().findFirst().orElse("");
        Triage.Family family = rulebook.findIndex(chosen).map(Routing::familyOf).orElse(Triage.Family.BOND);
        Map<String, String> details = new LinkedHashMap<>(Map.of("", "None"));
        details.putAll(labelled(Triage.details(rulebook, family)));
        model.addAttribute("indices", indices)
                .addAttribute("index", chosen)
                .addAttribute("kinds", labelled(Triage.kinds(rulebook, family)))
                .addAttribute("details", details);
        return "incidents/new";
    }

    @PostMapping("/incidents")
    String report(Actor actor, IncidentsApi.NewIncident form) {
        return "redirect:" + api.reportIncident(actor, form).page();
    }

    @GetMapping("/incidents/review")
    String review(Actor actor, @RequestParam(required = false) @Nullable LocalDate week, Model model) {
        model.addAttribute("review", api.reviewIncidents(actor, week));
        return "incidents/review";
    }

    @GetMapping("/incidents/{id}")
    String show(Actor actor, @PathVariable long id, Paging paging, Model model) {
        Incident incident = api.getIncident(actor, id);
        Impact impact = impacts.of(incident);
        model.addAttribute("incident", incident)
                .addAttribute("impact", impact)
                .addAttribute("managerRestates", recalculations.managerMay(incident, true))
                .addAttribute("differences", paging.slice(impact.differences()))
                .addAttribute("editions", editions.becauseOf(incident.page()))
                .addAttribute("causes", List.of(Incident.Cause.values()))
                .addAttribute("history", trail.about(incident.page()))
                .addAttribute(
                        "motion",
                        recalculations
                                .motionOn(incident)
                                .flatMap(motion -> motions.findView(actor, motion.id()))
                                .orElse(null));
        return "incidents/incident";
    }

    @PostMapping("/incidents/{id}/refresh")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String refresh(Actor actor, @PathVariable long id, RedirectAttributes redirect) {
        return back(api.refreshIncident(actor, id), "The figures use everything that is on file now.", redirect);
    }

    @PostMapping("/incidents/{id}/decision")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String decide(Actor actor, @PathVariable long id, IncidentsApi.IncidentDecision form, RedirectAttributes redirect) {
        Incident incident = api.decideIncident(actor, id, form);
        String outcome = switch (incident.state()) {
            case RESTATED -> "The new versions are published, and the notice is out.";
            case NOT_RESTATED -> "The published levels stand.";
            case OPEN, WITH_COMMITTEE -> "The motion is with the committee.";
        };
        return back(incident, outcome, redirect);
    }

    @PostMapping("/incidents/{id}/challenge")
    @Allowed(Role.ANALYST)
    String challenge(
            Actor actor, @PathVariable long id, IncidentsApi.ChallengeChange form, RedirectAttributes redirect) {
        return back(api.challengePrice(actor, id, form), "The challenge is updated.", redirect);
    }

    @PostMapping("/incidents/{id}/cause")
    String attribute(Actor actor, @PathVariable long id, IncidentsApi.CauseChange form, RedirectAttributes redirect) {
        return back(api.attributeIncident(actor, id, form), "The cause is recorded.", redirect);
    }

    private Map<String, String> indicesOf(Actor actor) {
        Predicate<String> sight = committees.sight(actor);
        Map<String, String> options = new TreeMap<>();
        rulebooks.today().indices().stream()
                .map(IndexDefinition::code)
                .filter(sight)
                .forEach(code -> options.put(code, code));
        return options;
    }

    private static Map<String, String> labelled(List<String> words) {
        Map<String, String> options = new LinkedHashMap<>();
        words.forEach(word -> options.put(word, StringUtils.capitalize(word.replace('_', ' '))));
        return options;
    }

    private static String back(Incident incident, String notice, RedirectAttributes redirect) {
        redirect.addFlashAttribute("notice", notice);
        return "redirect:" + incident.page();
    }
}
