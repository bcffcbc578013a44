package dev.gavel.engine.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.intake.Mapping.Setting;
import dev.gavel.engine.tabular.TableWriter;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a file leaves open is asked, and never guessed. */
class AmbiguityTest {
    private static final String RATES = "date,name,rate\n01/02/2024,SOFR,5.3\n";
    private static final String BONDS = "Bond ID,Ticker,Ccy,Cpn,Mty,";

    @Test
    void theLastLineMaySettleTheOrderOfTheFirst() {
        assertThat(Converted.of(FileKind.RATES, RATES + "13/02/2024,SOFR,5.4\n").column("date"))
                .containsExactly("2024-02-01", "2024-02-13");
        assertThat(Converted.of(FileKind.RATES, RATES + "02/13/2024,SOFR,5.4\n").column("date"))
                .containsExactly("2024-01-02", "2024-02-13");
    }

    @Test
    void datesThatFitBothOrdersAreAskedAbout() {
        assertThatThrownBy(() -> Converted.of(FileKind.RATES, RATES))
                .hasMessageContainingAll("'01/02/2024' on line 2", "--date-order dmy");
        assertThat(Converted.of(FileKind.RATES, RATES, Mapping.NONE.with(Setting.DATE_ORDER, "mdy"))
                        .column("date"))
                .containsExactly("2024-01-02");
    }

    @Test
    void aColumnInBothOrdersIsRefused() {
        assertThatThrownBy(() -> Converted.of(FileKind.RATES, RATES + "13/02/2024,SOFR,5.4\n02/14/2024,SOFR,5.4\n"))
                .hasMessageContainingAll("mixes", "line 3", "line 4");
    }

    @Test
    void anotherColumnMaySettleTheOrder() {
        assertThat(Converted.of(FileKind.BONDS, BONDS + "Issue Date\nB1,A,USD,5,01/02/2034,25/01/2024\n")
                        .column("maturity"))
                .containsExactly("2034-02-01");
    }

    @Test
    void aHistoryWhoseYearMayComeFirstIsAskedAbout() {
        String file = "date,name,rate\n24/03/14,TONA,0.1\n24/03/15,TONA,0.1\n";

        assertThatThrownBy(() -> Converted.of(FileKind.RATES, file)).hasMessageContaining("--date-order ymd");
        assertThat(Converted.of(FileKind.RATES, file, Mapping.NONE.with(Setting.DATE_ORDER, "ymd"))
                        .column("date"))
                .containsExactly("2024-03-14", "2024-03-15");
    }

    @Test
    void datesThatExcelHalfSwappedAreNoticed() {
        var bytes = new ByteArrayOutputStream();
        try (TableWriter sheet = TableWriter.xlsx(bytes, "Rates", List.of("date", "name", "rate"))) {
            sheet.row(LocalDate.of(2024, 12, 3), "SOFR", 5.3);
            sheet.row("13/03/2024", "SOFR", 5.3);
        }

        assertThatThrownBy(() -> Converted.of(FileKind.RATES, bytes.toByteArray()))
                .hasMessageContaining("swaps days and months");
    }

    @Test
    void aMarkThatMayPartThousandsIsAskedAbout() {
        String file = "date;name;level\n2024-03-05;DAX;17.698\n";

        assertThatThrownBy(() -> Converted.of(FileKind.SERIES, file)).hasMessageContainingAll("'17.698'", "--decimal");
        assertThat(Converted.of(FileKind.SERIES, file + "2024-03-06;DAX;17.716,71\n")
                        .column("level"))
                .containsExactly("17698", "17716.71");
        assertThat(Converted.of(FileKind.SERIES, file, Mapping.NONE.with(Setting.DECIMAL, "point"))
                        .column("level"))
                .containsExactly("17.698");
    }

