package dev.gavel.engine.intake.spelling;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.validator.routines.checkdigit.CUSIPCheckDigit;
import org.apache.commons.validator.routines.checkdigit.CheckDigit;
import org.apache.commons.validator.routines.checkdigit.ISINCheckDigit;
import org.apache.commons.validator.routines.checkdigit.SedolCheckDigit;
import org.jspecify.annotations.Nullable;

/** The public identifiers of a bond, and what a spreadsheet does to those that look like numbers. */
public enum Identifier {
    ISIN(12, ISINCheckDigit.ISIN_CHECK_DIGIT),
    CUSIP(9, CUSIPCheckDigit.CUSIP_CHECK_DIGIT),
    SEDOL(7, SedolCheckDigit.SEDOL_CHECK_DIGIT);

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+[eE][-+]?|[eE][-+])\\d+");
    private static final int MOST_LOST_ZEROS = 4;

    private final int length;

    @SuppressWarnings("ImmutableEnumChecker") // The library's routines have no state.
    private final CheckDigit checkDigit;

    Identifier(int length, CheckDigit checkDigit) {
        this.length = length;
        this.checkDigit = checkDigit;
    }

    /** The kind that a header such as {@code ISIN_CODE} promises; null if it names none, or several. */
    public static @Nullable Identifier namedBy(String header) {
        List<Identifier> named = Stream.of(values())
                .filter(kind -> header.toUpperCase(Locale.ROOT).contains(kind.name()))
                .toList();
        return named.size() == 1 ? named.get(0) : null;
    }

    /** As in 3.78E+07: the digits are gone for good. */
    public static boolean isRounded(String text) {
        return text.length() > 3
                && Words.isDigit(text.charAt(0))
                && ".,eE".indexOf(text.charAt(1)) >= 0
                && SCIENTIFIC.matcher(text).matches();
    }

    public static boolean hasControls(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ') {
                return true;
            }
        }
        return false;
    }

    public boolean hasShape(String text) {
        if (text.length() != length || !Words.isDigit(text.charAt(length - 1))) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (!(c >= 'A' && c <= 'Z') && !(Words.isDigit(c) && (this != ISIN || i > 1))) {
                return false;
            }
        }
        return true;
    }

    public boolean isValid(String text) {
        return hasShape(text) && checkDigit.isValid(text);
    }

    /** Restores capitals and lost leading zeros, and drops spaces; null unless the check digit then agrees. */
    public @Nullable String repair(String text) {
        String code = Words.narrow(text)
                .toUpperCase(Locale.ROOT)
                .replaceFirst("\\.0$| (CORP|GOVT|MUNI)$", "")
                .replaceAll("[- ]", "");
        int lost = length - code.length();
        if (lost > 0 && lost <= MOST_LOST_ZEROS && code.chars().allMatch(c -> Words.isDigit((char) c))) {
            code = "0".repeat(lost) + code;
        }
        return isValid(code) ? code : null;
    }
}
