package dev.gavel.governance.compliance;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;

/** A plain A4 document of headings, paragraphs and tables, as a PDF with its font embedded. */
final class Paper {
    private static final Color INK = new Color(0x1b2433);
    private static final Color QUIET = new Color(0x566174);
    private static final Color LINE = new Color(0xd0d5df);
    private static final int MARGIN = 48;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 10);
    private final BaseFont face;

    Paper(String footer) {
        try {
            face = BaseFont.createFont(
                    "font-fallback/LiberationSans-Regular.ttf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        PdfWriter.getInstance(document, bytes).setPageEvent(new PdfPageEventHelper() {
            @Override
            public void onEndPage(PdfWriter writer, Document unused) {
                ColumnText.showTextAligned(
                        writer.getDirectContent(),
                        Element.ALIGN_LEFT,
                        phrase(footer + " · page " + writer.getPageNumber(), 7.5f, QUIET),
                        MARGIN,
                        32,
                        0);
            }
        });
        document.addTitle(footer);
        document.open();
    }

    void title(String text) {
        add(phrase(text, 16, INK), 0);
    }

    void heading(String text) {
        add(phrase(text, 12, new Color(0x1f4fa3)), 14);
    }

    void paragraph(String text) {
        add(phrase(text, 9, INK), 2);
    }

    /** Names and values, in pairs. One with an empty value is left out. */
    void facts(String... namesAndValues) {
        PdfPTable table = table(1, 4);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (!namesAndValues[i + 1].isEmpty()) {
                table.addCell(cell(namesAndValues[i], QUIET, Rectangle.NO_BORDER));
                table.addCell(cell(namesAndValues[i + 1], INK, Rectangle.NO_BORDER));
            }
        }
        document.add(table);
    }

    /** The header repeats on each page. With no rows, the sentence stands in the table's place. */
    void table(List<String> header, List<List<String>> rows, String ifEmpty, float... widths) {
        if (rows.isEmpty()) {
            paragraph(ifEmpty);
            return;
        }
        PdfPTable table = table(widths);
        table.setHeaderRows(1);
        header.forEach(text -> table.addCell(cell(text, QUIET, Rectangle.BOTTOM)));
        rows.forEach(row -> row.forEach(text -> table.addCell(cell(text, INK, Rectangle.BOTTOM))));
        document.add(table);
    }

    byte[] finish() {
        document.close();
        return bytes.toByteArray();
    }

    private void add(Phrase text, float spaceBefore) {
        Paragraph paragraph = new Paragraph(text);
        paragraph.setLeading(0, 1.3f);
        paragraph.setSpacingBefore(spaceBefore);
        paragraph.setSpacingAfter(3);
        document.add(paragraph);
    }

    private static PdfPTable table(float... widths) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.setSpacingBefore(4);

        return table;
    }

    private PdfPCell cell(String text, Color colour, int border) {
        PdfPCell cell = new PdfPCell(phrase(text, 8, colour));
        cell.setBorder(border);
        cell.setBorderColor(LINE);
        cell.setLeading(0, 1.2f);
        cell.setPaddingLeft(0);
        cell.setPaddingRight(6);
        cell.setPaddingBottom(4);
        return cell;
    }

    /** A character that the font lacks would vanish, so it is written as its code point. */
    private Phrase phrase(String text, float size, Color colour) {
        String shown = text.replace("\r", "")
                .replace('\t', ' ')
                .codePoints()
                .mapToObj(point -> point == '\n' || face.charExists(point)
                        ? Character.toString(point)
                        : "[U+%04X]".formatted(point))
                .collect(Collectors.joining());
        return new Phrase(shown, new Font(face, size, Font.NORMAL, colour));
    }
}
