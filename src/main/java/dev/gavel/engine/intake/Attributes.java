package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Identifier;
import dev.gavel.engine.intake.spelling.Numbers;
import dev.gavel.engine.intake.spelling.Words;
import dev.gavel.engine.tabular.Cells;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The columns that a layout does not list. They are kept as text, with numbers and dates respelled where that is certain. */
final class Attributes {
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

    private static CellReader reader(Evidence evidence, Style style) {
        DecimalMark mark =
                evidence.isMostlyNumbers() && evidence.marks.examples().size() < 2 ? style.mark() : null;
        boolean dates = evidence.isMostlyDates();
        CellReader reader = (cell, typed) -> {
            if (Words.isNothing(cell)) {
                return null;
            }
            String text = CellReaders.unwrap(cell, style);
            boolean respell =
                    mark != null && !typed && text.matches("-?\\d[\\d., '\u00A0\u202F]*") && !text.matches("\\d+");
            if (mark != null && respell && (mark == DecimalMark.COMMA || Numbers.plain(text, mark) == null)) {
                BigDecimal number = Numbers.decimal(text, mark);
                return number == null ? text : number.toPlainString();
            }
            return dates
                            && CellReaders.date(text, style.order(), false) instanceof LocalDate date
                            && evidence.shortYear() == null
                    ? date.toString()
                    : text;
        };
        return reader.sharing();
    }
}
