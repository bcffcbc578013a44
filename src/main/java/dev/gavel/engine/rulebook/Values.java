package dev.gavel.engine.rulebook;

import dev.gavel.engine.market.Coded;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a fact is handed to FEEL, and written for people. */
public final class Values {
    private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);
    private static final BigDecimal BILLION = BigDecimal.valueOf(1_000_000_000);
    private static final int DECIMALS = 3;

    private Values() {}

    /** As it would be typed in a cell. */
    public static String literal(@Nullable Object value) {
        Object plain = forFeel(value);
        if (plain instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return plain instanceof String text ? '"' + text + '"' : String.valueOf(plain);
    }

    /** As it reads in a sentence. Nothing is rounded up, so a value below a limit never reads as the limit. */
    public static String inWords(@Nullable Object value) {
        Object plain = forFeel(value);
        if (!(plain instanceof BigDecimal number)) {
            return plain == null ? "unknown" : plain.toString();
        }
        if (number.abs().compareTo(BILLION) >= 0) {
            return literal(number.movePointLeft(9)) + " billion";
        }
        if (number.abs().compareTo(MILLION) >= 0) {
            return literal(number.movePointLeft(6)) + " million";
        }
        return literal(value instanceof Double ? number.setScale(DECIMALS, RoundingMode.DOWN) : number);
    }

    /** Text as a value of a FEEL type; empty if it is not one. */
    public static Optional<Object> parse(String text, String type) {
        try {
            return Optional.ofNullable(
                    switch (type) {
                        case "number" -> new BigDecimal(text);
                        case "date" -> LocalDate.parse(text);
                        case "boolean" ->
                            switch (text.toLowerCase(Locale.ROOT)) {
                                case "true", "yes", "y", "1" -> true;
                                case "false", "no", "n", "0" -> false;
                                default -> null;
                            };
                        default -> text;
                    });
        } catch (NumberFormatException | DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }

    /** Only plain values reach a rule: FEEL would call the methods of anything else. */
    static @Nullable Object forFeel(@Nullable Object value) {
        if (value instanceof Number number) {
            return decimal(number);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Values::forFeel).toList();
        }
        if (value instanceof Coded coded) {
            return coded.code();
        }
        return value instanceof YearMonth || value instanceof Period ? value.toString() : value;
    }

    static BigDecimal decimal(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal;
        }
        return number instanceof Double || number instanceof Float
                ? BigDecimal.valueOf(number.doubleValue())
                : BigDecimal.valueOf(number.longValue());
    }
}
