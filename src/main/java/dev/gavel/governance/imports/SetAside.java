package dev.gavel.governance.imports;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.gavel.engine.intake.Listener;
import dev.gavel.engine.intake.Problem;
import dev.gavel.engine.tabular.Cells;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * A line of a user's file that was not taken, or one fault of such a line.
 *
 * @param bad false for a line that holds no facts, such as a footer
 * @param reason what is wrong and how to fix it
 * @param cells the whole line
 */
public record SetAside(long line, boolean bad, String column, String value, String reason, String cells) {
    static final List<String> HEADER = List.of("line", "bad", "column", "value", "reason", "cells");

    /** Writes each line that a reading sets aside. */
    static Listener writingTo(TableWriter table, LongConsumer linesRead) {
        return new Listener() {
            @Override
            public void bad(long line, List<String> cells, List<Problem> problems) {
                String whole = String.join(" | ", cells);
                problems.forEach(each -> table.row(line, true, each.column(), each.value(), each.sentence(), whole));
            }

            @Override
            public void setAside(long line, List<String> cells, String reason) {
                table.row(line, false, "", "", "The line " + reason, String.join(" | ", cells));
            }

            @Override
            public void progress(long lines) {
                linesRead.accept(lines);
            }
        };
    }

    static Paged<SetAside> page(InputStream stored, boolean onlyBad, Paging paging) {
        List<SetAside> page = new ArrayList<>();
        long count = 0;
        try (CsvReader<CsvRecord> lines = CsvReader.builder().ofCsvRecord(stored)) {
            for (CsvRecord line : lines) {
                boolean wanted =
                        line.getStartingLineNumber() > 1 && (!onlyBad || Boolean.parseBoolean(line.getField(1)));
                if (wanted && count++ >= paging.offset() && page.size() < paging.size()) {
                    page.add(of(line.getFields().stream().map(Cells::unguard).toList()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return paging.of(page, count);
    }

    private static SetAside of(List<String> cells) {
        return new SetAside(
                Long.parseLong(cells.get(0)),
                Boolean.parseBoolean(cells.get(1)),
                cells.get(2),
                cells.get(3),
                cells.get(4),
                cells.get(5));
    }
}
