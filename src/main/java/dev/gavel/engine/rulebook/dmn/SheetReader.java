package dev.gavel.engine.rulebook.dmn;

import com.google.common.io.ByteStreams;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of the layout that {@link TableSheets} writes, after any spreadsheet has edited and saved it. */
final class SheetReader {
    private static final int MOST_UNPACKED_BYTES = 60_000_000;
    /** What Excel itself shows: the digits beyond are noise from binary fractions. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private final String place;
    private final Map<String, List<String>> headings = new HashMap<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** The row of the label "Column", from 0. */
    private int gridStart;

    private SheetReader(String place) {
        this.place = place;
    }

    /** A sheet that does not start with "Table" is the author's own, and is passed over. */
    static List<TableSheets.Sheet> tables(String fileName, byte[] bytes) {
        List<TableSheets.Sheet> tables = new ArrayList<>();
        try {
            limitSize(fileName, bytes);
            try (var workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                    SheetReader reader = new SheetReader(fileName + ", sheet \"" + sheet.getName() + "\"");
                    try (Stream<Row> lines = sheet.openStream()) {
                        lines.forEach(reader::take);
                    }
                    if (reader.headings.containsKey("table")) {
                        MergedCells.in(bytes, sheet).forEach(reader::refuseInGrid);
                        tables.add(new TableSheets.Sheet(reader.table(), reader.heading("version", 0)));
                    }
                }
            }
        } catch (BadInput explained) {
            throw explained;
        } catch (IOException | RuntimeException unreadable) {
            throw new BadInput(fileName + " is not an Excel workbook (.xlsx) that can be read");
        }
        Set<String> names = new HashSet<>();
        for (Table table : tables.stream().map(TableSheets.Sheet::table).toList()) {
            if (!names.add(table.name())) {
                throw new BadInput("%s has two sheets for the table \"%s\"".formatted(fileName, table.name()));
            }
        }
        if (tables.isEmpty()) {
            throw new BadInput(fileName + " has no sheet with \"Table\" in column A. Start from a downloaded workbook");
        }
        return tables;
    }

    private static void limitSize(String fileName, byte[] bytes) throws IOException {
        long room = MOST_UNPACKED_BYTES;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream unpacked = zip.getInputStream(entry)) {
                    room -= ByteStreams.exhaust(ByteStreams.limit(unpacked, room));
                }
            }
        }
        if (room <= 0) {
            throw new BadInput(fileName + " unpacks to more than the limit of 60 MB");
        }
    }

    private void take(Row row) {
        Cell first = row.getCellCount() == 0 ? null : row.getCell(0);
        String label = first == null ? "" : first.getText().strip().toLowerCase(Locale.ROOT);
        if (!label.equals("table") && !headings.containsKey("table")) {
            return;
        }
        List<String> cells = IntStream.range(1, row.getCellCount())
                .mapToObj(at -> text(row.getCell(at)))
                .toList();
        if (!headings.containsKey("name")) {
            headings.put(label, cells);
            gridStart = label.equals("column") ? row.getRowNum() - 1 : gridStart;
        } else if (cells.stream().anyMatch(cell -> !cell.isBlank()) && rows.size() <= Table.MOST_ROWS) {
            rows.add(cells);
        }
    }

    /** All but the first of merged cells are empty, and an empty condition matches everything. */
    private void refuseInGrid(CellRangeAddress merged) {
        if (merged.getLastRow() >= gridStart && merged.getLastColumn() > 0) {
            throw new BadInput("%s, cells %s are merged. Unmerge them, and fill in each".formatted(place, merged));
        }
    }

    private String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getType() == CellType.ERROR || (cell.getFormula() != null && cell.getValue() == null)) {
            throw new BadInput("%s, cell %s holds a formula with no value".formatted(place, cell.getAddress()));
        }
        if (cell.getType() == CellType.NUMBER && isDate(cell)) {
            return "date(\"" + cell.asDate().toLocalDate() + "\")";
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 400) {
            return number.round(EXCEL_DIGITS).stripTrailingZeros().toPlainString();
        }
        return cell.getValue() instanceof Boolean flag ? flag.toString() : cell.getText();
    }

    private static boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        return format != null && format.replaceAll("\\[[^]]*]|\"[^\"]*\"", "").matches("(?i).*(yy|dd|d.m|m.d).*");
    }

    private Table table() {
        for (String label : TableSheets.LABELS) {
            if (!headings.containsKey(label.toLowerCase(Locale.ROOT))) {
                throw new BadInput("%s has lost its row \"%s\" in column A".formatted(place, label));
            }
        }
        int width = Stream.concat(headings.values().stream(), rows.stream())
                .mapToInt(List::size)
                .max()
                .orElse(0);
        List<Integer> used = IntStream.range(0, width)
                .filter(at -> !(heading("column", at) + heading("name", at)).isEmpty()
                        || rows.stream().anyMatch(row -> !cell(row, at).isEmpty()))
                .boxed()
                .toList();
        return new Table(
                heading("table", 0),
                heading("description", 0),
                HitPolicy.of(place, heading("hit policy", 0)),
                used.stream().map(this::column).toList(),
                rows.stream()
                        .map(row -> used.stream().map(at -> cell(row, at)).toList())
                        .toList());
    }

    private Column column(int at) {
        Part part = Arrays.stream(Part.values())
                .filter(each -> each.name().equalsIgnoreCase(heading("column", at)))
                .findFirst()
                .orElseThrow(() -> new BadInput("%s, column %d: the row \"Column\" must say condition, result or note"
                        .formatted(place, at + 2)));
        return new Column(
                part,
                heading("name", at),
                heading("label", at),
                heading("type", at),
                heading("allowed values", at),
                heading("default", at));
    }

    private String heading(String label, int at) {
        return cell(headings.getOrDefault(label, List.of()), at);
    }

    private static String cell(List<String> row, int at) {
        return at < row.size() ? row.get(at).strip() : "";
    }
}
