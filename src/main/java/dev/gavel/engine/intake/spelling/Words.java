package dev.gavel.engine.intake.spelling;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Compares names as a person would. */
public final class Words {
    private static final Set<String> NOTHING = Set.of(
            "-", "--", "---", "–", "—", "−", ".", "..", "n/a", "n.a.", "n.a", "#na", "<na>", "null", "(null)", "#nv",
            "#n/d", "#n/b", "#n/v", "#null!", "\\n", "k.a.", "n/d");
    private static final Set<String> NO_VALUE =
            Set.of("na", "nan", "nd", "none", "nil", "not available", "not applicable");

    private Words() {}

    /** Lower-case letters and digits, without accents: {@code MATURITY_DATE_} and {@code Maturity date} are one key. */
    public static String key(String text) {
        String plain = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
        var key = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** Whether one letter is missing, added or wrong, or two are swapped. */
    public static boolean areOneSlipApart(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        String left = one.substring(start, one.length() - end);
        String right = other.substring(start, other.length() - end);
        int longer = Math.max(left.length(), right.length());
        return longer == 1
                || (longer == 2 && new StringBuilder(left).reverse().toString().equals(right));
    }

    /** What vendors and spreadsheets put in a cell that has no value. */
    public static boolean isNothing(String cell) {
        // In capitals, NAN and NAT are tickers.
        if (cell.isEmpty()
                || cell.startsWith("#N/A")
                || cell.equals("NaN")
                || cell.equals("nan")
                || cell.equals("NaT")) {
            return true;
        }
        return cell.length() <= 6
                && !Character.isDigit(cell.charAt(cell.length() - 1))
                && NOTHING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Words for a missing number or date that could be real as text: NA is a ticker, and Namibia. */
    public static boolean isNoValue(String cell) {
        return isNothing(cell) || NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** {@code #REF!}, {@code #NAME?} and their translations, or the hashes of a column that was too narrow. */
    public static boolean isSpreadsheetError(String cell) {
        return cell.startsWith("#") && (cell.endsWith("!") || cell.endsWith("?") || cell.startsWith("###"));
    }

    /** Reads {@code "a: x, y; b: z"} as the keys of a, x and y meaning a, and of b and z meaning b. */
    public static Map<String, String> glossary(String entries) {
        Map<String, String> meanings = new HashMap<>();
        for (String entry : entries.split("[;\n]", -1)) {
            List<String> words = List.of(entry.split("[:,]", -1));
            words.stream()
                    .filter(word -> !word.isBlank())
                    .forEach(word -> meanings.put(key(word), words.get(0).strip()));
        }
        return Map.copyOf(meanings);
    }

    /** One spelling for text that looks the same, so that an issuer is the same key in every file. */
    public static String tidy(String text) {
        return isAscii(text)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFC)
                        .replaceAll("[\\u00A0\\u202F]", " ")
                        .replace("\u200B", "");
    }

    /** Full-width digits and every kind of space and dash become their ASCII forms. */
    static String narrow(String text) {
        return isAscii(text)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replaceAll("[\\p{Pd}−]", "-")
                        .replace('’', '\'')
                        .replace('⁄', '/');
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
