package dev.gavel.engine.tabular;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Text goes into string cells, which a spreadsheet never evaluates, so it needs no apostrophe. */
final class SheetTable implements TableWriter {
    private static final int ROWS_IN_MEMORY = 1_000;
    private static final int LONGEST_CELL = 32_767;

    /** Excel has no earlier dates, and counts a 29 February 1900. */
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

    private final WorkbookWriter workbook;
    private final String name;
    private final List<String> header;
    private final Runnable afterClose;
    private Worksheet sheet;
    private int next = 1;

    SheetTable(WorkbookWriter workbook, String name, List<String> header, Runnable afterClose) {
        this.workbook = workbook;
        this.name = name;
        this.header = List.copyOf(header);
        this.afterClose = afterClose;
        this.sheet = startSheet(workbook, name, header);
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) {
        try {
            if (next == Worksheet.MAX_ROWS) {
                sheet.finish();
                sheet = startSheet(workbook, name, header);
                next = 1;
            }
            for (int column = 0; column < cells.size(); column++) {
                write(column, cells.get(column));
            }
            if (++next % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            sheet.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        afterClose.run();
    }

    private void write(int column, @Nullable Object cell) {
        if (cell instanceof LocalDate date && !date.isBefore(FIRST_DATE)) {
            sheet.value(next, column, date);
            sheet.style(next, column).format("yyyy-mm-dd").set();
            return;
        }
        String text = Cells.text(cell);
        if (cell instanceof Number) {
            sheet.value(next, column, new BigDecimal(text));
        } else if (!text.isEmpty()) {
            sheet.inlineString(next, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
        }
    }

    private static Worksheet startSheet(WorkbookWriter workbook, String name, List<String> header) {
        Worksheet sheet = workbook.newSheet(name);
        sheet.freezePane(0, 1);
        for (int column = 0; column < header.size(); column++) {
            sheet.width(column, Math.min(60, Math.max(16, header.get(column).length() + 2)));
            sheet.inlineString(0, column, header.get(column));
            sheet.style(0, column).bold().set();
        }
        return sheet;
    }
}
