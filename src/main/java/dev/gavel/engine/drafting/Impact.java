package dev.gavel.engine.drafting;

import com.google.common.collect.Sets;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.review.Basis;
import dev.gavel.engine.review.Profile;
import dev.gavel.engine.review.Review;
import dev.gavel.engine.review.Summary;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One rebalance of one index under a draft, beside the same rebalance without it. Weights are fractions.
 *
 * @param without null for a new index
 * @param shift half the sum of the differences in weight between the two compositions
 * @param moves the bonds that only one of the two holds, heaviest first
 */
public record Impact(
        String index, LocalDate rebalance, @Nullable Outcome without, Outcome with, double shift, List<Move> moves) {
    /** The index after the rebalance, and the one-way turnover of getting there. */
    public record Outcome(Profile profile, double turnover, List<String> warnings) {}

    /**
     * A bond that the draft brings in or takes out.
     *
     * @param through the changed rows that decide it
     * @param weight in the composition that holds it
     */
    public record Move(
            String id,
            String name,
            String issuer,
            boolean enters,
            @Nullable Action without,
            @Nullable Action with,
            String through,
            String explanation,
            @Nullable Double weight) {
        Move withoutHoldings() {
            return new Move(id, name, issuer, enters, null, null, through, explanation, null);
        }
    }

    /** A rebalance worked out once, so that the rules in force need not be run again for each draft. */
    public record Run(Rebalance rebalance, Map<String, Line> lines, Outcome outcome) {
        public static Run of(Basis basis) {
            Rebalance rebalance = basis.rebalance();
            Proposal proposal = rebalance.propose();
            Summary summary = Review.of(basis, rebalance, proposal).summary();
            return new Run(
                    rebalance, byId(proposal), new Outcome(summary.after(), summary.turnover(), summary.warnings()));
        }
    }

    public static Impact of(String index, @Nullable Run without, Run with, List<Change> changes) {
        Map<String, Line> old = without == null ? Map.of() : without.lines();
        List<String> ids = differing(old, with.lines());
        Attribution attribution =
                without == null ? null : new Attribution(without.rebalance(), with.rebalance(), ids, changes);
        List<Move> moves = new ArrayList<>();
        for (String id : ids) {
            Line was = old.get(id);
            Line is = with.lines().get(id);
            Line known = Objects.requireNonNull(is == null ? was : is);
            moves.add(new Move(
                    id,
                    known.name(),
                    known.issuer(),
                    isHeld(is),
                    was == null ? null : was.action(),
                    is == null ? Action.EXCLUDE : is.action(),
                    attribution == null ? "The new index" : attribution.of(id),
                    isHeld(is) && was != null ? explanation("No longer so: ", was) : explanation("", known),
                    weight(was) + weight(is)));
        }
        moves.sort(Comparator.comparingDouble((Move move) -> -Objects.requireNonNull(move.weight()))
                .thenComparing(Move::id));
        return new Impact(
                index,
                with.rebalance().dates().rebalance(),
                without == null ? null : without.outcome(),
                with.outcome(),
                shift(old, with.lines()),
                moves);
    }

    /** For a reader outside the index's confidence: no bond's coming action or weight, nor an order or a warning that tells them. */
    public Impact withoutHoldings() {
        return new Impact(
                index,
                rebalance,
                without == null ? null : new Outcome(without.profile(), without.turnover(), List.of()),
                new Outcome(with.profile(), with.turnover(), List.of()),
                shift,
                moves.stream()
                        .map(Move::withoutHoldings)
                        .sorted(Comparator.comparing(Move::id))
                        .toList());
    }

    public long entering() {
        return moves.stream().filter(Move::enters).count();
    }

    public long leaving() {
        return moves.size() - entering();
    }

    static Map<String, Line> byId(Proposal proposal) {
        Map<String, Line> lines = new HashMap<>();
        proposal.lines().forEach(line -> lines.put(line.id(), line));
        return lines;
    }

    /** The ids that one side holds and the other does not. */
    static List<String> differing(Map<String, Line> one, Map<String, Line> other) {
        return Sets.union(one.keySet(), other.keySet()).stream()
                .filter(id -> isHeld(one.get(id)) != isHeld(other.get(id)))
                .sorted()
                .toList();
    }

    static double shift(Map<String, Line> one, Map<String, Line> other) {
        return Sets.union(one.keySet(), other.keySet()).stream()
                        .mapToDouble(id -> Math.abs(weight(one.get(id)) - weight(other.get(id))))
                        .sum()
                / 2;
    }

    static boolean isHeld(@Nullable Line line) {
        return line != null && line.action().isHeld();
    }

    /** An override's reasons are the committee's own. */
    private static String explanation(String opening, Line line) {
        return line.reasons().contains("OVERRIDE") ? "" : opening + line.explanation();
    }

    private static double weight(@Nullable Line line) {
        return line == null || line.holding() == null ? 0 : line.holding().weight();
    }
}
