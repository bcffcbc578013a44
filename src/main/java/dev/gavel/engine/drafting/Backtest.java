package dev.gavel.engine.drafting;

import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.review.Basis;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes an index through past rebalances with and without a draft. Each side starts from the membership of the first
 * one's market and then carries its own, so that lockouts and minimum runs play out.
 */
public final class Backtest {
    /**
     * One rebalance on both sides.
     *
     * @param asKnownThen whether its facts are those pinned when it was approved, rather than today's record of that date
     * @param shift half the sum of the differences in weight
     */
    public record Point(
            LocalDate rebalance,
            boolean asKnownThen,
            Side without,
            Side with,
            long entering,
            long leaving,
            double shift) {}

    public record Side(long bonds, long additions, long deletions) {}

    private final Chain without = new Chain();
    private final Chain with = new Chain();

    /** The next rebalance, in date order. A new index has no side without the draft. */
    public Point step(@Nullable Basis old, Basis drafted, boolean asKnownThen) {
        Map<String, Line> was = old == null ? Map.of() : without.propose(old);
        Map<String, Line> is = with.propose(drafted);
        List<String> differing = Impact.differing(was, is);
        long entering =
                differing.stream().filter(id -> Impact.isHeld(is.get(id))).count();
        return new Point(
                drafted.dates().rebalance(),
                asKnownThen,
                side(was),
                side(is),
                entering,
                differing.size() - entering,
                Impact.shift(was, is));
    }

    private static Side side(Map<String, Line> lines) {
        return new Side(
                lines.values().stream().filter(Impact::isHeld).count(),
                lines.values().stream()
                        .filter(line -> line.action() == Action.ADD)
                        .count(),
                lines.values().stream()
                        .filter(line -> line.action() == Action.DELETE)
                        .count());
    }

    private static final class Chain {
        private @Nullable List<Spell> spells;

        Map<String, Line> propose(Basis basis) {
            List<Spell> opening =
                    spells == null ? basis.market().spells(basis.index().code()) : spells;
            Proposal proposal =
                    new Rebalance(basis.rulebook(), basis.index(), basis.market(), basis.dates(), opening).propose();
            spells = proposal.spellsAfter();
            return Impact.byId(proposal);
        }
    }
}
