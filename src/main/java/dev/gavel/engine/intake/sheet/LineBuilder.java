package dev.gavel.engine.intake.sheet;

import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Numbers;
import dev.gavel.engine.tabular.Cells;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of a workbook's row, which may come with gaps, and spells each as its format shows it. */
final class LineBuilder {
    /** Excel keeps 15 digits; the rest of 2.5540000000000003 is noise. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|(?i:general|standard)");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dy]|mmm");
    private static final int LAST_SERIAL = 2_958_465;

    private enum Look {
        NUMBER,
        DATE,
        PERCENT,
        ZERO_PADDED
    }

    private final String file;
    private final LocalDate dayZero;
    private final Map<String, Look> looks = new HashMap<>();
    private List<String> cells = new ArrayList<>();
    private Set<Integer> typed = new HashSet<>();
    private long characters;

    LineBuilder(String file, boolean from1904) {
        this.file = file;
        this.dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** Excel stores no pattern for its built-in formats. ECMA-376, 18.8.30, says which of them are dates and percentages. */
    static String format(int id, @Nullable String pattern) {
        if (pattern != null && !pattern.startsWith("reserved")) {
            return pattern;
        }
        boolean isDate = (id >= 14 && id <= 17)
                || id == 22
                || (id >= 27 && id <= 31)
                || (id >= 34 && id <= 36)
                || (id >= 50 && id <= 58);
        return isDate ? "yyyy-mm-dd" : id == 9 || id == 10 ? "0%" : "";
    }

    void text(int column, String text) {
        Limits.checkColumns(file, column + 1);
        characters += text.length();
        if (characters > Limits.LINE_CHARACTERS) {
            throw Limits.exceeded("A row of " + file, Limits.LINE_CHARACTERS, "characters");
        }
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, Line.trim(text));
    }

    void date(int column, String iso) {
        text(column, iso);
        typed.add(column);
    }

    /** What is not a number after all is kept as text, to be refused where a number is needed. */
    void number(int column, String stored, String format) {
        BigDecimal exact = Numbers.decimal(stored, DecimalMark.POINT);
        if (exact == null) {
            text(column, stored);
            return;
        }
        BigDecimal value = exact.round(EXCEL_DIGITS);
        String plain = Cells.text(value);
        boolean isSerial = value.doubleValue() >= 1 && value.doubleValue() <= LAST_SERIAL;
        text(
                column,
                switch (looks.computeIfAbsent(format, LineBuilder::look)) {
                    case DATE -> isSerial ? dayZero.plusDays(value.longValue()).toString() : plain;
                    case PERCENT -> Cells.text(value.movePointRight(2)) + "%";
                    case ZERO_PADDED ->
                        value.signum() < 0 ? plain : "0".repeat(Math.max(0, format.length() - plain.length())) + plain;
                    case NUMBER -> plain;
                });
        typed.add(column);
    }

    Line finish(long number) {
        var line = new Line(number, cells, typed);
        cells = new ArrayList<>(cells.size());
        typed = new HashSet<>();
        characters = 0;
        return line;
    }

    private static Look look(String format) {
        String code = LITERALS.matcher(format).replaceAll("");
        if (code.contains("%") || code.equals("Percent")) {
            return Look.PERCENT;
        } else if (code.length() > 1 && code.length() < 20 && code.chars().allMatch(c -> c == '0')) {
            return Look.ZERO_PADDED;
        }
        return !code.equals("Fixed")
                        && !code.endsWith("Currency")
                        && DATE_LETTERS.matcher(code).find()
                ? Look.DATE
                : Look.NUMBER;
    }
}
