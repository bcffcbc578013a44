package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.util.Arrays;
import java.util.List;

/** Small tables and files for tests. */
public final class Tables {
    public static final String EMPTY_FILE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <definitions xmlns="https://www.omg.org/spec/DMN/20230324/MODEL/" id="test" name="Test" namespace="urn:test">
            </definitions>
            """;

    private Tables() {}

    public static Column in(String name, String type) {
        return in(name, type, "");
    }

    public static Column in(String name, String type, String allowed) {
        return new Column(Part.CONDITION, name, "", type, allowed, "");
    }

    public static Column out(String name, String type, String allowed) {
        return new Column(Part.RESULT, name, "", type, allowed, "");
    }

    /** A table called Verdict. Cells are separated by bars. */
    public static Table table(HitPolicy policy, List<Column> columns, String... rows) {
        return new Table(
                "Verdict",
                "",
                policy,
                columns,
                Arrays.stream(rows).map(row -> List.of(row.split("\\|", -1))).toList());
    }

    public static DmnFile fileOf(Table... tables) {
        DmnFile file = DmnFile.parse("test.dmn", EMPTY_FILE);
        for (Table table : tables) {
            file = file.with(table);
        }
        return file;
    }
}