    @Test
    void smallAmountsAreAskedAboutUnlessTheFileGivesTheirUnit() {
        String row = "\nB1,A,USD,5,2034-01-15,996.89\n";

        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, BONDS + "Amt Out" + row))
                .hasMessageContaining("--scale amount=1000000");
        assertThat(List.of(
                        Converted.of(
                                FileKind.BONDS,
                                BONDS + "Amt Out" + row,
                                Mapping.NONE.with(Setting.SCALE, "amount", "1000000")),
                        Converted.of(FileKind.BONDS, BONDS + "Amt Out (USD MM)" + row),
                        Converted.of(FileKind.BONDS, "All amounts in millions\n" + BONDS + "Amt Out" + row)))
                .allSatisfy(converted -> assertThat(converted.column("amount")).containsExactly("996890000"));
    }

    @Test
    void anAmountInMIsNeitherThousandsNorMillions() {
        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, BONDS + "Amt Out\nB1,A,USD,5,2034-01-15,500M\n")
                        .clean())
                .hasMessageContaining("thousands to some and millions to others");
        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, BONDS + "Amt Out (M)\nB1,A,USD,5,2034-01-15,500000\n"))
                .hasMessageContaining("thousands or millions");
    }

    @Test
    void couponsThatLookLikeFractionsAreAskedAbout() {
        assertThatThrownBy(() -> Converted.of(
                        FileKind.BONDS, BONDS + "\nB1,A,USD,0.05,2034-01-15,\nB2,A,USD,0.0425,2035-01-15,\n"))
                .hasMessageContaining("--scale coupon=100");
    }

    @Test
    void bloombergsCountryCodesAreToldFromTheWholeColumn() {
        assertThat(countries(Mapping.NONE, "IR", "DE", "EN", "JN")).containsExactly("IE", "DK", "GB", "JP");
        assertThat(countries(Mapping.NONE, "IR", "DE", "GB", "JP")).containsExactly("IR", "DE", "GB", "JP");
        assertThatThrownBy(() -> countries(Mapping.NONE, "US", "SZ"))
                .hasMessageContainingAll("Switzerland", "--countries");
        assertThat(countries(Mapping.NONE.with(Setting.COUNTRIES, "bloomberg"), "US", "SZ"))
                .containsExactly("US", "CH");
    }

    @Test
    void oneMistypedCountryDoesNotTurnGermanyIntoDenmark() {
        assertThatThrownBy(() -> countries(Mapping.NONE, "DE", "FR", "SP")).hasMessageContaining("--countries");
    }

    @Test
    void twoColumnsWithOneNameAreRefused() {
        assertThatThrownBy(() -> Converted.of(FileKind.RATES, "date,name,rate,rate\n2024-03-05,SOFR,5.3,5.4\n"))
                .hasMessageContaining("two columns named 'rate'");
    }

    @Test
    void exchangeRatesAreAskedWhichWayTheyAreQuoted() {
        String file = "Date,USD,JPY,CYP,\n2024-03-05,1.25,160,N/A,\n";

        assertThatThrownBy(() -> Converted.of(FileKind.FX, file)).hasMessageContaining("--fx-quote");
        assertThat(Converted.of(FileKind.FX, file, Mapping.NONE.with(Setting.FX_QUOTE, "units_per_eur"))
                        .clean())
                .isEqualTo("date,currency,spot\n2024-03-05,EUR,1.25\n2024-03-05,JPY,0.0078125\n");
        assertThat(Converted.of(
                                FileKind.FX,
                                "Date,JPY\n2024-03-05,160\n",
                                Mapping.NONE.with(Setting.FX_QUOTE, "units_per_usd"))
                        .column("spot"))
                .containsExactly("0.00625");
    }

    private static List<String> countries(Mapping mapping, String... codes) {
        String rows = IntStream.range(0, codes.length)
                .mapToObj(i -> "B" + i + ",A,USD,5,2034-01-15," + codes[i] + "\n")
                .collect(Collectors.joining());
        return Converted.of(FileKind.BONDS, BONDS + "Country\n" + rows, mapping).column("country");
    }
}
