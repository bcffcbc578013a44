package dev.gavel.engine.levels;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.tabular.Cells;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What people decided and a calculation must follow, as named text files: approved compositions, holds, rolls. */
@FunctionalInterface
public interface Decisions {
    Decisions NONE = name -> Optional.empty();

    Optional<String> file(String name);

    /** Each row of a CSV file, read through a function from a column's name to its cell. An absent file has none. */
    default <T> List<T> rows(String name, Function<UnaryOperator<String>, T> read) {
        List<T> rows = new ArrayList<>();
        for (var row : CsvReader.builder().ofNamedCsvRecord(file(name).orElse(""))) {
            try {
                rows.add(read.apply(column -> Cells.unguard(row.getField(column))));
            } catch (NoSuchElementException | NumberFormatException | DateTimeException unreadable) {
                throw new BadInput(name + ", line " + row.getStartingLineNumber() + ": " + unreadable.getMessage());
            }
        }
        return rows;
    }
}
