package dev.gavel.engine.levels;

import dev.gavel.engine.tabular.TableWriter;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of a day's files. A cell is text, a number, a date, or null for empty.
 *
 * @param name {@link #CONSTITUENTS}, {@link #STATISTICS} or a family's own
 */
public record Sheet(LocalDate date, String name, List<String> columns, List<List<@Nullable Object>> rows) {
    public static final String CONSTITUENTS = "constituents";
    /** A row for the index and for each child, with its code in the first column. It is merged into the index file. */
    public static final String STATISTICS = "statistics";

    public byte[] csv() {
        return TableWriter.csvBytes(columns, table -> rows.forEach(table::row));
    }
}
