package dev.gavel.engine.intake;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.sheet.Book;
import dev.gavel.engine.intake.sheet.Limits;
import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.intake.sheet.Sheet;
import dev.gavel.engine.intake.sheet.TextSheet;
import dev.gavel.engine.intake.spelling.DateOrder;
import dev.gavel.engine.intake.spelling.Dates;
import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Numbers;
import dev.gavel.engine.intake.spelling.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the data is in a file: on which sheet, and under which line.
 *
 * @param header for a file that has none, line 0, which numbers the columns from 1
 * @param titles the lines above the header
 */
record Table(Sheet sheet, Line header, List<Line> titles, int score) {
    private static final int SEARCHED_LINES = 100;
    private static final int NAMED_SHEET_BONUS = 3;

    static Table find(String file, Book book, Layout layout, Mapping mapping, Notes notes) {
        var headers = new Headers(layout, mapping);
        List<Table> tables = new ArrayList<>();
        for (Sheet sheet : chosen(file, book, mapping.setting(Mapping.Setting.SHEET))) {
            List<Line> head = sheet.head(SEARCHED_LINES);
            if (!head.isEmpty()) {
                tables.add(in(sheet, head, headers, layout));
            }
        }
        tables.sort(Comparator.comparing(Table::score).reversed().thenComparing(table -> table.sheet.hidden()));
        if (tables.isEmpty()) {
            throw new BadInput(file + " is empty");
        }
        Table best = tables.get(0);
        List<String> rivals = tables.stream()
                .filter(table -> table.score == best.score && table.sheet.hidden() == best.sheet.hidden())
                .map(table -> table.sheet.name())
                .toList();
        if (rivals.size() > 1 && best.score > 0) {
            notes.ask(
                    Mapping.Setting.SHEET,
                    "",
                    "Several sheets look like " + layout.name() + ". Which is to be read?",
                    rivals);
        } else if (tables.size() > 1) {
            notes.assume("Of " + book.sheets().size() + " sheets, only " + Problem.quote(best.sheet.name())
                    + " was read (--sheet names another)");
        }
        return best;
    }

    /** Visits the lines under the header, until the visitor returns false. */
    void scan(Predicate<Line> visitor) {
        sheet.scan(line -> line.number() <= header.number() || visitor.test(line));
    }

    /** A workbook has none, which is given as a comma. */
    char separator() {
        return sheet instanceof TextSheet text ? text.separator() : ',';
    }

    private static List<Sheet> chosen(String file, Book book, String wanted) {
        List<Sheet> sheets = book.sheets();
        if (wanted.isEmpty() || sheets.stream().allMatch(sheet -> sheet instanceof TextSheet)) {
            return sheets;
        }
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted))
                .findFirst()
                .or(() -> IntStream.range(0, sheets.size())
                        .filter(index -> wanted.equals(Integer.toString(index + 1)))
                        .mapToObj(sheets::get)
                        .findFirst())
                .map(List::of)
                .orElseThrow(() -> new BadInput(file + " has no sheet " + Problem.quote(wanted) + ". It has "
                        + sheets.stream().map(Sheet::name).collect(Collectors.joining(", "))));
    }

    /** The line that is best recognised; among equals the first with most labels, which a person can then map. */
    private static Table in(Sheet sheet, List<Line> head, Headers headers, Layout layout) {
        int widest = head.stream().mapToInt(line -> line.filled().size()).max().orElse(0);
        Line header = head.get(0);
        long best = -1;
        for (Line line : head) {
            // "Date: 1 March" in a title block has a known word, but is too narrow or has too few labels.
            long labels = line.filled().stream().filter(Table::isLabel).count();
            int score = headers.score(line);
            boolean narrow = line.filled().size() * 2 <= widest && score <= 4;
            long merit = (narrow ? 0 : score) * (long) Limits.COLUMNS + labels;
            if (merit > best) {
                header = line;
                best = merit;
            }
        }
        int score = (int) (best / Limits.COLUMNS);
        if (score == 0 && head.stream().allMatch(line -> line.filled().stream().anyMatch(Table::isValue))) {
            List<String> numbers = IntStream.rangeClosed(1, header.cells().size())
                    .mapToObj(Integer::toString)
                    .toList();
            return new Table(sheet, new Line(0, numbers, Set.of()), List.of(), 0);
        }
        int bonus = score > 0 && Words.key(sheet.name()).equals(Words.key(layout.name())) ? NAMED_SHEET_BONUS : 0;
        return new Table(sheet, header, head.subList(0, head.indexOf(header)), score + bonus);
    }

    private static boolean isValue(String cell) {
        return Numbers.decimal(cell, DecimalMark.POINT) != null
                || Dates.parse(cell, DateOrder.DMY, false) != null
                || Dates.parse(cell, DateOrder.MDY, false) != null;
    }

    private static boolean isLabel(String cell) {
        return cell.chars().anyMatch(Character::isLetter) && Dates.parse(cell, DateOrder.DMY, false) == null;
    }
}
