package dev.gavel.engine.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.sheet.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadFileTest {
    private static final String BONDS = "id,name,issuer,currency,coupon,issue_date,maturity,amount,features\n";
    private static final String GOOD = "B1,Acme 5%,ACME,USD,5,2020-01-15,2030-01-15,500000000,\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            B2,,ACME,USD,five,,2030-01-15,,            | column coupon: 'five' is not a number
            B2,,ACME,USD,525,,2030-01-15,,             | column coupon: '525' is not between 0 and 100
            B2,,ACME,USD,,,2030-01-15,,                | column coupon: is empty
            B2,,ACME,USD,#REF!,,2030-01-15,,           | column coupon: '#REF!' is a spreadsheet's error
            B2,,ACME,USD,04. Mai 24,,2030-01-15,,      | is a date, perhaps one that Excel made of a number
            B2,,ACME,UDS,5,,2030-01-15,,               | column currency: 'UDS' is not a currency
            B2,,,USD,5,,2030-01-15,,                   | column issuer: is empty
            ,,ACME,USD,5,,2030-01-15,,                 | column id: is empty
            B2,,ACME,USD,5,,2030-02-30,,               | column maturity: '2030-02-30' is not a date
            B2,,ACME,USD,5,,,,                         | Give the date, or the feature perpetual
            B2,,ACME,USD,5,,1946-02-01,,               | two-digit year
            B2,,ACME,USD,5,2031-01-15,2030-01-15,,     | is not after the issue_date
            B2,,ACME,USD,5,,2030-01-15,-5,             | column amount: '-5' is below zero
            B2,,ACME,USD,5,,2030-01-15,,calable        | has 'calable', which is not one of callable
            B2,Acme, Inc,ACME,USD,5,,2030-01-15,,      | has 10 cells under 9 headers
            Total,Total SA, Paris,FP,EUR,5,,2030-01-15,, | has 10 cells under 9 headers
            B1,,ACME,USD,6,,2030-01-15,,               | 'B1' is also on line 2, with other values
            B2,,,,,,,,                                 | column issuer: is empty
            """)
    void aBadRowIsNamedWithItsCause(String row, String message) {
        Report report = Converted.of(FileKind.BONDS, BONDS + GOOD + row + "\n" + GOOD.replace("B1", "B3"))
                .report();

        assertThat(report.errors())
                .allMatch(error -> error.startsWith("file line 3"))
                .anyMatch(error -> error.contains(message));
        assertThat(report.rows()).isEqualTo(2);
    }

    @Test
    void everyFaultOfARowIsListed() {
        assertThat(Converted.of(FileKind.BONDS, BONDS + "B2,,,dollars,x,,soon,,\n")
                        .report()
                        .problems())
                .extracting(Problem::column)
                .containsExactlyInAnyOrder("issuer", "currency", "coupon", "maturity");
    }

    @Test
    void aStrayQuotationMarkNeverSwallowsRows() {
        String opened = GOOD.replace("Acme", "\"Acme");

        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, BONDS + opened + GOOD))
                .hasMessageContainingAll("line 2", "quotation mark");
        assertThat(Converted.of(FileKind.BONDS, BONDS + opened + GOOD.replace("5%", "5\""))
                        .report()
                        .errors())
                .singleElement()
                .asString()
                .contains("runs on into the next rows");
    }

    @Test
    void aDownloadThatWasCutShortIsRefused() throws IOException {
        byte[] zip = FormatsTest.zip(Map.of("bonds.csv", (BONDS + GOOD).getBytes(UTF_8)));

        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, BONDS + GOOD + "B2,,ACME,USD,5,,2030-01-15,5000")
                        .clean())
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, Arrays.copyOf(zip, zip.length / 2)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, "<Workbook><Table><Row>"))
                .hasMessageContaining("stops in the middle");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"``|is empty", "%PDF-1.7|is a PDF", "{\"bonds\": []}|XML or JSON", "<html>Sign in</html>|no table"
            })
    void whatIsNoTableIsSaidToBeSo(String content, String message) {
        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, content))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCellMayBeAsLongAsTheLimitAndNoLonger() {
        assertThat(Converted.of(FileKind.BONDS, BONDS + GOOD.replace("Acme 5%", "x".repeat(10_000)))
                        .report()
                        .rows())
                .isEqualTo(1);
        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, BONDS + GOOD.replace("Acme 5%", "x".repeat(10_001)))
                        .clean())
                .hasMessageContainingAll("line 2, column name", "10,000 characters");
        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, BONDS + GOOD.replace("Acme 5%", "x".repeat(3_000_000))))
                .hasMessageContainingAll("line 2", "10,000 characters");
    }

    @Test
    void aFilePastALimitIsRefusedBeforeItIsParsed(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("prices.csv");
        try (var sparse = new java.io.RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        byte[] bomb = FormatsTest.zip(Map.of("prices.csv", new byte[20 << 20]));

        assertThatThrownBy(() -> Converted.of(FileKind.PRICES, InputFile.of(huge), Mapping.NONE))
                .hasMessageContaining("limit of 1,024 MB");
        assertThatThrownBy(() -> Converted.of(FileKind.PRICES, bomb)).hasMessageContaining("200 times its packed size");
        assertThatThrownBy(() -> Converted.of(FileKind.PRICES, "\n".repeat(Limits.ROWS + 2)))
                .hasMessageContaining("20,000,000 rows");
        assertThatThrownBy(() -> Converted.of(FileKind.PRICES, "a,".repeat(20_000)))
                .hasMessageContaining("16,384 columns");
    }

    @Test
    void aZipThatUnderstatesItsContentIsStopped() throws IOException {
        byte[] zip = FormatsTest.zip(Map.of("bonds.csv", (BONDS + GOOD.repeat(1_000)).getBytes(UTF_8)));
        int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(java.nio.ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 200);

        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, zip))
                .hasMessageContaining("is not what the zip says it is");
    }

    @Test
    void aHeaderThatIsNearlyAColumnIsPointedOut() {
        assertThat(Converted.of(FileKind.BONDS, BONDS.replace("features", "senoirity") + GOOD)
                        .assumptions())
                .containsExactly("Column 'senoirity' was kept as an attribute. If it is seniority, rename it");
    }

    @Test
    void twoSpellingsOfAnIssuerArePointedOutAndAKnownRateIsTakenInAny() {
        assertThat(Converted.of(
                                FileKind.BONDS,
                                BONDS + GOOD + GOOD.replace("B1", "B2").replace("ACME", "Acme."))
                        .report()
                        .warnings())
                .singleElement()
                .asString()
                .contains("line 3, column issuer: 'Acme.' differs");
        assertThat(Converted.of(FileKind.RATES, "date,name,rate\n2024-03-05,Fed Funds,5.33\n")
                        .column("name"))
                .containsExactly("FEDFUNDS");
    }
}
