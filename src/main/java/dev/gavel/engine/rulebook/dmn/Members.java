package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What may follow a dot. On anything but a map, Drools looks for a Java method of that name, so only two things are
 * let through: a result of a table that has several, which is sure to be a map, and FEEL's own parts of a date.
 */
record Members(Map<String, List<String>> results) {
    static final Members NONE = new Members(Map.of());

    private static final Set<String> OF_DATES = Set.of("year", "month", "day", "weekday", "years", "months", "days");

    static Members of(DmnFile file) {
        Map<String, List<String>> results = new HashMap<>();
        for (Table table : file.tables()) {
            List<String> names =
                    table.columnsOf(Part.RESULT).stream().map(Column::name).toList();
            if (names.size() > 1 && !table.hitPolicy().aggregates()) {
                results.put(table.name(), names);
            }
        }
        return new Members(results);
    }

    /** The owner is the name just before the dot, or empty. */
    Iterable<String> after(String owner) {
        return results.containsKey(owner) ? results.get(owner) : OF_DATES;
    }
}
