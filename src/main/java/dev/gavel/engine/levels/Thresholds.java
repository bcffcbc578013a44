package dev.gavel.engine.levels;

import dev.gavel.engine.rulebook.Evaluation;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.Map;
import java.util.Optional;

/** Asks holds.dmn whether a move is too large to go out unconfirmed. Each answer is the reason to hold it, or empty. */
public final class Thresholds {
    private final Model model;

    public Thresholds(Rulebook rulebook) {
        model = rulebook.model("common/holds.dmn");
    }

    public Optional<String> price(String bond, boolean paying, int ratingScore, double accepted, double bid) {
        return ask(
                "Price hold", bond, Map.of("paying", paying, "rating_score", ratingScore, "move", move(accepted, bid)));
    }

    /** An option's own price can multiply in a day, so its move is measured against its underlying's. */
    public Optional<String> price(MarketPrice of, double accepted, double price) {
        if (price == accepted) {
            return Optional.empty();
        }
        Double underlying = of.underlying();
        double move = underlying == null ? move(accepted, price) : move(underlying, underlying + price - accepted);
        return ask(
                "Contract price hold",
                of.subject(),
                Map.of("instrument", of.kind().code(), "negative", price < 0 || accepted < 0, "move", move));
    }

    public Optional<String> level(IndexDefinition index, double accepted, double level) {
        String family = index.isBondIndex() ? "bond" : index.methodology();
        boolean exhausted = level <= 0 || accepted <= 0;
        return ask(
                "Level hold",
                index.code(),
                Map.of("family", family, "exhausted", exhausted, "move", move(accepted, level)));
    }

    private Optional<String> ask(String table, String subject, Map<String, Object> facts) {
        Evaluation evaluation = model.about(subject, facts::get);
        Outcome outcome = evaluation.outcome(table);
        return outcome.flag("held") ? Optional.of(outcome.sentence(evaluation)) : Optional.empty();
    }

    /** In percent, to a basis point, so that a move of exactly the threshold is not past it by a rounding error. */
    private static double move(double from, double to) {
        return from == 0 ? 0 : Math.round(Math.abs(to / from - 1) * 10_000) / 100.0;
    }
}
