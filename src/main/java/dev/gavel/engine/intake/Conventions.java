package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.CountryCodes;
import dev.gavel.engine.intake.spelling.DateOrder;
import dev.gavel.engine.intake.spelling.Dates;
import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Identifier;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Settles how each column is written: by what a person said, then by its own cells, then by the rest of the file; or asks. */
final class Conventions {
    private static final int FEWEST_CUSIPS = 3;

    private final Table table;
    private final Survey survey;
    private final Mapping mapping;
    private final Notes notes;
    private final boolean isNative;
    private final Units units;
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);

    Conventions(Table table, Survey survey, Mapping mapping, Notes notes, boolean isNative) {
        this.table = table;
        this.survey = survey;
        this.mapping = mapping;
        this.notes = notes;
        this.isNative = isNative;
        this.units = new Units(table, mapping, notes, isNative);
        for (Evidence column : survey.columns()) {
            if (column.isMostlyDates()) {
                orders.addAll(column.orders.examples().keySet());
            }
            DecimalMark mark = column.marks.winner();
            if (column.isMostlyNumbers() && mark != null) {
                marks.add(mark);
            }
        }
    }

    Style styleOf(Column column, int index) {
        Evidence evidence = survey.columns().get(index);
        String header = table.header().cell(index);
        Column.Type type = column.type();
        DecimalMark mark = type.isNumber() ? mark(type, header, evidence) : null;
        Identifier promised = type == Column.Type.ID ? Identifier.namedBy(header) : null;
        return new Style(
                type.isDate() ? order(column, header, evidence) : null,
                mark,
                type.isNumber() ? units.scale(column, header, evidence, mark == null ? DecimalMark.POINT : mark) : null,
                type == Column.Type.COUNTRY ? countries(header, evidence) : CountryCodes.ISO,
                promised == null && type == Column.Type.ID ? prevailing(evidence) : promised,
                promised != null,
                false);
    }

    /** For what stands outside a column of dates or numbers. */
    Style general() {
        DateOrder order = mapping.setting(Mapping.Setting.DATE_ORDER, DateOrder.class);
        DecimalMark mark = mapping.setting(Mapping.Setting.DECIMAL, DecimalMark.class);
        return new Style(
                order == null ? only(orders) : order,
                mark == null ? only(marks) : mark,
                null,
                CountryCodes.ISO,
                null,
                false,
                false);
    }

    private @Nullable DateOrder order(Column column, String header, Evidence evidence) {
        String name = "Column " + Problem.quote(header);
        Evidence.Example shortYear = evidence.shortYear();
        DateOrder order = mapping.setting(Mapping.Setting.DATE_ORDER, DateOrder.class);
        if (order == null) {
            order = detectOrder(name, evidence, column.name().equals("date"));
        }
        if (shortYear != null && order != null && Dates.parse(shortYear.text(), order, true) != null) {
            notes.assume(name + " has two-digit years: " + Problem.quote(shortYear.text()) + " is "
                    + Dates.parse(shortYear.text(), order, column.type() == Column.Type.DATE_AHEAD));
        }
        return order;
    }

    private @Nullable DateOrder detectOrder(String name, Evidence evidence, boolean isHistory) {
        Map<DateOrder, Evidence.Example> proofs = evidence.orders.examples();
        Evidence.Example ambiguous = evidence.orders.ambiguous();
        Evidence.Example shortYear = evidence.shortYear();
        if (proofs.size() > 1) {
            return askOrder(
                    name + " mixes day first, as in " + proofs.get(DateOrder.DMY) + ", with month first, as in "
                            + proofs.get(DateOrder.MDY) + ". Which is right?",
                    false);
        } else if (evidence.isHalfSwapped()) {
            return askOrder(
                    name + " is part dates and part text, such as "
                            + proofs.values().iterator().next()
                            + ". Excel does that when it swaps days and months. If the dates are right, which order has the text?",
                    false);
        } else if (shortYear != null && mayBeYearFirst(shortYear, evidence, isHistory)) {
            return askOrder(
                    name + " has dates such as " + shortYear + ", which may start with the year. Which order is it?",
                    true);
        } else if (ambiguous == null) {
            return proofs.isEmpty() && shortYear != null ? DateOrder.DMY : evidence.orders.winner();
        }
        DateOrder order = proofs.isEmpty() ? only(orders) : evidence.orders.winner();
        if (order == null && ambiguous.text().matches("\\d+\\. ?\\d+\\. ?\\d+.*") && table.separator() == ';') {
            order = DateOrder.DMY;
        }
        if (order == null) {
            return askOrder(name + " has dates such as " + ambiguous + ". Is the day first, or the month?", false);
        }
        notes.assume(name + " has the " + (order == DateOrder.DMY ? "day" : "month") + " first"
                + (proofs.isEmpty() ? ", like the rest of the file" : ", as " + proofs.get(order) + " shows"));
        return order;
    }

    /** 24/03/15 is a day in 2015 or in 2024. Year first is likely in a Japanese file, and in a history whose last part varies most. */
    private boolean mayBeYearFirst(Evidence.Example shortYear, Evidence evidence, boolean isHistory) {
        List<String> texts = evidence.values.stream()
                .filter(text -> !evidence.words.contains(text))
                .toList();
        if (!shortYear.text().matches("\\d\\d([-/.])\\d\\d?\\1\\d\\d?")
                || texts.stream().anyMatch(text -> Dates.parse(text, DateOrder.YMD, false) == null)) {
            return false;
        }
        boolean eastAsian = String.join("", table.header().cells()).codePoints().anyMatch(Character::isIdeographic);
        long firsts =
                texts.stream().map(text -> text.substring(0, 2)).distinct().count();
        long lasts = texts.stream()
                .map(text -> text.substring(text.length() - 2))
                .distinct()
                .count();
        return eastAsian || (isHistory && firsts * 2 <= lasts);
    }

    private @Nullable DateOrder askOrder(String text, boolean orYearFirst) {
        notes.ask(
                Mapping.Setting.DATE_ORDER,
                "",
                text,
                orYearFirst ? List.of("dmy", "mdy", "ymd") : List.of("dmy", "mdy"));
        return null;
    }

    private @Nullable DecimalMark mark(Column.Type type, String header, Evidence evidence) {
        DecimalMark given = mapping.setting(Mapping.Setting.DECIMAL, DecimalMark.class);
        DecimalMark mark = given == null ? evidence.marks.winner() : given;
        Evidence.Example ambiguous = evidence.marks.ambiguous();
        if (mark == null && ambiguous != null) {
            mark = likelyMark(type, ambiguous.text().contains(",") ? DecimalMark.COMMA : DecimalMark.POINT);
            if (mark == null) {
                notes.ask(
                        Mapping.Setting.DECIMAL,
                        "",
                        "Column " + Problem.quote(header) + " has numbers such as " + ambiguous
                                + ", where the mark may be decimal or part thousands. Which is the decimal mark?",
                        Mapping.Setting.DECIMAL.choices());
            }
        }
        if (mark == DecimalMark.COMMA && given == null) {
            notes.assume("Numbers have a decimal comma");
        }
        return mark == null && table.separator() == ',' ? DecimalMark.POINT : mark;
    }

    /** For a column in which every number could be read both ways, like 3.375 or 750,000. */
    private @Nullable DecimalMark likelyMark(Column.Type type, DecimalMark written) {
        if (type == Column.Type.PERCENT || type == Column.Type.PRICE || type == Column.Type.FRACTION) {
            // No coupon is 3,375 percent.
            return written;
        } else if (marks.size() == 1) {
            return only(marks);
        } else if (written == DecimalMark.POINT) {
            boolean continental =
                    table.separator() == ';' || !marks.isEmpty() || (type == Column.Type.AMOUNT && !isNative);
            return continental ? null : DecimalMark.POINT;
        }
        return type == Column.Type.AMOUNT && table.separator() == ',' && marks.isEmpty() ? DecimalMark.POINT : null;
    }

    private CountryCodes countries(String header, Evidence evidence) {
        List<String> onlyBloomberg = codes(evidence, (iso, bloomberg) -> iso == null && bloomberg != null);
        List<String> onlyIso = codes(evidence, (iso, bloomberg) -> iso != null && bloomberg == null);
        List<String> colliding =
                codes(evidence, (iso, bloomberg) -> iso != null && bloomberg != null && !iso.equals(bloomberg));
        CountryCodes given = mapping.setting(Mapping.Setting.COUNTRIES, CountryCodes.class);
        if (given == CountryCodes.ISO || onlyIso.size() > onlyBloomberg.size()) {
            return CountryCodes.ISO;
        } else if (given != null) {
            return given;
        } else if (onlyBloomberg.size() > onlyIso.size() + (colliding.isEmpty() && !isNative ? 0 : 1)) {
            notes.assume("Column " + Problem.quote(header) + " has Bloomberg's country codes, as "
                    + String.join(", ", onlyBloomberg) + " show");
            return CountryCodes.BLOOMBERG;
        }
        List<String> doubtful = colliding.stream()
                .filter(code -> !onlyBloomberg.isEmpty() || (CountryCodes.isDoubtful(code) && !isNative))
                .toList();
        if (onlyIso.isEmpty() && !doubtful.isEmpty() && !isNative) {
            String code = doubtful.get(0);
            notes.ask(
                    Mapping.Setting.COUNTRIES,
                    "",
                    "Column %s has %s, which is %s as an ISO code and %s as Bloomberg's. Which codes are they?"
                            .formatted(
                                    Problem.quote(header),
                                    code,
                                    nameOf(code),
                                    nameOf(CountryCodes.BLOOMBERG.country(code))),
                    Mapping.Setting.COUNTRIES.choices());
        }
        return CountryCodes.ISO;
    }

    private static List<String> codes(Evidence evidence, BiPredicate<@Nullable String, @Nullable String> readings) {
        return evidence.twoLetterCodes.stream()
                .filter(code -> readings.test(CountryCodes.ISO.country(code), CountryCodes.BLOOMBERG.country(code)))
                .toList();
    }

    private static String nameOf(@Nullable String code) {
        return new Locale("", Objects.toString(code, "")).getDisplayCountry(Locale.ENGLISH);
    }

    /** Under a plain header an id may be the user's own key, unless most of the column passes one kind's check. */
    static @Nullable Identifier prevailing(Evidence evidence) {
        for (Identifier kind : List.of(Identifier.ISIN, Identifier.CUSIP)) {
            long valid = evidence.values.stream().filter(kind::isValid).count();
            long shaped = evidence.values.stream().filter(kind::hasShape).count();
            if (valid * 2 >= shaped && valid >= (kind == Identifier.ISIN ? 1 : FEWEST_CUSIPS)) {
                return kind;
            }
        }
        return null;
    }

    private static <T> @Nullable T only(Set<T> found) {
        return found.size() == 1 ? found.iterator().next() : null;
    }
}
