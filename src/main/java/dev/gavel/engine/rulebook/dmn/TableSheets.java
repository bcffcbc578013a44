package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as an Excel workbook, a sheet each. {@link SheetReader} reads it back. */
public final class TableSheets {
    /** The labels in the first column, above the rows. */
    static final List<String> LABELS = List.of(
            "Table",
            "Description",
            "Hit policy",
            "Version",
            "Column",
            "Label",
            "Type",
            "Allowed values",
            "Default",
            "Name");

    private static final int FIRST_HEADING = LABELS.indexOf("Column");
    private static final int SPARE_ROWS = 20;
    private static final int LONGEST_SHEET_NAME = 27;

    private TableSheets() {}

    /** A table as it came back, with the fingerprint of the table as it went out. */
    public record Sheet(Table table, String origin) {}

    public static byte[] write(List<Table> tables) {
        return writeSheets(tables.stream()
                .map(table -> new Sheet(table, table.fingerprint()))
                .toList());
    }

    public static byte[] writeSheets(List<Sheet> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Gavel", "1.0")) {
            for (Sheet each : sheets) {
                String name = each.table().name().replace('\'', ' ');
                fill(
                        workbook.newWorksheet(name.substring(0, Math.min(name.length(), LONGEST_SHEET_NAME))),
                        each.table(),
                        each.origin());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    public static List<Sheet> read(String fileName, byte[] workbook) {
        return SheetReader.tables(fileName, workbook);
    }

    private static void fill(Worksheet sheet, Table table, String origin) {
        int width = Math.max(1, table.columns().size());
        // As text, so that Excel takes no cell for a formula or a date.
        sheet.range(0, 1, LABELS.size() + table.rows().size() + SPARE_ROWS, width)
                .style()
                .format("@")
                .set();
        for (int row = 0; row < LABELS.size(); row++) {
            sheet.value(row, 0, LABELS.get(row));
        }
        put(sheet, 0, 1, table.name());
        put(sheet, 1, 1, table.description());
        put(sheet, 2, 1, table.hitPolicy().words());
        put(sheet, 3, 1, origin);
        sheet.width(0, 16);
        for (int at = 0; at < table.columns().size(); at++) {
            fillColumn(sheet, table, at);
        }
        for (int row = 0; row < table.rows().size(); row++) {
            sheet.value(LABELS.size() + row, 0, row + 1);
        }
        sheet.range(0, 0, LABELS.size() - 1, 0).style().bold().set();
        sheet.freezePane(1, LABELS.size());
    }

    private static void fillColumn(Worksheet sheet, Table table, int at) {
        Column column = table.columns().get(at);
        List<String> heading = List.of(
                column.part().name().toLowerCase(Locale.ROOT),
                column.label(),
                column.type(),
                column.allowed(),
                column.fallback(),
                column.name());
        for (int line = 0; line < heading.size(); line++) {
            put(sheet, FIRST_HEADING + line, at + 1, heading.get(line));
        }
        for (int row = 0; row < table.rows().size(); row++) {
            put(sheet, LABELS.size() + row, at + 1, table.rows().get(row).get(at));
        }
        String shade = switch (column.part()) {
            case CONDITION -> "E9F0FA";
            case RESULT -> "F1ECF9";
            case NOTE -> "F3F5F8";
        };
        sheet.style(LABELS.size() - 1, at + 1).bold().fillColor(shade).set();
        sheet.width(at + 1, column.part() == Part.NOTE ? 45 : 22);
    }

    private static void put(Worksheet sheet, int row, int column, String text) {
        if (!text.isEmpty()) {
            sheet.value(row, column, text);
        }
    }
}
