package dev.gavel.engine.intake.spelling;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers exactly. Every method gives null for text that is not a number under the given decimal mark. */
public final class Numbers {
    private static final int LONGEST = 60;
    private static final int DIGITS_IN_A_LONG = 18;
    private static final int LARGEST_EXPONENT = 30;
    private static final Pattern EXPONENT = Pattern.compile("(.*\\d)[eE]([-+]?\\d{1,3})");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}(([.,' ])\\d{3})(\\2\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3}");
    private static final Pattern VULGAR_FRACTION = Pattern.compile("[¼-¾⅛-⅞]");
    private static final Pattern CURRENCY =
            Pattern.compile("(?:US|[ACR])?\\p{Sc}|円|(?<![A-Za-z])(?:USD|EUR|GBP|JPY|CHF|CAD|AUD)(?![A-Za-z])");
    private static final Pattern SUFFIX = Pattern.compile("(.*?\\d) ?(%|\\p{L}+)\\.?");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,4})[ -]+)?(\\d{1,3})/(2|4|8|16|32|64|128|256)");
    private static final Pattern THIRTY_SECONDS =
            Pattern.compile("(\\d{1,3})[-':]([0-2]\\d|3[01])(?:(\\+)|([0-7])| +([1-7])/([248]))?");

    /** What followed the digits. */
    public enum Unit {
        NONE(0),
        PERCENT(0),
        BASIS_POINTS(0),
        THOUSANDS(3),
        MILLIONS(6),
        BILLIONS(9),
        /** A thousand on a trading desk, and a million elsewhere. */
        M(0);

        private static final Map<String, String> WORDS = Words.glossary("""
                PERCENT: pct, prozent
                BASIS_POINTS: bp, bps
                THOUSANDS: k, thousand, tsd, 千
                MILLIONS: mm, mn, mln, mio, mil, mill, million, millionen, 百万
                BILLIONS: b, bn, bln, bil, billion, mrd, md, mds, milliards, milliarden
                M""");

        private final int zeros;

        Unit(int zeros) {
            this.zeros = zeros;
        }

        public int zeros() {
            return zeros;
        }

        public static @Nullable Unit named(String word) {
            String name = word.equals("%") ? "PERCENT" : WORDS.get(Words.key(word));
            return name == null ? null : valueOf(name);
        }
    }

    /** A number as it was written: the unit has not been applied. */
    public record Quantity(BigDecimal value, Unit unit) {}

    private Numbers() {}

    /** The common path: digits, with perhaps a minus sign and one decimal mark. */
    public static @Nullable BigDecimal plain(String text, DecimalMark mark) {
        char point = mark == DecimalMark.POINT ? '.' : ',';
        boolean negative = text.startsWith("-");
        long unscaled = 0;
        int digits = 0;
        int pointAt = -1;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Words.isDigit(c)) {
                unscaled = unscaled * 10 + (c - '0');
                digits++;
            } else if (c == point && pointAt < 0) {
                pointAt = digits;
            } else {
                return null;
            }
        }
        if (digits == 0 || digits > LONGEST) {
            return null;
        }
        return digits > DIGITS_IN_A_LONG
                ? new BigDecimal(text.replace(point, '.'))
                : BigDecimal.valueOf(negative ? -unscaled : unscaled, pointAt < 0 ? 0 : digits - pointAt);
    }

    /** Also grouped thousands and an exponent, but no unit. */
    public static @Nullable BigDecimal decimal(String text, DecimalMark mark) {
        BigDecimal plain = plain(text, mark);
        if (plain != null || text.length() > LONGEST) {
            return plain;
        }
        String narrow = Words.narrow(text);
        Matcher power = EXPONENT.matcher(narrow);
        if (power.matches()) {
            BigDecimal mantissa = plain(power.group(1), mark);
            int exponent = Integer.parseInt(power.group(2));
            return mantissa == null || Math.abs(exponent) > LARGEST_EXPONENT ? null : mantissa.movePointRight(exponent);
        }
        int start = narrow.startsWith("-") ? 1 : 0;
        int point = narrow.indexOf(mark == DecimalMark.POINT ? '.' : ',');
        int end = point < 0 ? narrow.length() : point;
        String whole = narrow.substring(start, end);
        String digits = GROUPED.matcher(whole).matches() ? whole.replaceAll("\\D", "") : whole;
        return plain(narrow.substring(0, start) + digits + narrow.substring(end), mark);
    }

    /** Also a currency sign, a unit, an accountant's minus, and a fraction such as {@code 4 7/8}. */
    public static @Nullable Quantity quantity(String text, DecimalMark mark) {
        if (text.length() > LONGEST) {
            return null;
        }
        String rest = CURRENCY.matcher(spread(text)).replaceAll("").strip();
        boolean negative = true;
        if (rest.startsWith("(") && rest.endsWith(")")) {
            rest = rest.substring(1, rest.length() - 1);
        } else if (rest.startsWith("-") || rest.startsWith("▲") || rest.startsWith("△")) {
            rest = rest.substring(1);
        } else if (rest.endsWith("-")) {
            rest = rest.substring(0, rest.length() - 1);
        } else {
            rest = rest.startsWith("+") ? rest.substring(1) : rest;
            negative = false;
        }
        Matcher suffix = SUFFIX.matcher(rest.strip());
        boolean suffixed = suffix.matches();
        Unit unit = suffixed ? Unit.named(suffix.group(2)) : Unit.NONE;
        String digits = suffixed ? suffix.group(1) : rest.strip();
        BigDecimal value = digits.contains("/") ? fraction(digits) : decimal(digits, mark);
        return unit == null || value == null || digits.startsWith("-")
                ? null
                : new Quantity(negative ? value.negate() : value, unit);
    }

    /** {@code 99-16} is 99.5. A plus adds half a 32nd, and a third digit counts eighths of one. */
    public static @Nullable BigDecimal thirtySeconds(String text) {
        Matcher price = THIRTY_SECONDS.matcher(text.length() > LONGEST ? "" : spread(text));
        if (!price.matches()) {
            return null;
        }
        int eighths = 0;
        if (price.group(3) != null) {
            eighths = 4;
        } else if (price.group(4) != null) {
            eighths = Integer.parseInt(price.group(4));
        } else if (price.group(5) != null) {
            eighths = 8 * Integer.parseInt(price.group(5)) / Integer.parseInt(price.group(6));
        }
        int ticks = 256 * Integer.parseInt(price.group(1)) + 8 * Integer.parseInt(price.group(2)) + eighths;
        return eighths >= 8 ? null : BigDecimal.valueOf(ticks).divide(BigDecimal.valueOf(256));
    }

    private static @Nullable BigDecimal fraction(String text) {
        Matcher parts = FRACTION.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        BigDecimal part = new BigDecimal(parts.group(2)).divide(new BigDecimal(parts.group(3)));
        return part.compareTo(BigDecimal.ONE) >= 0
                ? null
                : part.add(new BigDecimal(Objects.toString(parts.group(1), "0")));
    }

    /** Keeps 4⅞ from becoming 47/8. */
    private static String spread(String text) {
        return Words.narrow(VULGAR_FRACTION.matcher(text).replaceAll(" $0"));
    }
}
