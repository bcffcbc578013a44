package dev.gavel.engine.intake;

import dev.gavel.engine.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a small table of declared columns, as forgivingly and as carefully as any other file. */
public final class Tables {
    private Tables() {}

    /**
     * Gives the values in the order of the file.
     *
     * @param reader makes a value of each good row. It may {@link Row#reject} the row, and what it returns is then dropped
     * @param warnings is told of assumptions, and of lines that were set aside
     * @throws BadInput with every problem in the file
     */
    public static <T> List<T> read(
            InputFile file, Layout layout, Function<Row, @Nullable T> reader, Consumer<String> warnings) {
        List<T> values = new ArrayList<>();
        List<Problem> rejected = new ArrayList<>();
        try (Conversion conversion = Conversion.open(file, layout, Mapping.NONE)) {
            Report report = conversion.read(
                    row -> {
                        T value = reader.apply(row);
                        rejected.addAll(row.problems());
                        if (value != null) {
                            values.add(value);
                        }
                    },
                    Listener.NONE);
            List<String> errors = Stream.concat(
                            report.errors().stream(), rejected.stream().map(Problem::toString))
                    .toList();
            if (!errors.isEmpty()) {
                throw new BadInput(errors);
            }
            conversion.remarks(report).forEach(warnings);
        }
        return values;
    }
}
