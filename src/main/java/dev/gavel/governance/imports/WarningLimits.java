package dev.gavel.governance.imports;

import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.Map;

/**
 * Where the rulebook draws the line between a change and a suspicious one.
 *
 * @param amountJump a ratio of amounts
 * @param priceJump a fraction of the previous bid
 * @param smallFile a fraction of the previous file
 */
record WarningLimits(double amountJump, double priceJump, double smallFile) {

    static WarningLimits of(Rulebook rulebook) {
        Model model = rulebook.model("common/import-warnings.dmn");
        return new WarningLimits(limit(model, "amount_jump"), limit(model, "price_jump"), limit(model, "small_file"));
    }

    private static double limit(Model model, String check) {
        return model.decide("Warning limit", Map.of("check", check))
                .number("limit")
                .doubleValue();
    }
}
