package dev.gavel.engine.review;

import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rebalance.Explanation;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Values;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** What would have to change for a bond to enter. The limits are found by asking the rules, so none is repeated here. */
public final class Remedies {
    private static final int MONTHS_AHEAD = 12;
    private static final long LARGEST_AMOUNT = 1L << 50;

    /** All of a bond's remedies are needed together. */
    public record Remedy(String reason, String sentence) {}

    private enum Lever implements Coded {
        RATING,
        PAR,
        ISSUER_AMOUNT,
        TIME,
        NONE
    }

    private final Basis basis;
    private final Rebalance rebalance;
    private final Explanation bond;

    private Remedies(Basis basis, Rebalance rebalance, Explanation bond) {
        this.basis = basis;
        this.rebalance = rebalance;
        this.bond = bond;
    }

    /** One for each reason against the bond; none if it is held. */
    public static List<Remedy> of(Basis basis, Rebalance rebalance, Explanation bond) {
        Remedies remedies = new Remedies(basis, rebalance, bond);
        return bond.line().action().isHeld()
                ? List.of()
                : bond.line().reasons().stream().map(remedies::remedy).toList();
    }

    private Remedy remedy(String reason) {
        Outcome row = basis.tables().decide("Remedy", Map.of("reason", reason));
        Optional<String> found = switch (row.choice("lever", Lever.class)) {
            case RATING -> rating(reason);
            case PAR -> amount(reason, "par", "Its par");
            case ISSUER_AMOUNT -> amount(reason, "issuer_amount", "The par of its issuer's eligible bonds");
            case TIME -> time(reason);
            case NONE -> Optional.empty();
        };
        return new Remedy(reason, found.orElseGet(() -> row.sentence(bond.facts()::get)) + ".");
    }

    private Optional<String> rating(String reason) {
        int now = RatingScale.score(bond.line().rating());
        List<Integer> enough = IntStream.rangeClosed(1, RatingScale.SYMBOLS.size())
                .filter(score -> clears(rebalance, reason, Map.of("rating_score", score)))
                .boxed()
                .toList();
        return enough.stream()
                .min(Comparator.comparing(score -> Math.abs(score - now)))
                .map(nearest -> {
                    int notches = Math.abs(nearest - now);
                    return now == RatingScale.UNRATED
                            ? "It would need a rating from %s to %s"
                                    .formatted(RatingScale.symbol(nearest), RatingScale.symbol(Collections.max(enough)))
                            : "Its rating would have to %s %d %s, from %s to %s"
                                    .formatted(
                                            nearest < now ? "rise" : "fall",
                                            notches,
                                            notches == 1 ? "notch" : "notches",
                                            bond.line().rating(),
                                            RatingScale.symbol(nearest));
                });
    }

    private Optional<String> amount(String reason, String fact, String label) {
        LongPredicate enough = amount -> clears(rebalance, reason, Map.of(fact, BigDecimal.valueOf(amount)));
        if (!(bond.facts().get(fact) instanceof Number now) || !enough.test(LARGEST_AMOUNT)) {
            return Optional.empty();
        }
        long low = now.longValue();
        long high = LARGEST_AMOUNT;
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Optional.of("%s would have to rise by %s, to %s"
                .formatted(label, Values.inWords(high - now.longValue()), Values.inWords(high)));
    }

    private Optional<String> time(String reason) {
        List<Spell> own = basis.market().spells(basis.index().code()).stream()
                .filter(spell -> spell.id().equals(bond.line().id()))
                .toList();
        return basis.ahead(MONTHS_AHEAD).stream()
                .filter(dates -> clears(basis.at(dates, own), reason, Map.of()))
                .findFirst()
                .map(dates -> "Time alone will do: this no longer applies at the rebalance of " + dates.rebalance());
    }

    /** A redeemed bond has no other reason, which is not the same as having lost it. */
    private boolean clears(Rebalance when, String reason, Map<String, Object> supposed) {
        String id = bond.line().id();
        List<String> reasons =
                when.reasonsSupposing(List.of(id), facts -> supposed).get(id);
        return reasons != null && !reasons.contains(reason) && !reasons.contains("REDEEMED");
    }
}
