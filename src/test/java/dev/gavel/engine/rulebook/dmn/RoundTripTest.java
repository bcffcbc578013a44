package dev.gavel.engine.rulebook.dmn;

import static dev.gavel.engine.rulebook.dmn.Tables.fileOf;
import static dev.gavel.engine.rulebook.dmn.Tables.in;
import static dev.gavel.engine.rulebook.dmn.Tables.out;
import static dev.gavel.engine.rulebook.dmn.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;
import tools.jackson.databind.json.JsonMapper;

class RoundTripTest {
    private static final List<Column> SCORE = List.of(in("par", "number"), out("score", "number", "3, 1, 2"));

    @Property(tries = 20, seed = "11")
    void theEditorAndExcelLoseNothingUnderAnyHitPolicy(@ForAll("tables") Table shape) {
        for (HitPolicy policy : HitPolicy.values()) {
            Table table = new Table(shape.name(), shape.description(), policy, shape.columns(), shape.rows());
            JsonMapper json = JsonMapper.shared();

            Table edited = json.readValue(json.writeValueAsString(table), Table.class);

            assertThat(fileOf(edited).tables()).containsExactly(table);
            assertThat(throughExcel(List.of(table))).containsExactly(table);
        }
    }

    @Provide
    Arbitrary<Table> tables() {
        Arbitrary<String> words = Arbitraries.oneOf(
                Arbitraries.strings().withChars("aZ 09\"'<>&=+-@_é€\\\n{}").ofMaxLength(12),
                Arbitraries.of("=SUM(A1)", "007", "1E5", "TRUE", "2024-01-31", "]]>", "_x000D_", "😀", "< 750000000"));
        Arbitrary<Column> columns = Combinators.combine(
                        Arbitraries.of(Part.class),
                        Arbitraries.of("par", "rating score", "Clause", Table.ROW_DESCRIPTION),
                        words,
                        Arbitraries.of("", "number", "string", "boolean", "date"),
                        words,
                        words)
                .as(Column::new);
        return columns.list().ofMaxSize(5).uniqueElements(Column::name).flatMap(some -> {
            List<Column> all = new ArrayList<>(some);
            all.addAll(List.of(in("member", "boolean"), out("reason", "string", "")));
            return Combinators.combine(
                            words,
                            words.list().ofSize(all.size()).list().ofMinSize(1).ofMaxSize(4))
                    .as((description, rows) -> new Table("Verdict", description, HitPolicy.FIRST, all, rows));
        });
    }

