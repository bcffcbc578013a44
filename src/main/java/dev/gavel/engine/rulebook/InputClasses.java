package dev.gavel.engine.rulebook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the values of one input into classes that a table cannot tell apart: numbers between the same two literals,
 * and all the words that it never mentions. It says nothing about which row matches; Drools does.
 */
final class InputClasses {
    /** For an input that some expression reads: every value is a class of its own. */
    static final InputClasses EXACT = new InputClasses(true, new TreeSet<>(), Set.of());

    private static final String NUMBER = "(-?\\d{1,15}(?:\\.\\d{1,15})?)";
    private static final String TEXT = "\"([^\"\\\\]*)\"";
    private static final Pattern TEST = Pattern.compile("\\G\\s*(?:(?:[<>]=?)?\\s*" + NUMBER + "|[\\[\\](]\\s*" + NUMBER
            + "\\s*\\.\\.\\s*" + NUMBER + "\\s*[\\[\\])]|" + TEXT + "|true|false|null)\\s*(?:,(?!\\s*$)|$)");
    private static final Pattern LITERAL = Pattern.compile(NUMBER + "|" + TEXT + "|true|false|null|");

    private static final Pattern DATE_TEST = Pattern.compile("(?:[<>]=?)?\\s*date\\(\"[\\d-]+\"\\)");

    private enum Rest {
        MISSING,
        UNMENTIONED
    }

    private final boolean exact;
    private final BigDecimal[] limits;
    private final double[] roughLimits;
    private final Set<String> words;

    private InputClasses(boolean exact, SortedSet<BigDecimal> limits, Set<String> words) {
        this.exact = exact;
        this.limits = limits.toArray(BigDecimal[]::new);
        this.roughLimits = limits.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        this.words = words;
    }

    /** {@link #EXACT} unless every cell only compares with literals. */
    static InputClasses of(List<String> cells) {
        SortedSet<BigDecimal> limits = new TreeSet<>();
        Set<String> words = new HashSet<>();
        return cells.stream().allMatch(cell -> collect(cell, limits, words))
                ? new InputClasses(false, limits, words)
                : EXACT;
    }

    static boolean isPlainTest(String cell) {
        return collect(cell, new TreeSet<>(), new HashSet<>());
    }

    /** The type of the values that a cell spells out; Object if it spells out none. */
    static Class<?> typeOf(String cell) {
        Set<BigDecimal> limits = new TreeSet<>();
        Set<String> words = new HashSet<>();
        if (!collect(cell, limits, words)) {
            return DATE_TEST.matcher(cell).matches() ? LocalDate.class : Object.class;
        } else if (!limits.isEmpty()) {
            return BigDecimal.class;
        } else if (!words.isEmpty()) {
            return String.class;
        }
        return cell.contains("true") || cell.contains("false") ? Boolean.class : Object.class;
    }

    static boolean isLiteral(String cell) {
        return LITERAL.matcher(cell).matches();
    }

    Object classOf(@Nullable Object value) {
        if (value instanceof Boolean) {
            return value;
        }
        if (!exact && value instanceof Number number) {
            return position(number);
        }
        Object plain = value instanceof String ? value : Values.forFeel(value);
        if (!exact && plain instanceof String word) {
            return words.contains(word) ? word : Rest.UNMENTIONED;
        }
        return plain == null ? Rest.MISSING : plain;
    }

    /** Rounding to a double keeps the order, so only a tie needs the exact comparison. */
    private int position(Number number) {
        double value = number.doubleValue() + 0.0;
        int rough = Arrays.binarySearch(roughLimits, value);
        // NaN sorts above every limit, and must fail instead of sharing that class's outcome.
        return rough < 0 && Double.isFinite(value) ? rough : Arrays.binarySearch(limits, Values.decimal(number));
    }

    private static boolean collect(String cell, Set<BigDecimal> limits, Set<String> words) {
        if (cell.isEmpty() || cell.equals("-")) {
            return true;
        }
        String tests = cell.startsWith("not(") && cell.endsWith(")") ? cell.substring(4, cell.length() - 1) : cell;
        Matcher test = TEST.matcher(tests);
        int end = -1;
        while (test.find()) {
            for (int group = 1; group <= 3; group++) {
                if (test.group(group) != null) {
                    limits.add(new BigDecimal(test.group(group)));
                }
            }
            if (test.group(4) != null) {
                words.add(test.group(4));
            }
            end = test.end();
        }
        return end == tests.length();
    }
}
