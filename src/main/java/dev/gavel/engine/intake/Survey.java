package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Limits;
import dev.gavel.engine.intake.sheet.TextSheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A first pass over a table, for what only a whole column can settle.
 *
 * @param lines under the header
 * @param usualCells as many as the header has, unless clearly more lines have another number; empty ones count
 */
record Survey(List<Evidence> columns, long lines, int usualCells) {
    /** A file that is in the clean form this far is taken to be clean. A later cell that is not is then a bad row. */
    private static final int TRUSTED_AFTER = 2_000;

    static Survey of(Table table, Set<Integer> dateColumns, boolean isNative) {
        List<Evidence> columns = IntStream.range(0, table.header().width())
                .mapToObj(index -> new Evidence(dateColumns.contains(index)))
                .toList();
        Map<Integer, Integer> widths = new HashMap<>();
        long[] lines = {0};
        table.scan(line -> {
            for (int index = 0; index < columns.size(); index++) {
                columns.get(index).add(line.number(), line.cell(index), line.isTyped(index));
            }
            widths.merge(line.cells().size(), line.isBlank() ? 0 : 1, Integer::sum);
            boolean trusted = ++lines[0] == TRUSTED_AFTER
                    && isNative
                    && table.sheet() instanceof TextSheet
                    && table.separator() == ','
                    && columns.stream().allMatch(Evidence::isClean);
            return !trusted && lines[0] <= Limits.ROWS;
        });
        int width = table.header().cells().size();
        int usual = widths.entrySet().stream()
                .filter(each -> each.getValue() > widths.getOrDefault(width, 0) + 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(width);
        long count = table.sheet() instanceof TextSheet text
                ? text.lines() - table.header().number()
                : lines[0];
        return new Survey(columns, Math.max(0, count), usual);
    }
}
