package dev.gavel.engine.tabular;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Streams an .xlsx workbook. Close each sheet before opening the next. */
public final class WorkbookWriter implements AutoCloseable {
    private final OutputStream out;
    private final Workbook workbook;
    private boolean closed;

    public WorkbookWriter(OutputStream out) {
        this.out = out;
        this.workbook = new Workbook(out, "Gavel", "1.0");
    }

    /** A table longer than Excel allows goes on in further sheets. */
    public TableWriter sheet(String name, List<String> header) {
        return new SheetTable(this, name, header, () -> {});
    }

    Worksheet newSheet(String name) {
        return workbook.newWorksheet(name);
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (out) {
            workbook.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
