package dev.gavel.governance.proposals.lines;

import dev.gavel.governance.platform.Paged;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How two versions of a proposal differ.
 *
 * @param turnover half the sum of all differences of weight, as a fraction
 * @param reweighed how many bonds differ only in their weight
 * @param bonds first those with another action, par or reason, and then the rest; among each, the largest move first
 */
public record Difference(double turnover, long reweighed, Paged<Pair> bonds) {
    private static final double ROUNDING = 1e-12;

    /** Either side is null if that version does not know the bond. */
    public record Pair(
            String id,
            String name,
            @Nullable StoredLine from,
            @Nullable StoredLine to) {
        public double change() {
            return (to == null ? 0 : to.weight()) - (from == null ? 0 : from.weight());
        }
    }

    /** A bond's row in each catalogue, or -1. */
    record Move(int from, int to, boolean weightOnly, double size) {}

    record Moves(List<Move> all, double turnover, long reweighed) {}

    /** Both catalogues are in order of id, so one pass pairs them. */
    static Moves between(Catalogue from, Catalogue to) {
        List<Move> moves = new ArrayList<>();
        int left = 0;
        int right = 0;
        while (left < from.size() || right < to.size()) {
            int order = left == from.size()
                    ? 1
                    : right == to.size() ? -1 : from.ids.get(left).compareTo(to.ids.get(right));
            int was = order <= 0 ? left++ : -1;
            int now = order >= 0 ? right++ : -1;
            double size = Math.abs((now < 0 ? 0 : to.weights[now]) - (was < 0 ? 0 : from.weights[was]));
            boolean alike = order == 0
                    && from.actions.get(was).equals(to.actions.get(now))
                    && from.reasons.get(was).equals(to.reasons.get(now))
                    && from.pars[was] == to.pars[now];
            if (!alike || size > ROUNDING) {
                moves.add(new Move(was, now, alike, size));
            }
        }
        moves.sort(Comparator.comparing(Move::weightOnly).thenComparingDouble(move -> -move.size()));
        return new Moves(
                moves,
                moves.stream().mapToDouble(Move::size).sum() / 2,
                moves.stream().filter(Move::weightOnly).count());
    }
}
