package dev.gavel.engine.rulebook.check;

import static dev.gavel.engine.rulebook.dmn.Tables.fileOf;
import static dev.gavel.engine.rulebook.dmn.Tables.in;
import static dev.gavel.engine.rulebook.dmn.Tables.out;
import static dev.gavel.engine.rulebook.dmn.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.RuleError;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.HitPolicy;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes of type, which Drools compiles and then takes for a row that does not match. */
class TypingTest {
    private static final Column REASON = out("reason", "string", "");
    private static final DmnFile FACTS = fileOf(new Table(
            "Facts",
            "",
            HitPolicy.FIRST,
            List.of(
                    in("par", "number"),
                    in("country", "string"),
                    in("issued", "date"),
                    in("final maturity", "date"),
                    in("own", ""),
                    out("limit", "number", ""),
                    out("day", "string", "")),
            List.of(List.of("-", "-", "-", "-", "-", "par + 1", "\"Monday\""))));
    private static final Map<String, Object> BOND = Map.of(
            "par",
            5.0,
            "country",
            "US",
            "issued",
            LocalDate.of(2020, 1, 31),
            "final maturity",
            LocalDate.of(2030, 1, 31),
            "own",
            "4");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            country                 | number  | < 5                           | is text, but this column is for a number
            par                     | string  | "5"                           | is a number, but this column is for text
            Facts.limit             | string  | "6"                           | is a number, but this column is for text
            final maturity - issued | number  | > 365                         | is a duration in days, but
            final maturity - issued | ''      | > 365                         | is a duration in days, but
            final maturity - issued | ''      | > duration("P1Y")             | a duration in days with a duration in years
            par                     | number  | par > 1                       | a number with true or false
            par                     | number  | not(country)                  | a number with text
            par                     | number  | [1..issued]                   | a number with a date
            issued                  | date    | > Facts.limit                 | a date with a number
            par + country           | ''      | > 1                           | a number with text
            issued > "2019-01-01"   | boolean | true                          | a date with text
            par in ("5", "6")       | boolean | true                          | a number with text
            par                     | number  | if ? > country then 1 else 0  | a number with text
            par                     | number  | [5, 6]                        | without brackets
            par                     | number  | not([4, 6])                   | without brackets
            par                     | number  | 1-9                           | as a subtraction
            par                     | number  | [9..1]                        | from its lower end
            """)
    void aRowThatDroolsWouldMisreadIsRefused(String heading, String type, String cell, String problem) {
        assertThatThrownBy(() -> model(heading, type, cell))
                .isInstanceOf(RuleError.class)
                .hasMessageContaining(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (final maturity - issued).days                    | number  | > 365
            final maturity - issued                           | ''      | > duration("P365D")
            years and months duration(issued, final maturity) | ''      | >= @"P10Y"
            final maturity                                    | date    | > issued + duration("P9Y")
            issued.year                                       | number  | 2020
            Facts.day                                         | string  | "Monday"
            par                                               | number  | < Facts.limit, > 100 - 1
            par                                               | number  | ? > 1 and country = "US"
            par                                               | number  | ? in [5, 6]
            par                                               | number  | not(par + 1, [-3..par - 1])
            country                                           | string  | ["US", "CA"]
            string length(country + "A")                      | number  | 3
            par between 1 and max(par, 9)                     | boolean | true
            """)
    void aRowOfTheRightTypesMatches(String heading, String type, String cell) {
        assertThat(model(heading, type, cell).decide("Verdict", BOND).value()).isEqualTo("OUT");
    }

    @Test
    void aFactWithNoTypeIsHeldToTheTypeOfItsCells() {
        assertThat(model("own", "", "\"4\"").decide("Verdict", BOND).value()).isEqualTo("OUT");
        assertThatThrownBy(() -> model("own", "", "< 5").decide("Verdict", BOND))
                .hasMessageContaining("own is not of the type");
    }

    private static Model model(String heading, String type, String cell) {
        Table table = table(HitPolicy.FIRST, List.of(in(heading, type), REASON), cell + "|\"OUT\"", "-|\"PASS\"");
        return Model.compile("test.dmn", FACTS.with(table).xml());
    }
}
