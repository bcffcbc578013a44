package dev.gavel.engine.rulebook.check;

import static dev.gavel.engine.rulebook.dmn.Tables.fileOf;
import static dev.gavel.engine.rulebook.dmn.Tables.in;
import static dev.gavel.engine.rulebook.dmn.Tables.out;
import static dev.gavel.engine.rulebook.dmn.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.RuleError;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.rulebook.dmn.Finding.Severity;
import dev.gavel.engine.rulebook.dmn.HitPolicy;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DmnCheckTest {
    private static final Column REASON = out("reason", "string", "\"OUT\",\"PASS\"");
    private static final List<Column> BY_PAR = List.of(in("par", "number"), REASON);

    @Test
    void theBuiltInTablesAreAnalysedAndClean() {
        Rulebook.builtIn().files().forEach((path, xml) -> {
            if (path.endsWith(".dmn")) {
                assertThat(DmnCheck.withoutCompiling(path, xml))
                        .filteredOn(finding -> finding.severity() != Severity.NOTE)
                        .isEmpty();
            }
        });
    }

    @Test
    void aGapAtOneValueIsFound() {
        assertThat(problems(table(HitPolicy.UNIQUE, BY_PAR, "< 750|\"OUT\"", "> 750|\"PASS\"")))
                .containsExactly("ERROR 0 Gap: no row matches par = 750, so a run would stop");
    }

    @Test
    void textWithoutAllowedValuesIsAnalysed() {
        assertThat(problems(table(HitPolicy.FIRST, List.of(in("currency", "string"), REASON), "\"USD\"|\"PASS\"")))
                .containsExactly("ERROR 0 Gap: no row matches currency = \"other\", so a run would stop");
    }

    @Test
    void datesHaveNothingBetweenOneDayAndTheNext() {
        List<Column> columns = List.of(in("issued", "date"), REASON);
        String early = "<= date(\"2024-01-31\")|\"OUT\"";

        assertThat(problems(table(HitPolicy.UNIQUE, columns, early, ">= @\"2024-02-01\"|\"PASS\"")))
                .isEmpty();
        assertThat(problems(table(HitPolicy.UNIQUE, columns, early, "> @\"2024-02-01\"|\"PASS\"")))
                .containsExactly("ERROR 0 Gap: no row matches issued = date(\"2024-02-01\"), so a run would stop");
    }

    @Test
    void anOverlapIsAnErrorOnlyWhereThePolicyForbidsIt() {
        String[] rows = {"<= 750|\"OUT\"", ">= 750|\"PASS\""};

        assertThat(problems(table(HitPolicy.UNIQUE, BY_PAR, rows)))
                .containsExactly("ERROR 2 Overlap: rows 1 and 2 both match par = 750, but the table is UNIQUE");
        assertThat(problems(table(HitPolicy.ANY, BY_PAR, rows)))
                .singleElement()
                .asString()
                .contains("different results");
        assertThat(problems(table(HitPolicy.ANY, BY_PAR, "<= 750|\"OUT\"", "-|\"OUT\"")))
                .isEmpty();
        assertThat(problems(table(HitPolicy.FIRST, BY_PAR, rows))).isEmpty();
    }

    @Test
    void aRowIsUnreachableBehindSeveralOthersTogether() {
        assertThat(problems(table(HitPolicy.FIRST, BY_PAR, "< 5|\"OUT\"", ">= 5|\"PASS\"", "[1..9]|\"OUT\"")))
                .containsExactly(
                        "WARNING 3 Unreachable: other rows always decide first. For example, row 1 takes par = 1");
        assertThat(problems(table(HitPolicy.PRIORITY, BY_PAR, "< 5|\"PASS\"", "-|\"OUT\"")))
                .singleElement()
                .asString()
                .startsWith("WARNING 1 Unreachable");
    }

    @Test
    void aMissingFactIsAccountedFor() {
        Table table = table(
                HitPolicy.FIRST,
                List.of(in("par", "number"), in("member", "boolean"), REASON),
                "null|true|\"OUT\"",
                "< 5, >= 5|-|\"PASS\"");

        assertThat(DmnCheck.of("test.dmn", fileOf(table).xml()))
                .extracting(Finding::message)
                .containsExactly(
                        "Gap: no row matches par = null, member = false, so a run would stop",
                        "If par is missing, these rows can match: 1",
                        "A run stops, and says why, if this is missing: member");
    }

    @Test
    void aTableThatCannotBeAnalysedSaysSo() {
        List<Column> columns = List.of(in("par", "number"), in("minimum", "number"), REASON);

        assertThat(problems(table(HitPolicy.FIRST, columns, "< minimum|-|\"OUT\"")))
                .singleElement()
                .asString()
                .startsWith("WARNING 1 Not analysed");
    }

    @Test
    void aResultThatTheNextTableDoesNotAllowIsAnError() {
        Table next = new Table(
                "Next",
                "",
                HitPolicy.FIRST,
                List.of(in("Verdict", "string", "\"PASS\""), REASON),
                List.of(List.of("-", "\"OUT\"")));

        assertThat(problems(table(HitPolicy.FIRST, BY_PAR, "< 5|\"OUT\"", "-|\"PASS\""), next))
                .containsExactly("ERROR 0 Verdict can give \"OUT\", which is not among this column's allowed values");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            < 750,000,000|"OUT"; Write a number without commas
            < 1 billion|"OUT";   Write a number in full
            "big"|"OUT";         This column needs a number
            <|"OUT";             < cannot be read
            [1..|"OUT";          cannot be read
            < 5|OUT;             put it in quotation marks: "OUT"
            < 5|"OUT;            closing quotation mark
            < 5|"MAYBE";         "MAYBE" is not among the allowed values
            < 5|;                It needs a result
            """)
    void aBadCellIsExplainedInPlace(String row, String words) {
        assertThat(problems(table(HitPolicy.FIRST, BY_PAR, row, "-|\"PASS\"")))
                .singleElement()
                .asString()
                .startsWith("ERROR 1 ")
                .contains(words);
    }

    /** Drools is asked about every kind of input, and says which rows match. */
    @Property(tries = 60, seed = "5")
    void theAnalysisAgreesWithDrools(@ForAll("rows") List<String> rows) {
        List<Column> columns = List.of(in("par", "number"), in("currency", "string"), REASON);
        String[] cells = rows.toArray(String[]::new);
        Model drools = Model.compile(
                "test.dmn", fileOf(table(HitPolicy.RULE_ORDER, columns, cells)).xml());
        List<List<Integer>> matches = new ArrayList<>();
        for (Double par : Arrays.asList(0.0, 1.0, 1.5, 2.0, 2.5, 3.0, 4.0, null)) {
            for (String currency : Arrays.asList("USD", "EUR", "GBP", null)) {
                if ((par != null || mentionsNull(rows, 0)) && (currency != null || mentionsNull(rows, 1))) {
                    matches.add(matching(drools, par, currency));
                }
            }
        }
        List<String> unique = problems(table(HitPolicy.UNIQUE, columns, cells));
        List<String> first = problems(table(HitPolicy.FIRST, columns, cells));

        assertThat(unique.stream().anyMatch(each -> each.contains("Gap"))).isEqualTo(matches.contains(List.of()));
        IntStream.rangeClosed(1, rows.size()).forEach(row -> {
            assertThat(unique.stream().anyMatch(each -> each.startsWith("ERROR " + row + " Overlap")))
                    .isEqualTo(matches.stream().anyMatch(match -> match.indexOf(row) > 0));
            assertThat(first.stream().anyMatch(each -> each.startsWith("WARNING " + row + " Unreachable")))
                    .isEqualTo(matches.stream().noneMatch(match -> match.indexOf(row) == 0));
        });
    }

    @Provide
    Arbitrary<List<String>> rows() {
        return Combinators.combine(
                        Arbitraries.of(
                                "-",
                                "< 2",
                                "<= 1",
                                ">= 2",
                                "> 2",
                                "[1..3]",
                                "(1..3)",
                                "]2..3]",
                                "1, 3",
                                "not(2)",
                                "null",
                                "!= 1",
                                "not(< 2)",
                                "not([1..2])",
                                "not(null)"),
                        Arbitraries.of("-", "-", "\"USD\"", "\"USD\", \"EUR\"", "not(\"USD\")", "null, \"EUR\""))
                .as((par, currency) -> par + "|" + currency + "|\"PASS\"")
                .list()
                .ofMinSize(1)
                .ofMaxSize(6);
    }

    private static boolean mentionsNull(List<String> rows, int column) {
        return rows.stream().anyMatch(row -> row.split("\\|", -1)[column].contains("null"));
    }

    private static List<Integer> matching(Model drools, Double par, String currency) {
        Map<String, Object> facts = new HashMap<>();
        facts.put("par", par);
        facts.put("currency", currency);
        try {
            return drools.decide("Verdict", facts).rowNumbers();
        } catch (RuleError stopped) {
            assertThat(stopped).hasMessageContaining("no row matches");
            return List.of();
        }
    }

    private static List<String> problems(Table... tables) {
        return DmnCheck.withoutCompiling("test.dmn", fileOf(tables).xml()).stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .map(finding -> finding.severity() + " " + finding.place().row() + " " + finding.message())
                .toList();
    }
}
