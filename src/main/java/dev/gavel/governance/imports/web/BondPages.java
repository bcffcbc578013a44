package dev.gavel.governance.imports.web;

import dev.gavel.engine.market.IssuerType;
import dev.gavel.governance.imports.BondHistory;
import dev.gavel.governance.imports.BondSection;
import dev.gavel.governance.imports.Bonds;
import dev.gavel.governance.imports.RecordedFact;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.web.Chart;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Allowed
class BondPages {
    private final Bonds bonds;
    private final ObjectProvider<BondSection> sections;
    private final Clock clock;

    BondPages(Bonds bonds, ObjectProvider<BondSection> sections, Clock clock) {
        this.bonds = bonds;
        this.sections = sections;
        this.clock = clock;
    }

    @GetMapping("/bonds")
    String list(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") String type,
            @RequestParam(defaultValue = "id") String sort,
            Paging paging,
            Model model) {
        model.addAttribute("bonds", bonds.search(q, type, sort, paging))
                .addAttribute("q", q)
                .addAttribute("type", type)
                .addAttribute("sort", sort)
                .addAttribute("types", IssuerType.values());
        return "imports/bonds";
    }

    /** The id is the rest of the path, since a user's own key may hold a slash. */
    @GetMapping("/bonds/{*path}")
    String show(
            Actor actor,
            @PathVariable String path,
            @RequestParam(required = false) @Nullable LocalDate known,
            @RequestParam(defaultValue = "false") boolean prices,
            Paging paging,
            Model model) {
        String id = path.substring(1);
        BondHistory bond = bonds.history(id, known == null ? null : endOf(known));
        List<RecordedFact> facts = bond.facts().stream()
                .filter(fact -> fact.kind().equals("prices") == prices)
                .toList();
        NavigableMap<LocalDate, RecordedFact> daily = bond.prices();
        model.addAttribute("id", id)
                .addAttribute("terms", bond.terms())
                .addAttribute("ratings", bond.ratings())
                .addAttribute(
                        "price", daily.isEmpty() ? null : daily.lastEntry().getValue())
                .addAttribute("bids", daily.size() < 2 ? null : chart(daily))
                .addAttribute("facts", paging.slice(facts))
                .addAttribute("prices", prices)
                .addAttribute("known", known)
                .addAttribute("words", new FactWords())
                .addAttribute("sections", known == null ? sectionsFor(actor, id) : List.of());
        return "imports/bond";
    }

    private List<BondSection.View> sectionsFor(Actor actor, String id) {
        return sections.orderedStream()
                .flatMap(section -> section.about(actor, id).stream())
                .toList();
    }

    private Instant endOf(LocalDate day) {
        return day.plusDays(1).atStartOfDay(clock.getZone()).toInstant().minus(1, ChronoUnit.MICROS);
    }

    private static Chart chart(NavigableMap<LocalDate, RecordedFact> daily) {
        var year = daily.tailMap(daily.lastKey().minusYears(1), true);
        List<Double> bids = year.values().stream()
                .map(price -> Double.valueOf(price.value()))
                .toList();
        return Chart.lines("Clean bid", year.keySet()).series("Bid", bids);
    }
}
