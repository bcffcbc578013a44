package dev.gavel.engine.intake.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An .xlsx file, streamed a row at a time. A formula counts as the result that was saved with it. */
final class ZippedWorkbook {
    private ZippedWorkbook() {}

    static Book open(Content file) throws IOException {
        Archive.checkParts(file);
        var options = new ReadingOptions(true, true);
        Path path = file.path();
        ReadableWorkbook workbook;
        try {
            workbook = path == null
                    ? new ReadableWorkbook(new ByteArrayInputStream(file.whole()), options)
                    : new ReadableWorkbook(path.toFile(), options);
        } catch (RuntimeException e) {
            throw Book.unreadable(file, e);
        }
        List<Sheet> sheets = workbook.getSheets()
                .<Sheet>map(sheet -> new Part(file, sheet, workbook.isDate1904()))
                .toList();
        return new Book(sheets, List.of(), workbook);
    }

    /** Excel stores no pattern for its built-in formats, and which of them are dates is fixed by ECMA-376, 18.8.30. */
    static String format(int id, @Nullable String pattern) {
        boolean eastAsianDate = (id >= 27 && id <= 31) || (id >= 34 && id <= 36) || (id >= 50 && id <= 58);
        if (eastAsianDate && (pattern == null || pattern.startsWith("reserved"))) {
            return "yyyy-mm-dd";
        }
        return pattern == null ? Objects.toString(BuiltinFormats.getBuiltinFormat(id), "") : pattern;
    }

    private record Part(Content file, org.dhatim.fastexcel.reader.Sheet sheet, boolean from1904) implements Sheet {
        @Override
        public String name() {
            return sheet.getName();
        }

        @Override
        public boolean hidden() {
            return sheet.getVisibility() != SheetVisibility.VISIBLE;
        }

        @Override
        public void scan(Predicate<Line> visitor) {
            var builder = new LineBuilder(file.name(), from1904);
            try (Stream<Row> rows = rows()) {
                Iterator<Row> each = rows.iterator();
                Line line = next(each, builder);
                while (line != null && visitor.test(line)) {
                    line = next(each, builder);
                }
            }
        }

        private Stream<Row> rows() {
            try {
                return sheet.openStream();
            } catch (IOException | RuntimeException e) {
                throw Book.unreadable(file, e);
            }
        }

        private @Nullable Line next(Iterator<Row> rows, LineBuilder builder) {
            Row row;
            try {
                if (!rows.hasNext()) {
                    return null;
                }
                row = rows.next();
            } catch (RuntimeException e) {
                throw Book.unreadable(file, e);
            }
            for (Cell cell : row) {
                if (cell != null) {
                    add(cell, builder);
                }
            }
            return builder.finish(row.getRowNum());
        }

        private static void add(Cell cell, LineBuilder builder) {
            Object value = cell.getValue();
            int column = cell.getColumnIndex();
            if (value instanceof BigDecimal number) {
                builder.number(
                        column,
                        number.toString(),
                        format(Objects.requireNonNullElse(cell.getDataFormatId(), 0), cell.getDataFormatString()));
            } else if (value != null) {
                builder.text(column, value.toString());
            } else if (cell.getRawValue() != null && !cell.getRawValue().isEmpty()) {
                builder.text(column, cell.getRawValue());
            } else if (cell.getFormula() != null && cell.getRawValue() == null) {
                builder.text(column, "#UNCALCULATED!");
            }
        }
    }
}
