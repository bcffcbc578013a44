package dev.gavel.engine.levels;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.tabular.Cells;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One line of a CSV file of {@link Decisions}. */
public final class DecisionLine {
    private final String file;
    private final NamedCsvRecord cells;

    private DecisionLine(String file, NamedCsvRecord cells) {
        this.file = file;
        this.cells = cells;
    }

    public static List<DecisionLine> parse(String file, String text) {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(text.replace("\uFEFF", ""))) {
            return reader.stream().map(cells -> new DecisionLine(file, cells)).toList();
        } catch (CsvParseException | IllegalStateException malformed) {
            Throwable cause = Objects.requireNonNullElse(malformed.getCause(), malformed);
            throw new BadInput(file + " is not a table with one header line: " + cause.getMessage());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public boolean has(String column) {
        return cells.findField(column).isPresent();
    }

    public String text(String column) {
        return Cells.unguard(cells.findField(column)
                .orElseThrow(() -> new BadInput(file + " has no column " + column))
                .strip());
    }

    public LocalDate date(String column) {
        return read(column, "a date such as 2024-03-28", LocalDate::parse);
    }

    public YearMonth month(String column) {
        return read(column, "a month such as 2024-03", YearMonth::parse);
    }

    public double number(String column) {
        return read(column, "a number", text -> {
            double number = Double.parseDouble(text);
            return Double.isFinite(number) ? number : null;
        });
    }

    public <E extends Enum<E> & Coded> E choice(String column, Class<E> type) {
        return read(
                column,
                "one of " + String.join(", ", Coded.codes(type)),
                text -> Coded.parse(type, text).orElse(null));
    }

    public <T> T read(String column, String expected, Function<String, @Nullable T> parser) {
        T value;
        try {
            value = parser.apply(text(column));
        } catch (IllegalArgumentException | DateTimeException unreadable) {
            value = null;
        }
        if (value == null) {
            throw problem("%s is \"%s\", but must be %s".formatted(column, text(column), expected));
        }
        return value;
    }

    public BadInput problem(String cause) {
        return new BadInput("%s, line %d: %s".formatted(file, cells.getStartingLineNumber(), cause));
    }
}
