package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A decision table to edit, whether or not it compiles. Conditions come first, then results, then notes, and each row
 * has a cell under every column.
 */
public record Table(
        String name, String description, HitPolicy hitPolicy, List<Column> columns, List<List<String>> rows) {
    public static final int MOST_ROWS = 10_000;
    public static final int MOST_COLUMNS = 100;
    /** The note that holds what DMN calls a rule's description, which is all that DMN 1.1 has. */
    public static final String ROW_DESCRIPTION = "Row description";

    /** DMN's inputs, outputs and annotations. */
    public enum Part {
        CONDITION,
        RESULT,
        NOTE
    }

    /** A condition's name is its input expression. The fallback is DMN's default output. What is absent is empty. */
    public record Column(Part part, String name, String label, String type, String allowed, String fallback) {
        public Column {
            required(part, "A column needs a part: CONDITION, RESULT or NOTE");
            name = clean(name);
            label = part == Part.NOTE ? "" : clean(label);
            type = part == Part.NOTE || clean(type).equals("Any") ? "" : clean(type);
            allowed = part == Part.NOTE ? "" : clean(allowed);
            fallback = part == Part.RESULT ? clean(fallback) : "";
        }

        public static Column of(Part part, String name, String type) {
            return new Column(part, name, "", type, "", "");
        }
    }

    public Table {
        name = clean(name);
        description = clean(description);
        required(hitPolicy, "A table needs a hit policy");
        required(columns, "A table needs columns");
        required(rows, "A table needs a list of rows");
        if (rows.size() > MOST_ROWS || columns.size() > MOST_COLUMNS) {
            throw new BadInput("Table \"%s\" is past the limit of %d rows and %d columns"
                    .formatted(name, MOST_ROWS, MOST_COLUMNS));
        }
        List<Column> given = columns;
        given.forEach(column -> required(column, "A column is missing"));
        List<Integer> order = IntStream.range(0, given.size())
                .boxed()
                .sorted(Comparator.comparing((Integer at) -> given.get(at).part())
                        .thenComparing(at -> isRowDescription(given.get(at))))
                .toList();
        List<List<String>> arranged = new ArrayList<>();
        for (List<String> row : rows) {
            if (row == null || row.size() != given.size()) {
                throw new BadInput("Table \"%s\", row %d does not have a cell for each of the %d columns"
                        .formatted(name, arranged.size() + 1, given.size()));
            }
            arranged.add(
                    order.stream().map(at -> cell(given.get(at), row.get(at))).toList());
        }
        columns = order.stream().map(given::get).toList();
        rows = List.copyOf(arranged);
    }

    /** The places of the columns of one part, from 0. */
    public List<Integer> positions(Part part) {
        return IntStream.range(0, columns.size())
                .filter(at -> columns.get(at).part() == part)
                .boxed()
                .toList();
    }

    public List<Column> columnsOf(Part part) {
        return positions(part).stream().map(columns::get).toList();
    }

    /** The cells of one part of a row, which is counted from 0. */
    public List<String> cells(int row, Part part) {
        return positions(part).stream().map(rows.get(row)::get).toList();
    }

    public Table withRows(List<List<String>> others) {
        return new Table(name, description, hitPolicy, columns, others);
    }

    /** A copy with one cell changed. Both are counted from 0. */
    public Table withCell(int row, int column, String text) {
        List<String> cells = new ArrayList<>(rows.get(row));
        cells.set(column, text);
        List<List<String>> changed = new ArrayList<>(rows);
        changed.set(row, cells);
        return withRows(changed);
    }

    /** Differs whenever the table does, so that an editor can tell that someone else has saved. */
    public String fingerprint() {
        return Sha256.of(JsonMapper.shared().writeValueAsString(this).getBytes(StandardCharsets.UTF_8));
    }

    static boolean isRowDescription(Column column) {
        return column.part() == Part.NOTE && column.name().equals(ROW_DESCRIPTION);
    }

    private static String cell(Column column, @Nullable String text) {
        String cell = clean(text);
        return cell.isEmpty() && column.part() == Part.CONDITION ? "-" : cell;
    }

    /** XML cannot hold control characters. */
    private static String clean(@Nullable String text) {
        StringBuilder kept = new StringBuilder();
        Objects.requireNonNullElse(text, "")
                .codePoints()
                .filter(point -> point >= ' ' || point == '\n' || point == '\t')
                .filter(point -> Character.getType(point) != Character.SURROGATE && point != 0xfffe && point != 0xffff)
                .forEach(kept::appendCodePoint);
        return kept.toString().strip();
    }

    private static void required(@Nullable Object value, String problem) {
        if (value == null) {
            throw new BadInput(problem);
        }
    }
}
