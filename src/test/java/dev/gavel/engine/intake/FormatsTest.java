package dev.gavel.engine.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.engine.tabular.WorkbookWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small table, saved in each way that people and spreadsheets save it. */
class FormatsTest {
    private static final String CLEAN = """
            id,issuer,currency,coupon,maturity,amount
            007,Société Générale,EUR,4.375,2046-02-01,1250000000
            B2,Würth & Co,EUR,5,2030-11-28,750000000
            """;

    static Stream<String> texts() {
        return Stream.of(
                "\uFEFF\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN + "\u001A",
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(',', '~'),
                CLEAN.replace(",", " , "),
                CLEAN.replace("B2,Würth & Co", "B2, \"Würth & Co\""),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace("007", "=\"007\""),
                CLEAN.replace("007", "'007"),
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD).replace(' ', '\u00A0'),
                "Bond list, by desk\nDate:,2020-01-01\n\n" + CLEAN
                        + ",,,,,\nTotal,,,,,2000000000\nSource: the desk, unaudited\n",
                CLEAN.replace("B2", "id,issuer,currency,coupon,maturity,amount\n\nB2"),
                """
                sep=;
                Fälligkeit;Kupon;Emittent;ID;Währung;Ausstehendes Volumen (Mio.)
                01.02.2046;4,375;Société Générale;007;EUR;1.250,0
                28.11.2030;5,00 %;Würth & Co;B2;€;750
                """,
                """
                ID,Issuer,Ccy,Coupon (%),MATURITY_DATE_,Amt Out
                B2,Würth & Co,eur,5,28-Nov-30,750MM
                007,Société Générale,EUR,4 3/8,1-Feb-46,"1,250,000,000"
                """,
                """
                <html><body><table><tr><td>Menu</table>
                <TABLE><TR><TH>id<TH>issuer<TH>currency<TH>coupon<sup>1</sup><TH>maturity<TH>amount
                <TR><TD>007<TD>Soci&eacute;t&#233; <b>Générale</b><TD rowspan=2>EUR<TD>4.375<TD>2046-02-01<TD>1,250,000,000
                <TR><TD>B2<TD>Würth & Co<TD>5<TD>2030-11-28<TD>750,000,000</TABLE>""",
                """
                <?xml version="1.0"?>
                <ss:Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
                <ss:Styles><ss:Style ss:ID="p"><ss:NumberFormat ss:Format="Percent"/></ss:Style></ss:Styles>
                <ss:Worksheet ss:Name="Notes"><ss:Table><ss:Row><ss:Cell><ss:Data ss:Type="String">S&P</ss:Data></ss:Cell></ss:Row></ss:Table></ss:Worksheet>
                <ss:Worksheet ss:Name="List"><ss:Table><!-- <Row> -->
                <Row ss:Index="3"><Cell><Data>id</Data></Cell><Cell ss:MergeAcross="1"><Data>issuer</Data></Cell><Cell><Data>currency</Data></Cell>
                <Cell><Data>coupon</Data></Cell><Cell><Data>maturity</Data></Cell><Cell><Data>amount</Data></Cell></Row>
                <Row><Cell><Data ss:Type="String">007</Data><Comment><Data>check</Data></Comment></Cell><Cell><Data>Société Générale</Data></Cell>
                <Cell ss:Index="4"><Data>EUR</Data></Cell><Cell ss:StyleID="p"><Data ss:Type="Number">4.3749999999999997E-2</Data></Cell>
                <Cell><Data ss:Type="DateTime">2046-02-01T00:00:00.000</Data></Cell><Cell><Data ss:Type="Number">1.25E9</Data></Cell></Row>
                <Row><Cell><Data>B2</Data></Cell><Cell><Data><![CDATA[Würth & Co]]></Data></Cell><Cell/><Cell><Data>EUR</Data></Cell>
                <Cell><Data ss:Type="Number">5</Data></Cell><Cell><Data>Nov 28, 2030</Data></Cell><Cell><Data ss:Type="Number">750000000</Data></Cell></Row>
                </ss:Table></ss:Worksheet></ss:Workbook>""");
    }

    @ParameterizedTest(name = "form {index}")
    @MethodSource("texts")
    void anyTextFormGivesTheCleanFile(String text) {
        assertThat(Converted.of(FileKind.BONDS, text).clean()).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "X-UTF-32LE-BOM",
                "windows-1252",
                "x-MacRoman",
                "IBM850"
            })
    void anyEncodingGivesTheCleanFile(String encoding) {
        assertThat(Converted.of(FileKind.BONDS, CLEAN.getBytes(Charset.forName(encoding)))
                        .clean())
                .isEqualTo(CLEAN);
    }

    @Test
    void aJapaneseFileIsReadAsJapaneseExcelSavesIt() {
        byte[] file = "ID,発行体,通貨,利率,償還日\nJ1,日本電信電話,円,0.5%,2031年3月20日\n".getBytes(Charset.forName("windows-31j"));

        assertThat(Converted.of(FileKind.BONDS, file).clean()).endsWith("J1,日本電信電話,JPY,0.5,2031-03-20\n");
    }

    @Test
    void aCodePageThatCannotBeToldIsAskedFor() {
        byte[] file = CLEAN.replace("Société Générale", "Газпром")
                .replace("ü", "u")
                .getBytes(Charset.forName("windows-1251"));

        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, file)).hasMessageContainingAll("line 2", "--encoding");
        assertThat(Converted.of(FileKind.BONDS, file, Mapping.NONE.with(Mapping.Setting.ENCODING, "windows-1251"))
                        .column("issuer"))
                .contains("Газпром");
    }

    @Test
    void aWorkbookGivesWhatItsCellsShow() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Small print");
            Worksheet sheet = workbook.newWorksheet("List");
            List<List<Object>> rows = typedRows();
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    Object value = rows.get(row).get(column);
                    if (value instanceof Number number) {
                        sheet.value(row + 2, column + 1, number);
                        sheet.style(row + 2, column + 1).format(format(column)).set();
                    } else {
                        sheet.value(row + 2, column + 1, (String) value);
                    }
                }
            }
        }

        assertThat(Converted.of(FileKind.BONDS, bytes.toByteArray()).clean()).isEqualTo(CLEAN);
    }

    @Test
    void aBinaryWorkbookGivesWhatItsCellsShow() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new HSSFWorkbook()) {
            var sheet = workbook.createSheet("List");
            for (List<Object> values : typedRows()) {
                var row = sheet.createRow(sheet.getLastRowNum() + 1);
                for (int column = 0; column < values.size(); column++) {
                    var cell = row.createCell(column);
                    if (values.get(column) instanceof Number number) {
                        var style = workbook.createCellStyle();
                        style.setDataFormat(workbook.createDataFormat().getFormat(format(column)));
                        cell.setCellStyle(style);
                        cell.setCellValue(number.doubleValue());
                    } else {
                        cell.setCellValue((String) values.get(column));
                    }
                }
            }
            workbook.write(bytes);
        }

        assertThat(Converted.of(FileKind.BONDS, bytes.toByteArray()).clean()).isEqualTo(CLEAN);
    }

    @Test
    void aPackedFileGivesTheCleanFile() throws IOException {
        var gzip = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(gzip)) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        byte[] zip = zip(Map.of("export/list.csv", CLEAN.getBytes(UTF_8), "__MACOSX/._list.csv", new byte[9]));

        assertThat(Converted.of(FileKind.BONDS, gzip.toByteArray()).clean()).isEqualTo(CLEAN);
        assertThat(Converted.of(FileKind.BONDS, zip).clean()).isEqualTo(CLEAN);
    }

    @Test
    void twoSheetsThatBothFitAreAskedAbout() {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new WorkbookWriter(bytes)) {
            for (String name : List.of("March", "April")) {
                try (TableWriter sheet = workbook.sheet(name, List.of("date", "name", "rate"))) {
                    sheet.row(LocalDate.of(2024, 3, 5), name, 5.31);
                }
            }
        }

        assertThatThrownBy(() -> Converted.of(FileKind.RATES, bytes.toByteArray()))
                .hasMessageContaining("--sheet March or --sheet April");
        assertThat(Converted.of(FileKind.RATES, bytes.toByteArray(), Mapping.NONE.with(Mapping.Setting.SHEET, "april"))
                        .clean())
                .endsWith("2024-03-05,April,5.31\n");
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Excel's serial for 2046-02-01 is 53359, and for 2030-11-28 is 47815. */
    private static List<List<Object>> typedRows() {
        return List.of(
                List.of("id", "issuer", "currency", "coupon", "maturity", "amount"),
                List.of(7, "Société Générale", "EUR", 0.04375, 53359, 1.25e9),
                List.of("B2", "Würth & Co", "EUR", 0.05, 47815, 750_000_000));
    }

    private static String format(int column) {
        return List.of("000", "", "", "0.00%", "m/d/yy", "#,##0 \"days\";[Red]-#,##0")
                .get(column);
    }
}
