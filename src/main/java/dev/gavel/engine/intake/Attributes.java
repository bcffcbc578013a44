package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Identifier;
import dev.gavel.engine.intake.spelling.Numbers;
import dev.gavel.engine.intake.spelling.Words;
import dev.gavel.engine.tabular.Cells;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The columns that a layout does not list. They are kept as text, with numbers and dates respelled where that is certain. */
final class Attributes {
    private static final Pattern NUMBER = Pattern.compile("[-−(]?\\d[\\d.,'’ ]*[-)]?");

    private Attributes() {}

    static List<Plan.Attribute> of(
            Layout layout, Line header, Survey survey, Set<Integer> used, Style style, boolean isNative) {
        Set<String> reserved = new HashSet<>();
        for (Column column : layout.columns()) {
            reserved.add(Words.key(column.name()));
            if (!isNative) {
                reserved.addAll(column.aliases());
            }
        }
        List<Plan.Attribute> attributes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int index = 0; index < header.width(); index++) {
            String name =
                    Cells.unguard(header.cell(index)).toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
            if (!name.isEmpty() && !used.contains(index)) {
                // A name that means a column would be taken for it when the clean file is read.
                boolean clashes = reserved.contains(Words.key(name)) || reserved.contains(Headers.bareKey(name));
                String base = clashes && Identifier.namedBy(name) == null ? "source_" + name : name;
                String unique = base;
                for (int copy = 2; !names.add(unique); copy++) {
                    unique = base + "_" + copy;
                }
                attributes.add(new Plan.Attribute(
                        unique, index, reader(survey.columns().get(index), style)));
            }
        }
        return attributes;
    }

    /** Points out what would otherwise be lost in silence: values under no header, and a header that is nearly a column's name. */
    static void remark(List<String> absent, Line header, Survey survey, Set<Integer> used, Notes notes) {
        for (int index = 0; index < header.width(); index++) {
            String text = header.cell(index);
            if (text.isEmpty() && !survey.columns().get(index).values.isEmpty()) {
                notes.assume("Column " + (index + 1) + " has no header, and was not read");
            }
            for (String column : used.contains(index) ? List.<String>of() : absent) {
                if (column.length() > 4 && Words.areOneSlipApart(Words.key(text), Words.key(column))) {
                    notes.assume("Column " + Problem.quote(text) + " was kept as an attribute. If it is " + column
                            + ", rename it");
                }
            }
        }
    }

    private static CellReader reader(Evidence evidence, Style style) {
        DecimalMark mark =
                evidence.isMostlyNumbers() && evidence.marks.examples().size() < 2 ? style.mark() : null;
        boolean dates = evidence.isMostlyDates() && evidence.shortYear() == null;
        CellReader reader = (cell, typed) -> {
            if (Words.isNothing(cell)) {
                return null;
            }
            String text = Words.tidy(CellReaders.unwrap(cell, style));
            if (dates && CellReaders.date(text, style.order(), false) instanceof LocalDate date) {
                return date.toString();
            }
            return mark == null || typed ? text : respell(text, mark);
        };
        return reader.sharing();
    }

    /** Digits alone may be a code, whose leading zeros matter. */
    private static String respell(String text, DecimalMark mark) {
        boolean isPlain = Numbers.plain(text, mark) != null && text.indexOf(',') < 0;
        Numbers.Quantity number = isPlain || !NUMBER.matcher(text).matches() ? null : Numbers.quantity(text, mark);
        return number == null ? text : number.value().toPlainString();
    }
}
