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
        if (keys(line).equals(keys(plan.header()))) {
            return "repeats the header";
        } else if (filled.stream().noneMatch(cell -> cell.chars().anyMatch(Character::isLetterOrDigit))) {
            return "holds no data";
        } else if (first.startsWith("# ") || first.startsWith("//")) {
            return "is a comment";
        } else if (hasTerms(plan, line, row)) {
            return null;
        } else if (filled.stream().limit(2).anyMatch(cell -> TOTAL.matcher(cell).matches())) {
            return "is a total";
        }
        return isNote(plan, line) ? "is a note" : null;
    }

    /** A total has numbers and a note has words, but neither has a date, a currency or a code in its column. */
    private static boolean hasTerms(Plan plan, Line line, Row row) {
        boolean hasSlipped = line.cells().size() > plan.header().cells().size();
        return hasSlipped
                ? line.filled().stream()
                                .skip(1)
                                .filter(cell -> Character.isDigit(cell.charAt(0)))
                                .count()
                        > 1
                : hasValue(row, type -> !type.isText() && !type.isNumber());
    }

    private static boolean isNote(Plan plan, Line line) {
        List<String> filled = line.filled();
        String first = filled.get(0);
        if (filled.size() == 1) {
            // In Gavel's own form, one word on a line is more likely an id that lost its row.
            return isProse(first)
                    || (!plan.isNative() && Stream.of(Identifier.values()).noneMatch(kind -> kind.hasShape(first)));
        }
        boolean isSentence = first.split(" ", -1).length > 2 && line.cells().size() != plan.usualCells();
        return isProse(first)
                && (filled.size() * 2 <= plan.header().filled().size()
                        || isSentence
                        || (first.contains(":") && filled.size() <= 3));
    }

    private static boolean isProse(String text) {
        char start = text.charAt(0);
        return (!Character.isLetterOrDigit(start) && !Words.isNothing(text) && !Words.isSpreadsheetError(text))
                || Character.isIdeographic(start)
                || ((text.contains(" ") || text.endsWith(":"))
                        && (Character.isLetter(start) || text.split(" ", -1).length > 4));
    }

    private static List<String> keys(Line line) {
        return line.filled().stream().map(Words::key).toList();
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
