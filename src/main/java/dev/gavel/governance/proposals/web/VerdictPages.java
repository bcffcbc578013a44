package dev.gavel.governance.proposals.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.rebalance.BondFacts;
import dev.gavel.engine.rebalance.Explanation;
import dev.gavel.engine.review.Watchlist;
import dev.gavel.engine.rulebook.Values;
import dev.gavel.governance.authoring.TraceStep;
import dev.gavel.governance.committee.Comments;
import dev.gavel.governance.committee.Topic;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.proposals.Overrides;
import dev.gavel.governance.proposals.ProposalVersion;
import dev.gavel.governance.proposals.Proposals;
import dev.gavel.governance.proposals.Verdicts;
import dev.gavel.governance.proposals.lines.LineFilter;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.util.UriUtils;

@Controller
@Allowed
class VerdictPages {
    private final Proposals proposals;
    private final Verdicts verdicts;
    private final Overrides overrides;
    private final Lines lines;
    private final Comments comments;

    VerdictPages(Proposals proposals, Verdicts verdicts, Overrides overrides, Lines lines, Comments comments) {
        this.proposals = proposals;
        this.verdicts = verdicts;
        this.overrides = overrides;
        this.lines = lines;
        this.comments = comments;
    }

    record Fact(String name, String meaning, String value) {}

    /** The id is a parameter, since a user's own key can hold any character. */
    @GetMapping("/proposals/{id}/bond")
    String inProposal(Actor actor, @PathVariable long id, @RequestParam(defaultValue = "") String bond, Model model) {
        ProposalVersion version = proposals.get(actor, id);
        Optional<StoredLine> line = lines.find(id, bond.strip());
        if (line.isEmpty()
                && lines.page(id, LineFilter.searching(bond), Paging.FIRST).total() > 0) {
            return "redirect:" + version.page() + "/lines?q=" + UriUtils.encode(bond.strip(), UTF_8);
        }
        model.addAttribute("p", version).addAttribute("line", line.orElse(null));
        return show(actor, verdicts.in(version, bond.strip()), model);
    }

    @GetMapping("/proposals/why")
    String atNextRebalance(Actor actor, @RequestParam String index, @RequestParam String bond, Model model) {
        return show(actor, verdicts.next(actor, index, bond.strip()), model);
    }

    @GetMapping("/watchlist")
    @Allowed({Role.ANALYST, Role.MEMBER, Role.COMPLIANCE})
    String watchlist(
            Actor actor,
            @RequestParam(defaultValue = "") String index,
            @RequestParam(required = false) Watchlist.@Nullable Kind kind,
            Paging paging,
            Model model) {
        Map<String, String> indices = Options.indices(proposals.confided(actor));
        Optional<String> chosen = index.isEmpty() ? busiest(actor, indices.keySet()) : Optional.of(index);
        model.addAttribute("indices", indices).addAttribute("index", chosen.orElse(null));
        chosen.map(code -> verdicts.watchlist(actor, code)).ifPresent(watched -> {
            Map<Watchlist.Kind, Integer> counts = new EnumMap<>(Watchlist.Kind.class);
            Stream.of(Watchlist.Kind.values())
                    .forEach(each -> counts.put(each, watched.of(each).size()));
            Watchlist.Kind shown = kind != null
                    ? kind
                    : watched.items().stream()
                            .map(Watchlist.Item::kind)
                            .findFirst()
                            .orElse(Watchlist.Kind.NEAR_EXIT);
            model.addAttribute("dates", watched.dates())
                    .addAttribute("counts", counts)
                    .addAttribute("kind", shown)
                    .addAttribute("items", paging.slice(watched.of(shown)));
        });
        return "proposals/watchlist";
    }

    private Optional<String> busiest(Actor actor, Set<String> indices) {
        return Stream.concat(
                        proposals.search(actor, "", null, Paging.FIRST).items().stream()
                                .map(ProposalVersion::index),
                        indices.stream())
                .filter(indices::contains)
                .findFirst();
    }

    private String show(Actor actor, Verdicts.Verdict verdict, Model model) {
        Explanation found = verdict.explanation();
        model.addAttribute("verdict", verdict);
        if (found != null) {
            model.addAttribute(
                            "trace",
                            TraceStep.of(found.steps()).stream()
                                    .sorted(Comparator.comparing(step -> !step.excludes()))
                                    .toList())
                    .addAttribute("facts", facts(found))
                    .addAttribute("overrides", overrides.search(actor, verdict.index(), null, verdict.bond()))
                    .addAttribute("thread", comments.thread(actor, Topic.bond(verdict.index(), verdict.bond())));
        }
        return "proposals/bond";
    }

    /** Those that its tables asked for. */
    private static List<Fact> facts(Explanation explanation) {
        Set<String> asked = explanation.steps().stream()
                .flatMap(step -> step.inputs().keySet().stream())
                .collect(Collectors.toSet());
        return BondFacts.all().stream()
                .filter(fact -> asked.contains(fact.name()))
                .map(fact -> new Fact(
                        fact.name(),
                        fact.meaning(),
                        Values.inWords(explanation.facts().get(fact.name()))))
                .toList();
    }
}
