package dev.gavel.governance.strategies.web;

import dev.gavel.engine.futures.FuturesFamily;
import dev.gavel.engine.futures.Reweighting;
import dev.gavel.engine.options.OptionsFamily;
import dev.gavel.engine.options.Treatment;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Chart;
import dev.gavel.governance.strategies.Docket;
import dev.gavel.governance.strategies.Outlooks;
import dev.gavel.governance.strategies.ReweightingDesk;
import dev.gavel.governance.strategies.RollDesk;
import dev.gavel.governance.strategies.TreatmentDesk;
import dev.gavel.governance.strategies.ZeroCloses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@RequestMapping("/indices/{code}/decisions")
@Allowed
class DecisionPages {
    private final Rulebooks rulebooks;
    private final Committees committees;
    private final Motions motions;
    private final Docket docket;
    private final Outlooks outlooks;
    private final ReweightingDesk reweightings;
    private final RollDesk rolls;
    private final TreatmentDesk treatments;
    private final ZeroCloses zeroCloses;

    DecisionPages(
            Rulebooks rulebooks,
            Committees committees,
            Motions motions,
            Docket docket,
            Outlooks outlooks,
            ReweightingDesk reweightings,
            RollDesk rolls,
            TreatmentDesk treatments,
            ZeroCloses zeroCloses) {
        this.rulebooks = rulebooks;
        this.committees = committees;
        this.motions = motions;
        this.docket = docket;
        this.outlooks = outlooks;
        this.reweightings = reweightings;
        this.rolls = rolls;
        this.treatments = treatments;
        this.zeroCloses = zeroCloses;
    }

    @GetMapping
    String decisions(Actor actor, @PathVariable String code, Paging paging, Model model) {
        IndexDefinition index = rulebooks.index(code);
        model.addAttribute("index", index);
        model.addAttribute("outlook", outlooks.of(index));
        model.addAttribute("items", docket.items(actor, code));
        model.addAttribute("adjustments", paging.slice(outlooks.adjustments(index)));
        model.addAttribute("mayMove", actor.has(Role.ANALYST, Role.MEMBER) && committees.maySee(actor, code));
        if (index.methodology().equals(FuturesFamily.METHODOLOGY)) {
            model.addAttribute(
                    "commodities",
                    FuturesFamily.commodities(index).stream()
                            .collect(Collectors.toMap(each -> each, each -> each, (a, b) -> a, TreeMap::new)));
        }
        if (index.methodology().equals(OptionsFamily.METHODOLOGY)) {
            model.addAttribute(
                    "treatments",
                    Stream.of(Treatment.values())
                            .collect(Collectors.toMap(
                                    Treatment::code,
                                    each -> StringUtils.capitalize(each.inWords()),
                                    (a, b) -> a,
                                    LinkedHashMap::new)));
        }
        return "strategies/decisions";
    }

    @GetMapping("/{hash}")
    String decision(Actor actor, @PathVariable String code, @PathVariable String hash, Model model) {
        Docket.Item item = docket.item(actor, code, hash);
        model.addAttribute("index", rulebooks.index(code));
        model.addAttribute("item", item);
        model.addAttribute("motion", motions.findView(actor, item.motion()).orElse(null));
        reweightings.proposedBy(item).ifPresent(proposed -> {
            model.addAttribute("proposed", proposed);
            model.addAttribute("chart", chart(proposed.weights().lines()));
        });
        return "strategies/decision";
    }

    @PostMapping("/reweightings")
    @Allowed(Role.ANALYST)
    String proposeReweighting(Actor actor, @PathVariable String code, @RequestParam @Nullable String reason) {
        return to(reweightings.propose(actor, code, reason));
    }

    @PostMapping("/rolls")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String moveRoll(Actor actor, @PathVariable String code, RollDesk.RollRequest request) {
        return to(rolls.move(actor, code, request));
    }

    @PostMapping("/treatments")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String moveTreatment(Actor actor, @PathVariable String code, TreatmentDesk.TreatmentRequest request) {
        return to(treatments.move(actor, code, request));
    }

    @PostMapping("/restart")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String moveRestart(Actor actor, @PathVariable String code, ZeroCloses.RestartRequest request) {
        return to(zeroCloses.moveRestart(actor, code, request));
    }

    @PostMapping("/ending")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String moveEnding(Actor actor, @PathVariable String code, ZeroCloses.EndingRequest request) {
        return to(zeroCloses.moveEnding(actor, code, request));
    }

    private static String to(Motion motion) {
        return "redirect:" + motion.link();
    }

    private static Chart chart(List<Reweighting.Line> lines) {
        return Chart.bars(
                        "Weights",
                        lines.stream().map(Reweighting.Line::commodity).toList())
                .series(
                        "Old",
                        lines.stream().map(line -> 100 * line.oldWeight()).toList())
                .series("New", lines.stream().map(line -> 100 * line.weight()).toList())
                .unit("%");
    }
}
