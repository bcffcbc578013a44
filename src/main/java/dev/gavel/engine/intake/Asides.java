package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.intake.spelling.Identifier;
import dev.gavel.engine.intake.spelling.Words;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the lines under a header that are not data: footers, totals, section titles and repeated headers. */
final class Asides {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)((grand|sub|fund|portfolio)[ -]?)?(totals?|totaux|sum|summe|gesamt|gesamtergebnis|count|average|合計|総計|end|eof|trailer)(?![a-z]).*");

    private Asides() {}

    /** Asked only about a line that failed as data. Null means that it is a bad row. */
    static @Nullable String reason(Plan plan, Line line, Row row) {
        List<String> filled = line.filled();
        String first = filled.get(0);
        if (filled.stream()
                .map(Words::key)
                .toList()
                .equals(plan.header().filled().stream().map(Words::key).toList())) {
            return "repeats the header";
        } else if (first.startsWith("#")
                && !first.startsWith("#N/A")
                && !Words.isSpreadsheetError(first)
                && !hasValue(row, type -> type.isDate())) {
            return "is a comment";
        } else if (hasValue(
                row,
                type -> type != Column.Type.TEXT
                        && type != Column.Type.ID
                        && type != Column.Type.AGENCY
                        && !type.isNumber())) {
            return null;
        } else if (filled.stream().limit(2).anyMatch(cell -> TOTAL.matcher(cell).matches())) {
            return "is a total";
        } else if (filled.stream().allMatch(cell -> cell.chars().noneMatch(Character::isLetterOrDigit))) {
            return "holds no data";
        }
        boolean prose = first.contains(" ")
                || first.endsWith(":")
                || !Character.isLetterOrDigit(first.charAt(0))
                || first.chars().noneMatch(c -> c < 0x80 && !Character.isLetter(c));
        boolean sparse = filled.size() == 1
                || filled.size() * 2 <= plan.header().filled().size()
                || (first.split(" ", -1).length > 2
                        && Character.isLetter(first.charAt(0))
                        && line.cells().size() != plan.usualCells())
                || (first.endsWith(":") && filled.size() <= 3);
        boolean lone = filled.size() == 1
                && !plan.isNative()
                && Stream.of(Identifier.values()).noneMatch(kind -> kind.hasShape(first));
        return (lone || (prose && sparse))
                        && !(hasValue(row, Column.Type::isNumber) && !first.contains(" ") && !first.endsWith(":"))
                ? "is a note"
                : null;
    }

    /** Whether a cell of the line itself, and not a constant, was read as one of these types. */
    private static boolean hasValue(Row row, Predicate<Column.Type> types) {
        return row.plan()
                .allFeeds()
                .anyMatch(feed -> feed.source() >= 0
                        && row.values()[feed.target()] != null
                        && types.test(
                                row.plan().layout().columns().get(feed.target()).type()));
    }
}
