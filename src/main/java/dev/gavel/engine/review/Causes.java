package dev.gavel.engine.review;

import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.Facts;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Names the cause of each addition, deletion and change of par, by the table "Cause". */
final class Causes {
    /** The story says why a bond enters now, which the rules that it passes do not. */
    record Cause(String heading, String story) {
        static final Cause NONE = new Cause("", "");
    }

    private record Change(Action action, List<String> reasons, int scoreBefore, int scoreNow) {
        Map<String, Object> facts(String reason) {
            return Map.of(
                    "action", action.name(), "reason", reason, "score_before", scoreBefore, "score_now", scoreNow);
        }
    }

    private final Map<Change, Outcome> decided = new ConcurrentHashMap<>();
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

    Cause of(Line line) {
        if (line.action() == Action.KEEP || line.action() == Action.EXCLUDE) {
            return Cause.NONE;
        }
        List<String> reasons = reasons(line);
        int before = reasons.contains("RATING") ? lastScore(line.id()) : RatingScale.UNRATED;
        Change change = new Change(line.action(), reasons, before, RatingScale.score(line.rating()));
        Outcome row = decided.computeIfAbsent(change, this::decide);
        boolean unexplained = line.action() == Action.ADD && line.reasons().isEmpty();
        return new Cause(row.text("cause"), unexplained ? row.sentence(name -> fact(name, change, line)) + "." : "");
    }

    private Outcome decide(Change change) {
        return change.reasons().stream()
                .map(reason -> tables.decide("Cause", change.facts(reason)))
                .min(Comparator.comparing(outcome -> outcome.number("rank")))
                .orElseThrow();
    }

    private static @Nullable Object fact(String name, Change change, Line line) {
        return name.equals("issue_date") && line.bond() != null
                ? line.bond().issueDate()
                : change.facts("").get(name);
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
