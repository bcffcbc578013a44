package dev.gavel.engine.intake;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A spreadsheet respells the dates and numbers in subject and value just as it does those of any other column. */
class OverridesFileTest {
    private static final String HEADER = "kind;subject;value;from;until\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            move_rebalance;28/03/2024;02/04/2024;20/03/2024; | 2024-03-28 | 2024-04-02
            move_rebalance;3/28/2024;4/2/2024;3/20/2024;     | 2024-03-28 | 2024-04-02
            move_rebalance;45379;45384;45371;                | 2024-03-28 | 2024-04-02
            set_price;B1;98,125;2024-03-20;                  | B1         | 98.125
            set_price;B1;98.125;2024-03-20;                  | B1         | 98.125
            remove_now;B1;41,5;2024-03-20;                   | B1         | 41.5
            remove_now;B1;;2024-03-20;                       | B1         | ''
            set_par;B1;1.250.000.000;2024-03-20;             | B1         | 1250000000
            set_par;B1;1.25E+09;2024-03-20;                  | B1         | 1250000000
            reclassify_country;cz;developed;2024-03-20;      | CZ         | developed
            reclassify_country;Poland;developed;2024-03-20;  | PL         | developed
            reclassify_bond;B1;country_risk=UK;2024-03-20;   | B1         | country_risk=GB
            """)
    void theKindSaysHowItsCellsAreRead(String row, String subject, String value) {
        Converted file = Converted.of(FileKind.OVERRIDES, HEADER + row + "\n");

        assertThat(file.column("subject")).containsExactly(subject);
        assertThat(file.column("value")).containsExactly(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            move_rebalance;2024-03-28;02/04/2024;2024-03-20; | column value: '02/04/2024' does not show whether day or month
            set_par;B1;750.000;2024-03-20;                   | column value: '750.000' does not suit this set_par
            set_price;B1;;2024-03-20;                        | column value: is empty for this set_price
            remove_now;B1;-41;2024-03-20;                    | column value: '-41' does not suit this remove_now
            reclassify_country;Polnad;developed;2024-03-20;  | column subject: 'Polnad' does not suit
            keep;B1;;2024-03-20;2023-03-28                   | column until: '2023-03-28' is before the first day
            """)
    void anOverrideThatWouldBeMisreadOrDoNothingIsRefused(String row, String message) {
        assertThat(Converted.of(FileKind.OVERRIDES, HEADER + row + "\n")
                        .report()
                        .errors())
                .singleElement()
                .asString()
                .contains("line 2", message);
    }
}
