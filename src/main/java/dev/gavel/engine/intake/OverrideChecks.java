package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Numbers;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.tabular.Cells;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an override's subject and value as what its kind makes them: a date, a country, a par or a price. */
final class OverrideChecks {
    private static final List<String> COUNTRY_COLUMNS =
            List.of("country", "country_incorporation", "country_risk", "country_guarantor");

    private OverrideChecks() {}

    static void check(Row row) {
        Style style = row.plan().style();
        // What a committee has carried is stored clean, and must replay as it was voted on.
        if (style.exact() || !(row.value("kind") instanceof Ruling.Kind kind) || !row.has("subject")) {
            return;
        }
        LocalDate until = row.optionalDate("until");
        if (until != null && row.has("from") && until.isBefore(row.date("from"))) {
            row.reject("until", "is before the first day, " + row.text("from") + ". Correct one of the dates");
        }
        String value = row.text("value");
        switch (kind) {
            case MOVE_REBALANCE -> {
                settle(row, "subject", CellReaders.date(row.text("subject"), style.order(), true), "a date");
                settle(row, "value", value.isEmpty() ? null : CellReaders.date(value, style.order(), true), "a date");
            }
            case RECLASSIFY_COUNTRY ->
                settle(row, "subject", style.countries().country(row.text("subject")), "a country, such as US");
            case RECLASSIFY_BOND -> {
                String[] parts = value.split("=", 2);
                if (parts.length == 2 && COUNTRY_COLUMNS.contains(parts[0]) && !parts[1].isEmpty()) {
                    String code = style.countries().country(parts[1]);
                    settle(row, "value", code == null ? null : parts[0] + "=" + code, "a country, such as US");
                }
            }
            case SET_PAR -> settle(row, "value", par(value, style.mark()), "a par of zero or more, in plain digits");
            case SET_PRICE, REMOVE_NOW -> {
                if (kind == Ruling.Kind.SET_PRICE || !value.isEmpty()) {
                    settle(row, "value", price(value), "a price of zero or more, per 100 of par");
                }
            }
            default -> {}
        }
    }

    /** Null for 750.000, unless the file's decimal mark is known. */
    private static @Nullable BigDecimal par(String text, @Nullable DecimalMark known) {
        List<BigDecimal> readings = Stream.of(DecimalMark.values())
                .filter(mark -> known == null || mark == known)
                .map(mark -> Numbers.decimal(text, mark))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return readings.size() == 1 ? notNegative(readings.get(0)) : null;
    }

    /** A price per 100 has no thousands, so a comma is its decimal mark. */
    private static @Nullable BigDecimal price(String text) {
        return notNegative(Numbers.decimal(text.replace(',', '.'), DecimalMark.POINT));
    }

    private static @Nullable BigDecimal notNegative(@Nullable BigDecimal number) {
        return number == null || number.signum() < 0 ? null : number;
    }

    private static void settle(Row row, String column, @Nullable Object value, String wanted) {
        if (value instanceof CellReader.Fault fault) {
            row.reject(column, fault.advice());
        } else if (value == null) {
            row.reject(
                    column,
                    (row.has(column) ? "does not suit" : "is empty for") + " this " + row.text("kind") + ". Give "
                            + wanted);
        } else {
            row.set(column, Cells.text(value));
        }
    }
}