    /** Rows 1 to 3 match a par of 5, and give 2, 3 and 2. The answers follow from DMN 1.5, section 8.2.10. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FIRST | 2
            PRIORITY | 3
            RULE_ORDER | [2, 3, 2]
            OUTPUT_ORDER | [3, 2, 2]
            COLLECT | [2, 3, 2]
            COLLECT_SUM | 7
            COLLECT_MIN | 2
            COLLECT_MAX | 3
            COLLECT_COUNT | 2
            """)
    void droolsRunsWhatCameBackFromExcel(HitPolicy policy, String answer) {
        Table table = table(policy, SCORE, "< 9|2", "> 1|3", "5|2", "0|1");

        Table back = throughExcel(List.of(table)).get(0);

        assertThat(Model.compile("test.dmn", fileOf(back).xml())
                        .decide("Verdict", Map.of("par", 5))
                        .value())
                .hasToString(answer);
    }

    @Test
    void everyBuiltInTableSurvivesExcelAndIsRewrittenAsStandardDmn() throws SAXException, IOException {
        var schema = SchemaFactory.newDefaultInstance()
                .newSchema(getClass().getResource("/org/kie/dmn/validation/org/omg/spec/DMN/20230324/DMN15.xsd"));
        for (var each : Rulebook.builtIn().files().entrySet()) {
            if (each.getKey().endsWith(".dmn")) {
                DmnFile file = DmnFile.parse(each.getKey(), each.getValue());
                Table first = file.tables().get(0);
                DmnFile rewritten = file.with(first.withRows(List.of())).with(first);
                DmnFile extended = rewritten.with(table(HitPolicy.COLLECT, SCORE, "-|1"));

                assertThat(throughExcel(file.tables())).isEqualTo(file.tables());
                assertThat(rewritten.decisions()).isEqualTo(file.decisions());
                schema.newValidator().validate(new StreamSource(new StringReader(extended.xml())));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://www.omg.org/spec/DMN/20151101/dmn.xsd",
                "http://www.omg.org/spec/DMN/20180521/MODEL/",
                "https://www.omg.org/spec/DMN/20191111/MODEL/",
                "https://www.omg.org/spec/DMN/20211108/MODEL/",
                "https://www.omg.org/spec/DMN/20230324/MODEL/",
                "https://www.omg.org/spec/DMN/20240513/MODEL/"
            })
    void anotherModellersFileOfAnyVersionIsEdited(String namespace) {
        String xml = """
                <dmn:definitions xmlns:dmn="%s" xmlns:feel="http://www.omg.org/spec/FEEL/20140401" id="m" name="M" namespace="urn:m">
                <dmn:inputData id="p" name="par"><dmn:variable name="par" typeRef="%2$s"/></dmn:inputData>
                <dmn:decision id="d" name="Verdict"><dmn:variable name="Verdict" typeRef="%2$s"/>
                <dmn:informationRequirement><dmn:requiredInput href="#p"/></dmn:informationRequirement>
                <dmn:decisionTable><dmn:input label="Par"><dmn:inputExpression typeRef="%2$s"><dmn:text>par</dmn:text></dmn:inputExpression></dmn:input>
                <dmn:output/><dmn:rule><dmn:description>Always</dmn:description><dmn:inputEntry><dmn:text>-</dmn:text></dmn:inputEntry>
                <dmn:outputEntry><dmn:text>1</dmn:text></dmn:outputEntry></dmn:rule></dmn:decisionTable></dmn:decision>
                <dmn:textAnnotation id="n"><dmn:text>Kept as it is</dmn:text></dmn:textAnnotation></dmn:definitions>
                """.formatted(namespace, namespace.contains("2015") ? "feel:number" : "number");
        DmnFile file = DmnFile.parse("m.dmn", xml);

        DmnFile edited = file.with(file.tables().get(0).withCell(0, 1, "par * 2"));

        assertThat(Model.compile("m.dmn", xml)
                        .decide("Verdict", Map.of("par", 4))
                        .value())
                .hasToString("1");
        assertThat(Model.compile("m.dmn", edited.xml())
                        .decide("Verdict", Map.of("par", 4))
                        .value())
                .hasToString("8");
        assertThat(edited.xml()).contains("Kept as it is", "Always", "label=\"Par\"");
    }

    @Test
    void aDeletedColumnNoLongerNeedsItsFact() {
        DmnFile file = fileOf(table(HitPolicy.FIRST, SCORE, "-|1"));

        DmnFile edited = file.with(table(HitPolicy.FIRST, List.of(in("member", "boolean"), SCORE.get(1)), "-|1"));

        assertThat(edited.facts()).isEqualTo(Map.of("member", "boolean"));
        assertThat(edited.decisions().get(0).requires()).containsExactly("member");
    }

    @Test
    void whatExcelTookForANumberOrABooleanIsReadAsTyped() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Verdict");
            for (int row = 0; row < TableSheets.LABELS.size(); row++) {
                sheet.value(row, 0, TableSheets.LABELS.get(row));
            }
            sheet.value(0, 1, "Verdict");
            sheet.value(2, 1, "first");
            sheet.value(4, 1, "Condition");
            sheet.value(4, 2, "Result");
            sheet.value(10, 1, true);
            sheet.value(10, 2, 0.1 + 0.2);
            sheet.value(12, 2, 1e9);
        }

        assertThat(TableSheets.read("rules.xlsx", bytes.toByteArray())
                        .get(0)
                        .table()
                        .rows())
                .containsExactly(List.of("true", "0.3"), List.of("-", "1000000000"));
    }

    @Test
    void mergedCellsAreRefusedInATableButNotAroundIt() throws IOException {
        assertThat(TableSheets.read("rules.xlsx", withMerge(1))).hasSize(1);
        assertThatThrownBy(() -> TableSheets.read("rules.xlsx", withMerge(10)))
                .hasMessageContaining("sheet \"Verdict\", cells B11:B12 are merged");
    }

    @Test
    void aFileThatIsNoWorkbookIsNamed() {
        assertThatThrownBy(() -> TableSheets.read("rules.xlsx", new byte[] {1, 2, 3}))
                .hasMessage("rules.xlsx is not an Excel workbook (.xlsx) that can be read");
    }

    /** A table in which a cell of column B is merged with the one below, after an author's sheet with a merge of its own. */
    private static byte[] withMerge(int row) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Notes").range(20, 1, 21, 2).merge();
            Worksheet sheet = workbook.newWorksheet("Verdict");
            for (int at = 0; at < TableSheets.LABELS.size(); at++) {
                sheet.value(at, 0, TableSheets.LABELS.get(at));
            }
            sheet.value(0, 1, "Verdict");
            sheet.value(2, 1, "first");
            sheet.value(4, 1, "Condition");
            sheet.value(10, 1, "< 5");
            sheet.range(row, 1, row + 1, 1).merge();
        }
        return bytes.toByteArray();
    }

    private static List<Table> throughExcel(List<Table> tables) {
        return TableSheets.read("rules.xlsx", TableSheets.write(tables)).stream()
                .map(TableSheets.Sheet::table)
                .toList();
    }
}
