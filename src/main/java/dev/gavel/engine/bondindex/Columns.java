package dev.gavel.engine.bondindex;

import dev.gavel.engine.levels.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A file's layout: each column's name beside the way to fill it. */
final class Columns<T> {
    private final Map<String, Function<T, @Nullable Object>> cells = new LinkedHashMap<>();

    Columns<T> add(String name, Function<T, @Nullable Object> cell) {
        cells.put(name, cell);
        return this;
    }

    Sheet sheet(LocalDate day, String name, List<T> lines) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (T line : lines) {
            List<@Nullable Object> row = new ArrayList<>(cells.size());
            cells.values().forEach(cell -> row.add(cell.apply(line)));
            rows.add(row);
        }
        return new Sheet(day, name, List.copyOf(cells.keySet()), rows);
    }
}
