package dev.gavel.engine.tabular;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of one table. Pass numbers as numbers and dates as dates: a {@code String} always stays text. {@link
 * Cells#text} says how each value is spelled.
 */
public interface TableWriter extends AutoCloseable {
    /** UTF-8, commas and line feeds. Closing the writer closes the stream. */
    static TableWriter csv(OutputStream out, List<String> header) {
        return new CsvTable(out, header);
    }

    /** A small CSV file, in memory. */
    static byte[] csvBytes(List<String> header, Consumer<TableWriter> rows) {
        var bytes = new ByteArrayOutputStream();
        try (TableWriter table = csv(bytes, header)) {
            rows.accept(table);
        }
        return bytes.toByteArray();
    }

    /** A workbook of one table; {@link WorkbookWriter} writes several. Closing the writer closes the stream. */
    static TableWriter xlsx(OutputStream out, String sheet, List<String> header) {
        var workbook = new WorkbookWriter(out);
        return new SheetTable(workbook, sheet, header, workbook::close);
    }

    void row(List<? extends @Nullable Object> cells);

    default void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    @Override
    void close();
}
