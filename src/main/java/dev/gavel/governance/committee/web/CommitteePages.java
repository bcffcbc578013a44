package dev.gavel.governance.committee.web;

import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Charter;
import dev.gavel.governance.committee.Charters;
import dev.gavel.governance.committee.Committee;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.People;
import dev.gavel.governance.committee.Remits;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed
class CommitteePages {
    private final Committees committees;
    private final Charters charters;
    private final People people;
    private final Rulebooks rulebooks;
    private final AuditTrail trail;

    CommitteePages(Committees committees, Charters charters, People people, Rulebooks rulebooks, AuditTrail trail) {
        this.committees = committees;
        this.charters = charters;
        this.people = people;
        this.rulebooks = rulebooks;
        this.trail = trail;
    }

    @GetMapping("/committees")
    String list(Model model) {
        Remits remits = committees.remits();
        List<String> ungoverned =
                indices().filter(index -> remits.governing(index).isEmpty()).toList();
        model.addAttribute("remits", remits).addAttribute("ungoverned", ungoverned);
        return "committee/committees";
    }

    @GetMapping("/committees/new")
    @Allowed(Role.ADMINISTRATOR)
    String blank(Model model) {
        boolean general = committees.remits().general().isEmpty();
        offerChoices(new Charter("", general, List.of(), "", List.of(), List.of()), model);
        return "committee/committee";
    }

    @GetMapping("/committees/{id}")
    String show(@PathVariable long id, Model model) {
        Committee committee = committees.byId(id);
        offerChoices(committee.charter(), model);
        model.addAttribute("committee", committee).addAttribute("entries", trail.about(committee.page()));
        return "committee/committee";
    }

    @PostMapping("/committees")
    @Allowed(Role.ADMINISTRATOR)
    String form(Actor actor, @RequestParam MultiValueMap<String, String> form, RedirectAttributes redirect) {
        Committee formed = charters.form(actor, charter(form));
        redirect.addFlashAttribute("notice", "Formed " + formed.name() + ".");
        return "redirect:/committees";
    }

    @PostMapping("/committees/{id}")
    @Allowed(Role.ADMINISTRATOR)
    String revise(
            Actor actor,
            @PathVariable long id,
            @RequestParam int revision,
            @RequestParam MultiValueMap<String, String> form,
            RedirectAttributes redirect) {
        Committee revised = charters.revise(actor, id, revision, charter(form));
        redirect.addFlashAttribute("notice", "Saved " + revised.name() + ".");
        return "redirect:/committees";
    }

    private void offerChoices(Charter charter, Model model) {
        Map<String, String> holders = new HashMap<>();
        for (Committee each : committees.remits().committees()) {
            each.charter().indices().forEach(index -> holders.put(index, each.name()));
        }
        model.addAttribute("charter", charter)
                .addAttribute(
                        "indices",
                        new TreeSet<>(Stream.concat(indices(), charter.indices().stream())
                                .toList()))
                .addAttribute("holders", holders)
                .addAttribute("chairs", people.holding(Role.CHAIR))
                .addAttribute("members", people.holding(Role.MEMBER))
                .addAttribute(
                        "analysts",
                        new TreeSet<>(Stream.concat(people.holding(Role.ANALYST).stream(), charter.analysts().stream())
                                .toList()));
    }

    private Stream<String> indices() {
        return rulebooks.latest().indices().stream().map(IndexDefinition::code);
    }

    private static Charter charter(MultiValueMap<String, String> form) {
        String chair = Objects.toString(form.getFirst("chair"), "");
        List<Charter.Seat> seats = Stream.concat(form.getOrDefault("members", List.of()).stream(), Stream.of(chair))
                .filter(account -> !account.isEmpty())
                .map(account ->
                        new Charter.Seat(account, Objects.toString(form.getFirst("organisation-" + account), "")))
                .toList();
        return new Charter(
                Objects.toString(form.getFirst("name"), ""),
                form.containsKey("general"),
                form.getOrDefault("indices", List.of()),
                chair,
                seats,
                form.getOrDefault("analysts", List.of()));
    }
}
