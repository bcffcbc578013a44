package dev.gavel.engine.tabular;

import dev.gavel.engine.market.Coded;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** How a value is spelled in a file. The spelling depends on no locale or time zone. */
public final class Cells {
    /** Every decimal of this many digits survives a trip through a double. */
    private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

    /** Those that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Cells() {}

    /** Null is empty, a {@link Coded} is its code, a collection is joined by semicolons, and a date is ISO. */
    public static String text(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof String text) {
            return text;
        } else if (value instanceof BigDecimal exact) {
            return (exact.scale() > 0 ? exact.stripTrailingZeros() : exact).toPlainString();
        } else if (value instanceof Double || value instanceof Float) {
            return number(((Number) value).doubleValue());
        } else if (value instanceof Coded coded) {
            return coded.code();
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(Cells::text).collect(Collectors.joining(";"));
        }
        return value.toString();
    }

    /** Up to 15 significant digits, with no exponent. NaN and infinity are faults of the caller, and never reach a file. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A file cannot hold the number " + value);
        }
        if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        return rounded(value).toPlainString();
    }

    /**
     * A product with an exact power of ten is off by at most half of its last bit, so it rounds as the true product does,
     * unless it has landed on a half. That spares most numbers their exact expansion, of some fifty digits.
     */
    private static BigDecimal rounded(double value) {
        int scale = DIGITS.getPrecision() - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        double shifted = scale >= 0 && scale < POWERS_OF_TEN.length ? value * POWERS_OF_TEN[scale] : 0;
        long digits = Math.round(shifted);
        if (Math.abs(shifted) < 1e14 || Math.abs(shifted) >= 1e15 || Math.abs(shifted - (double) digits) == 0.5) {
            return new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        }
        while (digits % 10 == 0) {
            digits /= 10;
            scale--;
        }
        return BigDecimal.valueOf(digits, scale);
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
    static String guard(String text) {
        return startsAFormula(text) ? "'" + text : text;
    }

    /** Gives back the text that a CSV cell was written from. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && startsAFormula(cell) ? cell.substring(1) : cell;
    }

    /** Looks past the text's own apostrophes, so that guarding can always be undone. */
    private static boolean startsAFormula(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
    }
}
