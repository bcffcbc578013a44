package dev.gavel.engine.futures;

import dev.gavel.engine.tabular.Cells;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The methodology's "seven digits of precision". */
final class Digits {
    private static final MathContext SEVEN = new MathContext(7, RoundingMode.HALF_UP);

    private Digits() {}

    static double seven(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).round(SEVEN).doubleValue() : value;
    }

    static String text(double value) {
        return Cells.number(seven(value));
    }

    static String percent(double fraction) {
        return Cells.number(Math.round(fraction * 10_000) / 100.0) + "%";
    }
}
