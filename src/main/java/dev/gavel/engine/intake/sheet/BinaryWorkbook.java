package dev.gavel.engine.intake.sheet;

import dev.gavel.engine.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;

/** An .xls file of Excel 97 to 2003. It is held in memory: its sheets end at 65,536 rows. */
final class BinaryWorkbook {
    private BinaryWorkbook() {}

    static Book open(Content file) throws IOException {
        byte[] bytes = file.whole();
        HSSFWorkbook workbook;
        try {
            workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes), false);
        } catch (EncryptedDocumentException e) {
            throw new BadInput(file.name() + " is protected by a password. Save it again without one");
        } catch (OldExcelFormatException e) {
            throw new BadInput(file.name() + " is from Excel 95 or earlier. Save it as .xlsx or CSV");
        } catch (RuntimeException e) {
            throw Book.unreadable(file, e);
        }
        List<Sheet> sheets = IntStream.range(0, workbook.getNumberOfSheets())
                .<Sheet>mapToObj(index -> new Part(
                        file,
                        workbook.getSheetAt(index),
                        workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index)))
                .toList();
        return new Book(sheets, List.of(), workbook);
    }

    private record Part(Content file, HSSFSheet sheet, boolean hidden) implements Sheet {
        @Override
        public String name() {
            return sheet.getSheetName();
        }

        @Override
        public void scan(Predicate<Line> visitor) {
            var builder = new LineBuilder(
                    file.name(), sheet.getWorkbook().getInternalWorkbook().isUsing1904DateWindowing());
            for (Row row : sheet) {
                try {
                    row.forEach(cell -> add(cell, builder));
                } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
                    throw Book.unreadable(file, e);
                }
                if (!visitor.test(builder.finish(row.getRowNum() + 1L))) {
                    return;
                }
            }
        }

        private static void add(Cell cell, LineBuilder builder) {
            int column = cell.getColumnIndex();
            switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
                case NUMERIC ->
                    builder.number(
                            column,
                            Double.toString(cell.getNumericCellValue()),
                            LineBuilder.format(
                                    cell.getCellStyle().getDataFormat(),
                                    cell.getCellStyle().getDataFormatString()));
                case STRING -> builder.text(column, cell.getStringCellValue());
                case BOOLEAN -> builder.text(column, Boolean.toString(cell.getBooleanCellValue()));
                case ERROR ->
                    builder.text(
                            column,
                            FormulaError.forInt(cell.getErrorCellValue()).getString());
                default -> {}
            }
        }
    }
}
