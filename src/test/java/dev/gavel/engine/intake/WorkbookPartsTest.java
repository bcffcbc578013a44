package dev.gavel.engine.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Workbooks as programs other than today's Excel write them. */
class WorkbookPartsTest {
    private static final String HEADER = "<row>" + text("date") + text("name") + text("rate") + "</row>";

    @Test
    void aWorkbookNeedsNoStylesNoAddressesAndNoSerials() throws IOException {
        String row = "<row><c t=\"d\"><v>2024-03-05T00:00:00Z</v></c>" + text("SOFR")
                + "<c><f>5+0.31</f><v>5.3099999999999996</v></c></row>";

        assertThat(convert(row, "", Map.of()).clean()).isEqualTo("date,name,rate\n2024-03-05,SOFR,5.31\n");
    }

    /** 2024-03-05 is day 45356 from 1900, and 1,462 fewer from 1904. */
    @Test
    void aMacWorkbookCountsItsDaysFrom1904() throws IOException {
        String styles = """
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[>0]dd\\.mm\\.yyyy"/></numFmts>
                <cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>
                <dxfs><dxf><numFmt numFmtId="164" formatCode="0%"/></dxf></dxfs></styleSheet>""";
        String row =
                "<row r=\"9\"><c r=\"A9\" s=\"1\"><v>43894</v></c>" + text("SOFR") + "<c r=\"C9\"><v>5</v></c></row>";

        assertThat(convert(row, "<workbookPr date1904=\"1\"/>", Map.of("xl/styles.xml", styles))
                        .clean())
                .endsWith("2024-03-05,SOFR,5\n");
    }

    @Test
    void aJapaneseNameLosesItsReadingAid() throws IOException {
        String strings =
                "<sst><si/><si><r><t>無担保</t></r><r><t>_x0020_ON</t></r><rPh sb=\"0\" eb=\"3\"><t>ムタンポ</t></rPh></si></sst>";
        String row = "<row>" + text("2024-03-05") + "<c t=\"s\"><v>1</v></c><c><v>0.1</v></c></row>";

        assertThat(convert(row, "", Map.of("xl/sharedStrings.xml", strings)).column("name"))
                .containsExactly("無担保 ON");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsABadRowAndNotAnEmptyCell() throws IOException {
        String row = "<row>" + text("2024-03-05") + text("SOFR") + "<c><f>5+0.31</f><v></v></c></row>";

        assertThat(convert(row, "", Map.of()).report().errors())
                .singleElement()
                .asString()
                .contains("line 2, column rate: '#UNCALCULATED!'");
    }

    static byte[] workbook(String sheet, String properties, Map<String, String> more) throws IOException {
        Map<String, byte[]> parts = new HashMap<>();
        more.forEach((name, xml) -> parts.put(name, xml.getBytes(UTF_8)));
        Map.of(
                        "xl/workbook.xml",
                        "<workbook>" + properties
                                + "<sheets><sheet name=\"A\" sheetId=\"7\" r:id=\"a\"/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id=\"a\" Target=\"/xl/Data.xml\"/></Relationships>",
                        "xl/data.xml",
                        sheet)
                .forEach((name, xml) -> parts.put(name, xml.getBytes(UTF_8)));
        return FormatsTest.zip(parts);
    }

    private static Converted convert(String rows, String properties, Map<String, String> more) throws IOException {
        return Converted.of(
                FileKind.RATES,
                workbook("<worksheet><sheetData>" + HEADER + rows + "</sheetData></worksheet>", properties, more));
    }

    private static String text(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }
}
