package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.tabular.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How the lines of one table become rows.
 *
 * @param feeds in order: the first to give a column a value wins, except that features add up
 * @param spreads for a wide file, the further feeds of each row that a line gives
 * @param finisher does what needs several cells of a line
 * @param usualCells how many cells most lines have
 * @param style for what stands outside a column of dates or numbers
 */
record Plan(
        String file,
        Layout layout,
        Line header,
        List<Feed> feeds,
        List<List<Feed>> spreads,
        List<Attribute> attributes,
        Consumer<Row> finisher,
        int usualCells,
        Style style,
        boolean isNative) {

    /** The source is the cell that is read, or -1 for a value that does not come from the line */
    record Feed(int target, int source, CellReader reader) {
        static Feed constant(int target, Object value) {
            return new Feed(target, -1, (text, typed) -> value);
        }
    }

    /** A column that the layout does not list. Its reader gives text. */
    record Attribute(String name, int source, CellReader reader) {}

    /** Gavel's own files need no detection, so what a stored file means cannot change as detection improves. */
    static Plan ofClean(String file, Layout layout, Line header) {
        List<Feed> feeds = new ArrayList<>();
        List<Attribute> attributes = new ArrayList<>();
        for (int index = 0; index < header.width(); index++) {
            String name = Cells.unguard(header.cell(index));
            if (layout.has(name)) {
                feeds.add(new Feed(layout.position(name), index, CellReaders.of(layout.column(name), Style.CLEAN)));
            } else {
                attributes.add(new Attribute(name, index, CellReaders.of(Column.text(name), Style.CLEAN)));
            }
        }
        return new Plan(
                file, layout, header, feeds, List.of(), attributes, row -> {}, header.width(), Style.CLEAN, true);
    }

    /** The columns that the file has, in the layout's order. */
    List<Column> columns() {
        return allFeeds()
                .map(Feed::target)
                .distinct()
                .sorted()
                .map(layout.columns()::get)
                .toList();
    }

    List<Column> missing() {
        List<Column> present = columns();
        return layout.columns().stream()
                .filter(column -> column.isNeeded() && !present.contains(column))
                .toList();
    }

    /** -1 unless one cell of each line holds the column. */
    int sourceOf(String column) {
        int target = layout.position(column);
        return feeds.stream()
                .filter(feed -> feed.target() == target)
                .mapToInt(Feed::source)
                .findFirst()
                .orElse(-1);
    }

    Stream<Feed> allFeeds() {
        return Stream.concat(feeds.stream(), spreads.stream().flatMap(List::stream));
    }

    String lacks(Column column) {
        if (header.number() == 0) {
            return file + " has no header line, and so no column " + column.name()
                    + ". Its columns go by their numbers, from 1";
        }
        return "%s line %d has no column %s. Its headers are %s"
                .formatted(
                        file,
                        header.number(),
                        column.name(),
                        header.filled().stream().limit(40).map(Problem::shorten).collect(Collectors.joining(", ")));
    }
}
