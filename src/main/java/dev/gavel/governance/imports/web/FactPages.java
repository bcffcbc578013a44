package dev.gavel.governance.imports.web;

import dev.gavel.engine.intake.Column;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.PriceKind;
import dev.gavel.governance.imports.Choices;
import dev.gavel.governance.imports.Import;
import dev.gavel.governance.imports.SingleFacts;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Role;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The form for one event, rating or price. Its fields are named for the columns of the clean file. */
@Controller
@Allowed(Role.ANALYST)
class FactPages {
    private final SingleFacts facts;

    FactPages(SingleFacts facts) {
        this.facts = facts;
    }

    /** Any field can be filled in from the query, which is how a bond's history offers to correct a fact. */
    @GetMapping("/imports/enter/{what}")
    String form(@PathVariable String what, @RequestParam Map<String, String> given, Model model) {
        if (!List.of("events", "ratings", "prices").contains(what)) {
            throw new NotFound("The forms are for events, ratings and prices.");
        }
        model.addAttribute("what", what)
                .addAttribute("given", given)
                .addAttribute("eventTypes", EventType.values())
                .addAttribute("priceKinds", PriceKind.values());
        return "imports/fact";
    }

    @PostMapping("/imports/enter/{what}")
    String enter(
            Actor actor, @PathVariable String what, @RequestParam Map<String, String> fields, RedirectAttributes next) {
        FileKind kind = Choices.kindNamed(what);
        Import entered = facts.offer(
                actor, kind, row(kind, fields, ""), row(kind, fields, "was."), fields.getOrDefault("reason", ""));
        if (entered.state() == Import.State.RECORDED) {
            next.addFlashAttribute("notice", "Recorded " + entered.title() + ".");
        }
        return "redirect:" + entered.link();
    }

    private static Map<String, String> row(FileKind kind, Map<String, String> fields, String prefix) {
        return kind.layout().columns().stream()
                .map(Column::name)
                .filter(column -> fields.containsKey(prefix + column))
                .collect(Collectors.toMap(column -> column, column -> fields.getOrDefault(prefix + column, "")));
    }
}
