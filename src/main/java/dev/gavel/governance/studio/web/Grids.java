package dev.gavel.governance.studio.web;

import dev.gavel.engine.drafting.Alignment;
import dev.gavel.engine.drafting.TableDiff;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.governance.authoring.Grid;
import dev.gavel.governance.authoring.Grid.Cell;
import dev.gavel.governance.authoring.Grid.Head;
import dev.gavel.governance.authoring.Grid.Line;
import dev.gavel.governance.authoring.Grid.Mark;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tables, and differences of tables and of text, as grids. */
final class Grids {
    /** A diff of more lines than this shows only those near a change. */
    private static final int SHOWN_WHOLE = 25;

    private static final int CONTEXT = 3;

    private Grids() {}

    static Grid of(Table table) {
        return of(table, row -> Mark.NONE, null);
    }

    /** Both functions take a row's number. */
    static Grid of(Table table, IntFunction<Mark> marks, @Nullable IntToLongFunction counts) {
        List<Line> lines = IntStream.rangeClosed(1, table.rows().size())
                .mapToObj(number -> new Line(
                        number,
                        marks.apply(number),
                        table.rows().get(number - 1).stream().map(Cell::of).toList(),
                        counts == null ? 0 : counts.applyAsLong(number)))
                .toList();
        return new Grid(
                table.name(),
                table.columns().stream().map(column -> head(column, Mark.NONE)).toList(),
                lines,
                counts != null);
    }

    static Grid of(TableDiff diff) {
        return new Grid(
                "Changes to " + diff.after().name(),
                diff.columns().stream()
                        .map(pair -> head(diff.column(pair), presence(pair)))
                        .toList(),
                nearChanges(diff.rows().stream().map(row -> line(diff, row)).toList()),
                false);
    }

    static Grid ofText(String path, String before, String after) {
        List<String> old = before.lines().toList();
        List<String> now = after.lines().toList();
        List<Line> lines = Alignment.of(old, now).stream()
                .map(pair -> new Line(
                        number(pair),
                        presence(pair),
                        List.of(Cell.of(
                                pair.after() == Alignment.ABSENT ? old.get(pair.before()) : now.get(pair.after()))),
                        0))
                .toList();
        return new Grid(
                "Changes to " + path,
                List.of(new Head(Grid.Part.TEXT, path, "", Mark.NONE)),
                nearChanges(lines),
                false);
    }

    private static Line line(TableDiff diff, Alignment row) {
        List<Cell> cells = diff.columns().stream()
                .map(column -> {
                    String was = diff.was(row, column);
                    String is = diff.is(row, column);
                    boolean gone = row.after() == Alignment.ABSENT || column.after() == Alignment.ABSENT;
                    return row.isKept() && column.isKept() && !was.equals(is)
                            ? new Cell(is, was)
                            : Cell.of(gone ? was : is);
                })
                .toList();
        Mark mark = presence(row);
        if (diff.moved().contains(row.after())) {
            mark = Mark.MOVED;
        } else if (row.isKept() && (diff.changesLogic(row) || cells.stream().anyMatch(cell -> cell.was() != null))) {
            mark = Mark.CHANGED;
        }
        return new Line(number(row), mark, cells, 0);
    }

    private static List<Line> nearChanges(List<Line> lines) {
        return IntStream.range(0, lines.size())
                .filter(at -> lines.size() <= SHOWN_WHOLE
                        || lines.subList(Math.max(0, at - CONTEXT), Math.min(lines.size(), at + CONTEXT + 1)).stream()
                                .anyMatch(line -> line.mark() != Mark.NONE))
                .mapToObj(lines::get)
                .toList();
    }

    private static Head head(Column column, Mark mark) {
        String detail = column.fallback().isEmpty() ? column.type() : column.type() + ", else " + column.fallback();
        return new Head(Grid.Part.valueOf(column.part().name()), column.name(), detail, mark);
    }

    private static Mark presence(Alignment pair) {
        return pair.isKept() ? Mark.NONE : pair.after() == Alignment.ABSENT ? Mark.REMOVED : Mark.ADDED;
    }

    private static int number(Alignment pair) {
        return 1 + (pair.after() == Alignment.ABSENT ? pair.before() : pair.after());
    }
}
