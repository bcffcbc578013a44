package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.tabular.Cells;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Settles the factor by which a column's numbers are multiplied: from a person, the header or the title; or asks. */
final class Units {
    /** No real set of bonds is all this small, so its amounts are probably in thousands or millions. */
    private static final double SMALLEST_LARGEST_AMOUNT = 100_000;

    private static final double SMALL_LARGEST_AMOUNT = 20_000_000;

    /** Hardly a bond is this large in any currency. A workbook may show millions, and hold units. */
    private static final double IMPLAUSIBLE_AMOUNT = 1e14;

    private static final double LARGEST_COUPON_AS_FRACTION = 0.2;
    private static final double LARGEST_PRICE_AS_FRACTION = 2;
    private static final Pattern THOUSANDS =
            Pattern.compile("(?i)(?<![\\d,.])['’]?000'?s?(?![\\d,.])|\\b(thousands?|tsd|teur|k)\\b|千");
    private static final Pattern MILLIONS = Pattern.compile(
            "(?i)\\b(millions?|millionen|mm|mn|mln|mio|mil)\\b|\\p{Sc} ?m\\b|\\b(usd|eur|gbp) ?m\\b|百万");
    private static final Pattern BILLIONS = Pattern.compile("(?i)\\b(billions?|bn|bln|mrd|milliards?)\\b");
    private static final Pattern BASIS_POINTS = Pattern.compile("(?i)\\b(bps?|basis points?)\\b");
    private static final Pattern UNIT_PHRASE =
            Pattern.compile("(?i)\\b(?:amounts?|figures|values|nominal|par)\\b[^.\\d]{0,30}\\bin\\b[^.\\d]{0,30}");

    private final Table table;
    private final Mapping mapping;
    private final Notes notes;
    private final boolean isNative;

    Units(Table table, Mapping mapping, Notes notes, boolean isNative) {
        this.table = table;
        this.mapping = mapping;
        this.notes = notes;
        this.isNative = isNative;
    }

    @Nullable
    BigDecimal scale(Column column, String header, Evidence evidence, DecimalMark mark) {
        BigDecimal given = mapping.scale(column.name());
        if (given != null) {
            return given;
        }
        int power = statedPower(column.type(), header.replaceAll("(?<=[a-z])(?=[A-Z])|_", " "));
        if (power != 0) {
            BigDecimal scale = BigDecimal.ONE.scaleByPowerOfTen(power);
            if (column.type() == Column.Type.AMOUNT
                    && evidence.largest(mark) * scale.doubleValue() >= IMPLAUSIBLE_AMOUNT) {
                notes.ask(
                        Mapping.Setting.SCALE,
                        column.name(),
                        "Column " + Problem.quote(header) + " reaches " + Cells.number(evidence.largest(mark))
                                + ". Is it in units of the currency, although the file states another unit?",
                        List.of("1", Cells.text(scale)));
                return null;
            }
            notes.assume("Column " + Problem.quote(header) + " is multiplied by " + Cells.text(scale)
                    + ", as the file says");
            return scale;
        }
        doubt(column, header, evidence.largest(mark), evidence.values.size());
        return null;
    }

    private int statedPower(Column.Type type, String header) {
        return switch (type) {
            case AMOUNT -> magnitude(header) != 0 ? magnitude(header) : titleMagnitude();
            case PERCENT -> BASIS_POINTS.matcher(header).find() ? -2 : 0;
            case FRACTION -> header.contains("%") ? -2 : 0;
            default -> 0;
        };
    }

    private int titleMagnitude() {
        return table.titles().stream()
                .flatMap(line ->
                        UNIT_PHRASE.matcher(String.join(" ", line.filled())).results())
                .mapToInt(phrase -> magnitude(phrase.group()))
                .filter(power -> power != 0)
                .findFirst()
                .orElse(0);
    }

    private static int magnitude(String text) {
        return BILLIONS.matcher(text).find()
                ? 9
                : MILLIONS.matcher(text).find() ? 6 : THOUSANDS.matcher(text).find() ? 3 : 0;
    }

    private void doubt(Column column, String header, double largest, int values) {
        if (largest == 0) {
            return;
        }
        String name = column.name();
        if (column.type() == Column.Type.AMOUNT && largest < SMALLEST_LARGEST_AMOUNT) {
            ask(name, header, largest, "units of the currency, thousands or millions", List.of("1", "1000", "1000000"));
        } else if (column.type() == Column.Type.AMOUNT && header.matches("(?i).*[(\\[]M[)\\]].*")) {
            notes.ask(
                    Mapping.Setting.SCALE,
                    name,
                    "Does the M in " + Problem.quote(header) + " mean thousands or millions?",
                    List.of("1000", "1000000"));
        } else if (name.equals("amount") && largest < SMALL_LARGEST_AMOUNT && !isNative) {
            notes.assume("Column " + Problem.quote(header)
                    + " was read as units of the currency (--scale if it is in thousands)");
        } else if (header.contains("%") || values < 2) {
            return;
        } else if (name.equals("coupon") && largest < LARGEST_COUPON_AS_FRACTION) {
            ask(name, header, largest, "percent, or a fraction", List.of("1", "100"));
        } else if (column.type() == Column.Type.PRICE && largest < LARGEST_PRICE_AS_FRACTION) {
            ask(name, header, largest, "percent of par, or a fraction of it", List.of("1", "100"));
        }
    }

    /** The clean form states its units, so a file in that form is only warned about. */
    private void ask(String column, String header, double largest, String units, List<String> factors) {
        String finding = "Column " + Problem.quote(header) + " is never above " + Cells.number(largest);
        if (isNative && header.equalsIgnoreCase(column)) {
            notes.assume(finding + ", and was read as it stands. If it is in another unit, convert it with --scale");
        } else {
            notes.ask(Mapping.Setting.SCALE, column, finding + ". Is it in " + units + "?", factors);
        }
    }
}
