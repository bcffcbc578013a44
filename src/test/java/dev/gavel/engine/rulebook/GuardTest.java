package dev.gavel.engine.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.rulebook.dmn.HitPolicy;
import dev.gavel.engine.rulebook.dmn.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            function(x) external {java: {class: "java.lang.Math"}} | cannot define a function
            function(x) x + 1                         | cannot define a function
            id.class.name                             | A dot can be followed only by
            id . toLowerCase                          | A dot can be followed only by
            "a".length                                | A dot can be followed only by
            id...name                                 | A dot can be followed only by
            [id][toLowerCase = "x"]                   | cannot filter a list
            id[length = 1]                            | cannot filter a list
            for i in 1..3 return i                    | cannot loop
            some i in [1, 2] satisfies i > 1          | cannot loop
            every i in [1, 2] satisfies i > 1         | cannot loop
            now()                                     | cannot read the clock
            today ()                                  | cannot read the clock
            (now)()                                   | now is not a fact
            (id)(1)                                   | only FEEL's own functions
            matches(id, "a+")                         | regular expression
            replace(id, "a", "b")                     | regular expression
            split(id, "a")                            | regular expression
            range("[1..2]")                           | range is not a function that a rule may use
            invoke("a", "b", "c", id)                 | invoke is not a function that a rule may use
            get value(id, "class")                    | get is not a fact
            {a: id}                                   | cannot build a context
            2 ** 100                                  | a power must be
            ((9 ** 99) ** 99) ** 99                   | could grow too large
            1e999                                     | is not understood
            1 /* a comment */ + 1                     | cannot hold a comment
            (((((((((1)))))))))                       | too involved
            = 1 + != 1 + = = = = = = = 1              | too involved
            id == "XS1"                               | Write = to test for equality
            """)
    void anExpressionStaysInsideItsTable(String expression, String reason) {
        assertRefused(decision("Answer", expression, "id"), reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            if starts with(id, "XS") then 1 else 2             | 1
            date("2024-03-31").month + string length(id)       | 6
            if (3 in ]2..4[) and 3 between 1 and 5 then 2 ** 3 else 0 | 8
            count(["for x in y return now()", id])             | 2
            """)
    void ordinaryExpressionsPass(String expression, int answer) {
        Model model = Model.compile("test.dmn", file(decision("Answer", expression, "id")));

        assertThat(model.decide("Answer", Map.of("id", "XS1")).whole("Answer")).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <businessKnowledgeModel name="f"><encapsulatedLogic kind="Java"/></businessKnowledgeModel> | cannot define a function
            <decision name="A"><functionDefinition kind="Java"/></decision>  | cannot define a function
            <import name="other" locationURI="other.dmn" importType="x"/>    | cannot import
            <decision name="A"><for iteratorVariable="i"/></decision>        | cannot loop
            <decision name="A"><filter/></decision>                          | cannot loop
            <decisionService name="S"/>                                      | decision service
            <extensionElements><decisionServices/></extensionElements>       | decision service
            <extensionElements><java.util.Date/></extensionElements>         | cannot name a Java class
            <inputData name="a" class="java.util.Date"/>                     | cannot name a Java class
            <decision name="A"><context/></decision>                         | one table or one expression
            <decision name="A"><literalExpression><text>1</text><text>now()</text></literalExpression></decision> | <text> cannot be used
            <decision name="A"><literalExpression expressionLanguage="groovy"/></decision> | written in FEEL
            <decision name="A"/>                                             | neither a table nor an expression
            <inputData name="id.class"/>                                     | cannot be a name
            <inputData name="id"/>                                           | name or the id of another
            <itemDefinition name="t"><typeRef>t</typeRef></itemDefinition>   | defined by itself
            <itemDefinition name="t"><allowedValues><text>today()</text></allowedValues></itemDefinition> | cannot read the clock
            """)
    void aFileHoldsOnlyFactsTablesAndExpressions(String element, String reason) {
        assertRefused(element, reason);
    }

    @Test
    void aDoctypeCannotReadAFile(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "the other file's words");
        String xml = file("<description>&other;</description>")
                .replace("<definitions", "<!DOCTYPE d [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]><definitions");

        assertThatThrownBy(() -> Model.compile("test.dmn", xml))
                .hasMessage("test.dmn: It has a DOCTYPE, which a rule file may not");
    }

    @Test
    void sizeAndDepthAreCapped() {
        assertRefused(" ".repeat(20_000_001), "larger than the limit of 20 MB");
        assertRefused("<extensionElements>".repeat(50) + "</extensionElements>".repeat(50), "not well-formed");
        assertRefused(decision("Answer", "1" + " + 1".repeat(200), "id"), "too involved");
    }

    @Test
    void aNameCannotSpellALoop() {
        String name = "id and for i in id return i";

        assertRefused(
                "<inputData id=\"loop\" name=\"" + name + "\"/>" + decision("Answer", name, "loop"), "cannot loop");
    }

    @Test
    void decisionsCannotRequireEachOther() {
        assertRefused(decision("A", "B", "B") + decision("B", "A", "A"), "circle of decisions");
    }

    @Test
    void aValueCannotDoubleFromDecisionToDecision() {
        String chain = IntStream.range(1, 20)
                .mapToObj(n -> decision("D" + n, "D%d + D%d".formatted(n - 1, n - 1), "D" + (n - 1)))
                .collect(Collectors.joining());

        assertRefused(decision("D0", "id", "id") + chain, "could grow too large");
    }

    @Test
    void aFactThatIsNotRequiredIsNotSilentlyNull() {
        assertRefused(decision("A", "1", "id") + decision("B", "id", "A"), "does not require");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            < 750,000,000 | Write a number without commas
            "4"           | This column needs a number
            true          | This column needs a number
            < "five"      | This column needs a number
            [1.."five"]   | This column needs a number
            < null        | Nothing is above or below
            """)
    void aCellThatWouldQuietlyMatchNothingNeverRuns(String cell, String reason) {
        var columns = List.of(Tables.in("par", "number"), Tables.out("reason", "string", ""));
        String xml = Tables.fileOf(Tables.table(HitPolicy.FIRST, columns, cell + "|\"OUT\"", "-|\"PASS\""))
                .xml();

        assertThatThrownBy(() -> Model.compile("test.dmn", xml))
                .hasMessageStartingWith("test.dmn, table \"Verdict\", row 1, column \"par\": " + reason);
    }

    private static void assertRefused(String elements, String reason) {
        assertThatThrownBy(() -> Model.compile("test.dmn", file(elements)))
                .isInstanceOf(RuleError.class)
                .hasMessageStartingWith("test.dmn")
                .hasMessageContaining(reason);
    }

    static String file(String elements) {
        String fact = "<inputData id=\"id\" name=\"id\"><variable name=\"id\" typeRef=\"string\"/></inputData>";
        return Tables.EMPTY_FILE.replace("</definitions>", fact + elements + "</definitions>");
    }

    static String decision(String name, String expression, String requires) {
        String link = Character.isUpperCase(requires.charAt(0)) ? "requiredDecision" : "requiredInput";
        return """
                <decision id="%s" name="%s"><variable name="%s"/>
                <informationRequirement><%s href="#%s"/></informationRequirement>
                <literalExpression><text><![CDATA[%s]]></text></literalExpression></decision>""".formatted(name, name, name, link, requires, expression);
    }
}
