package dev.gavel.engine.review;

import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.Facts;
import dev.gavel.engine.rulebook.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Names the cause of each addition, deletion and change of par, by the table "Cause". */
final class Causes {
    private final Model tables;
    private final Rebalance last;
    private final boolean opening;
    private final Map<String, List<String>> lastReasons;

    Causes(Basis basis, List<Line> lines) {
        tables = basis.tables();
        last = basis.at(
                basis.schedule().before(basis.dates()),
                basis.market().spells(basis.index().code()));
        opening = lines.stream().noneMatch(line -> line.action().wasHeld());
        List<String> added = lines.stream()
                .filter(line -> !opening && line.action() == Action.ADD)
                .map(Line::id)
                .toList();
        lastReasons = last.reasonsSupposing(added, facts -> Map.of());
    }

    /** Empty for a bond that stays as it is, in or out. */
    String of(Line line) {
        if (line.action() == Action.KEEP || line.action() == Action.EXCLUDE) {
            return "";
        }
        List<String> reasons = reasons(line);
        int before = reasons.contains("RATING") ? lastScore(line.id()) : RatingScale.UNRATED;
        int now = RatingScale.score(line.rating());
        return reasons.stream()
                .map(reason -> tables.decide(
                        "Cause",
                        Map.of(
                                "action",
                                line.action().name(),
                                "reason",
                                reason,
                                "score_before",
                                before,
                                "score_now",
                                now)))
                .min(Comparator.comparing(outcome -> outcome.number("rank")))
                .orElseThrow()
                .text("cause");
    }

    private List<String> reasons(Line line) {
        List<String> reasons = new ArrayList<>(line.reasons());
        if (line.action() == line.byRules()) {
            reasons.remove("OVERRIDE");
        }
        if (line.action() == Action.ADD) {
            reasons.addAll(opening ? List.of("OPENING") : lastReasons.getOrDefault(line.id(), List.of("UNKNOWN")));
        }
        boolean grows = line.par() != null
                && line.spell() != null
                && line.par().compareTo(line.spell().par()) > 0;
        reasons.add(grows ? "PAR_UP" : "NONE");
        return reasons;
    }

    private int lastScore(String id) {
        Facts facts = last.factsOf(id);
        return facts != null && facts.get("rating_score") instanceof Number score
                ? score.intValue()
                : RatingScale.UNRATED;
    }
}
