package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Numbers;
import dev.gavel.engine.intake.spelling.Ratings;
import dev.gavel.engine.intake.spelling.Words;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.tabular.Cells;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What must hold between the cells of a rating, an event or a spell in an index. */
final class CreditChecks {
    private static final List<String> SANCTIONS = List.of("delete", "block", "freeze");

    private CreditChecks() {}

    static Consumer<Row> ratings() {
        Map<String, CellReader> byAgency = new HashMap<>();
        return row -> {
            Holdings.checkObservation(row);
            oneSubject(row, List.of("id", "issuer"));
            if (row.value("rating") instanceof String text) {
                Object symbol = byAgency.computeIfAbsent(row.text("agency"), CreditChecks::ratingReader)
                        .read(text, false);
                if (symbol instanceof CellReader.Fault fault) {
                    row.reject("rating", fault.advice());
                } else {
                    row.set("rating", symbol);
                    // Two scales may be rated on one day, and must not be taken for a repeat.
                    row.set(
                            "term",
                            symbol instanceof String known && Ratings.isShortTerm(known) ? "short" : row.value("term"));
                }
            }
        };
    }

    /** The symbol, null for a word that means none, or a fault. */
    static @Nullable Object rating(String agency, String text) {
        String symbol = Ratings.symbol(agency, text);
        return symbol != null || Words.isNoValue(text)
                ? symbol
                : new CellReader.Fault("is not a rating of " + agency + ". Give one such as "
                        + (agency.equals("moodys") ? "Baa3 or P-1" : agency.equals("sp") ? "BBB- or A-1" : "BBB- or F1")
                        + ", or NR");
    }

    static void event(Row row) {
        oneSubject(row, List.of("id", "issuer", "country"));
        if (row.number("price", 0) < 0) {
            row.reject("price", "is below zero. Give it per 100 of par");
        }
        String detail = row.text("detail");
        if (!(row.value("type") instanceof EventType type) || row.flag("withdrawn")) {
            return;
        }
        switch (type) {
            case SANCTION ->
                detail(
                        row,
                        SANCTIONS.stream()
                                .filter(detail::equalsIgnoreCase)
                                .findFirst()
                                .orElse(null),
                        "delete, block or freeze");
            case MERGER -> detail(row, row.value("detail"), "the acquiring issuer");
            case EXTENSION ->
                detail(
                        row,
                        CellReaders.date(detail, row.plan().style().order(), true),
                        "the new workout date, as YYYY-MM-DD");
            case COUPON_CHANGE -> {
                Numbers.Quantity percent = Numbers.quantity(detail.replace(',', '.'), DecimalMark.POINT);
                boolean fits = percent != null
                        && percent.value().signum() >= 0
                        && percent.value().doubleValue() <= 100
                        && (percent.unit() == Numbers.Unit.NONE || percent.unit() == Numbers.Unit.PERCENT);
                detail(row, fits ? Objects.requireNonNull(percent).value() : null, "the new coupon in percent");
            }
            case TAP, SINKING_PAYMENT -> {
                if (!row.has("amount") && row.problems().isEmpty()) {
                    row.reject("amount", "is empty. A " + type.code() + " needs the par that it adds or repays");
                }
            }
            default -> {}
        }
    }

    static void spell(Row row) {
        LocalDate left = row.optionalDate("left");
        if (left != null && row.has("entered") && left.isBefore(row.date("entered"))) {
            row.reject("left", "is before the bond entered, on " + row.text("entered") + ". Correct one of the dates");
        }
        if (row.number("awf", 1) < 0) {
            row.reject("awf", "is below zero. Give the factor on the bond's par, or leave it empty for 1");
        }
    }

    private static CellReader ratingReader(String agency) {
        CellReader reader = (text, typed) -> rating(agency, text);
        return reader.sharing();
    }

    private static void detail(Row row, @Nullable Object value, String wanted) {
        if (value == null || value instanceof CellReader.Fault) {
            row.reject(
                    "detail",
                    (row.has("detail") ? "does not suit" : "is empty for") + " this " + row.text("type") + ". Give "
                            + wanted);
        } else {
            row.set("detail", Cells.text(value));
        }
    }

    /** A vendor names the issuer beside each bond, and the row is then about the bond. Gavel's own form names one subject. */
    private static void oneSubject(Row row, List<String> subjects) {
        String first = null;
        for (String subject : subjects) {
            if (row.has(subject) && first == null) {
                first = subject;
            } else if (row.has(subject)) {
                if (row.plan().isNative()) {
                    row.warn(subject, "is ignored, since the row has its " + first);
                }
                row.set(subject, null);
            }
        }
        if (first == null && row.problems().isEmpty()) {
            row.reject("id", "is empty. Give one of " + String.join(", ", subjects));
        }
    }
}
