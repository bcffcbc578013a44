package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.DateOrder;
import dev.gavel.engine.intake.spelling.Dates;
import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Numbers;
import dev.gavel.engine.intake.spelling.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the cells of one column give away about how they are written. */
final class Evidence {
    private static final int KEPT_VALUES = 300;
    private static final int REMEMBERED_VALUES = 2_000;
    private static final int LONGEST_VALUE = 100;

    /** A cell to show as the reason for a question. */
    record Example(long line, String text) {
        @Override
        public String toString() {
            return Problem.quote(text) + " on line " + line;
        }
    }

    /** Cells that can be read in only one of several ways speak for that way. */
    static final class Vote<W extends Enum<W>> {
        private final Map<W, Example> examples = new TreeMap<>();
        private final Map<W, Integer> counts = new TreeMap<>();
        private @Nullable Example ambiguous;

        void cast(Example cell, W one, @Nullable Object asOne, W other, @Nullable Object asOther) {
            if (asOne != null && asOther != null) {
                ambiguous = ambiguous == null && !asOne.equals(asOther) ? cell : ambiguous;
            } else if (asOne != null || asOther != null) {
                cast(cell, asOne != null ? one : other);
            }
        }

        void cast(Example cell, W way) {
            examples.putIfAbsent(way, cell);
            counts.merge(way, 1, Integer::sum);
        }

        /** The first cell for each way that has any. */
        Map<W, Example> examples() {
            return examples;
        }

        @Nullable
        W winner() {
            return counts.isEmpty()
                    ? null
                    : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                            .getKey();
        }

        @Nullable
        Example ambiguous() {
            return ambiguous;
        }
    }

    final Vote<DecimalMark> marks = new Vote<>();
    final Vote<DateOrder> orders = new Vote<>();

    /** The first different values. */
    final Set<String> values = new LinkedHashSet<>();

    /** The first different values that are neither numbers nor dates. */
    final Set<String> words = new LinkedHashSet<>();

    final Set<String> twoLetterCodes = new TreeSet<>();

    private final Set<String> seen = new HashSet<>();
    private final Map<DecimalMark, Double> largest = new EnumMap<>(DecimalMark.class);
    private final boolean expectsDates;
    private long different;
    private long numbers;
    private long dates;
    private boolean hasUnit;
    private int lastTypedDay;
    private @Nullable Example shortYear;

    Evidence(boolean expectsDates) {
        this.expectsDates = expectsDates;
    }

    void add(long line, String text, boolean typed) {
        if (Words.isNothing(text) || text.length() > LONGEST_VALUE || seen.contains(text)) {
            return;
        }
        keep(seen, text, REMEMBERED_VALUES);
        keep(values, text, KEPT_VALUES);
        if (text.length() == 2 && Character.isLetter(text.charAt(0)) && text.charAt(1) < 0x7F) {
            keep(twoLetterCodes, text.toUpperCase(Locale.ROOT), REMEMBERED_VALUES);
        }
        if (text.length() < 20 && !Character.isDigit(text.charAt(0)) && Words.isNoValue(text)) {
            return;
        }
        boolean isPlainlyText = different >= KEPT_VALUES && (numbers + dates) * 10 < different;
        different++;
        var cell = new Example(line, text);
        if (!isPlainlyText && !(expectsDates ? addDate(cell, typed) : addNumber(cell, typed) || addDate(cell, typed))) {
            keep(words, text, KEPT_VALUES);
        }
    }

    boolean isMostlyNumbers() {
        return numbers * 2 > different;
    }

    boolean isMostlyDates() {
        return dates * 2 > different;
    }

    /** In size, of the numbers without a unit of their own. */
    double largest(DecimalMark mark) {
        return largest.getOrDefault(mark, 0.0);
    }

    @Nullable
    Example shortYear() {
        return shortYear;
    }

    /**
     * Excel, opening dates written in the other order, turns those it can into wrong dates and leaves the rest as text. Then no
     * real date is past the 12th, and every date in text is.
     */
    boolean isHalfSwapped() {
        return lastTypedDay > 0 && lastTypedDay <= 12 && orders.ambiguous == null && orders.winner() != null;
    }

    /** Whether nothing so far departs from the clean form. */
    boolean isClean() {
        return orders.examples.isEmpty() && orders.ambiguous == null && !marks.examples.containsKey(DecimalMark.COMMA);
    }

    private boolean addNumber(Example cell, boolean typed) {
        String text = cell.text();
        BigDecimal plain = Numbers.plain(text, DecimalMark.POINT);
        if (plain == null && Numbers.thirtySeconds(text) != null) {
            numbers++;
            return true;
        }
        hasUnit = false;
        BigDecimal point = plain != null ? plain : quantity(text, DecimalMark.POINT);
        BigDecimal comma;
        if (typed || (plain != null && text.indexOf('.') < 0)) {
            comma = point;
        } else if (plain != null) {
            boolean mayBeGrouped = plain.scale() == 3 && plain.precision() > 3 && plain.precision() <= 6;
            comma = mayBeGrouped ? plain.movePointRight(3) : null;
        } else {
            comma = quantity(text, DecimalMark.COMMA);
        }
        marks.cast(cell, DecimalMark.POINT, point, DecimalMark.COMMA, comma);
        measure(point, DecimalMark.POINT);
        measure(comma, DecimalMark.COMMA);
        boolean isNumber = point != null || comma != null;
        numbers += isNumber ? 1 : 0;
        return isNumber;
    }

    private @Nullable BigDecimal quantity(String text, DecimalMark mark) {
        Numbers.Quantity quantity = Dates.iso(text) == null && hasDigit(text) ? Numbers.quantity(text, mark) : null;
        hasUnit |= quantity != null && quantity.unit() != Numbers.Unit.NONE;
        return quantity == null ? null : quantity.value();
    }

    private void measure(@Nullable BigDecimal value, DecimalMark mark) {
        if (value != null && !hasUnit) {
            largest.merge(mark, Math.abs(value.doubleValue()), Math::max);
        }
    }

    private boolean addDate(Example cell, boolean typed) {
        LocalDate date = Dates.iso(cell.text());
        if (date != null) {
            lastTypedDay = typed ? Math.max(lastTypedDay, date.getDayOfMonth()) : lastTypedDay;
        } else if (hasDigit(cell.text())) {
            LocalDate dayFirst = Dates.parse(cell.text(), DateOrder.DMY, false);
            LocalDate monthFirst = Dates.parse(cell.text(), DateOrder.MDY, false);
            orders.cast(cell, DateOrder.DMY, dayFirst, DateOrder.MDY, monthFirst);
            date = dayFirst != null ? dayFirst : monthFirst;
            if (date != null && shortYear == null && !cell.text().matches(".*\\d{4}.*|[^\\d].*[.年].*")) {
                shortYear = cell;
            }
        }
        dates += date != null ? 1 : 0;
        return date != null;
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(c -> Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER);
    }

    private static void keep(Set<String> set, String text, int most) {
        if (set.size() < most) {
            set.add(text);
        }
    }
}
