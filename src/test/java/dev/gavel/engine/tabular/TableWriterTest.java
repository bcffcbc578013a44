package dev.gavel.engine.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.CleanFile;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.intake.Row;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableWriterTest {
    @Test
    void textThatLooksLikeAFormulaStaysTextAndNumbersStayNumbers() {
        assertThat(CsvLine.of(List.of(
                        "=1+1", "+1", "-x", "@SUM(A1)", "a;=1", "say \"so\", twice", -1.5, new BigDecimal("-1E+9"))))
                .isEqualTo("'=1+1,'+1,'-x,'@SUM(A1),\"a;=1\",\"say \"\"so\"\", twice\",-1.5,-1000000000\n");
    }

    @ParameterizedTest
    @CsvSource({
        "1e-10,0.0000000001",
        "1.5e20,150000000000000000000",
        "0.30000000000000004,0.3",
        "-0.0,0",
        "123456789.12345678,123456789.123457"
    })
    void aNumberHasFifteenDigitsAndNoExponent(double value, String expected) {
        assertThat(Cells.number(value)).isEqualTo(expected);
    }

    @Test
    void everyNumberIsItsExactValueRoundedHalfEven() {
        var random = new Random(1);
        var digits = new MathContext(15, RoundingMode.HALF_EVEN);
        for (int n = 0; n < 50_000; n++) {
            int exponent = random.nextInt(-26, 4);
            double nearAHalf =
                    Double.parseDouble(random.nextLong(100_000_000_000_000L, 999_999_999_999_999L) + ".5e" + exponent);
            double power = Double.parseDouble("1e" + (exponent + 14));
            for (double value : new double[] {
                nearAHalf,
                -Math.nextUp(nearAHalf),
                power * random.nextGaussian(),
                Math.nextDown(power),
                power,
                n / 1000.0
            }) {
                assertThat(Cells.number(value))
                        .isEqualTo(new BigDecimal(value)
                                .round(digits)
                                .stripTrailingZeros()
                                .toPlainString());
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void anyTextComesBackFromACleanFile(
            @ForAll @Chars({'\'', '=', '-', '@', '"', ',', ';', '\n', 'é', 'x'}) @StringLength(min = 1, max = 6)
                    String text) {
        net.jqwik.api.Assume.that(text.equals(text.strip()));
        byte[] csv = TableWriter.csvBytes(
                List.of("date", "name", "rate"), table -> table.row(LocalDate.EPOCH, text, -0.125));

        List<Row> rows = new ArrayList<>();
        CleanFile.of(FileKind.RATES, "rates.csv", csv).read(rows::add);

        assertThat(rows).singleElement().satisfies(row -> {
            assertThat(row.text("name")).isEqualTo(text);
            assertThat(row.number("rate")).isEqualTo(-0.125);
        });
    }

    @Test
    void aWorkbookHasNoFormulasAndKeepsItsTypes() throws IOException {
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(workbook()))) {
            var rows = workbook.getFirstSheet().read();

            assertThat(rows).hasSize(2_501);
            assertThat(rows.get(2_500))
                    .extracting(Cell::getType)
                    .containsExactly(CellType.STRING, CellType.NUMBER, CellType.NUMBER);
            assertThat(rows.get(2_500).getCellText(0)).isEqualTo("=1+1 <&>");
            assertThat(rows.get(2_500).getCell(2).asDate()).isEqualTo("2024-03-05T00:00");
        }
    }

    @Test
    void resultsAppearTogetherOrNotAtAll(@TempDir Path parent) throws IOException {
        Path folder = parent.resolve("new/out");
        try (var out = OutputFolder.at(folder)) {
            out.csv("a.csv", List.of("id")).row("B1");
        }
        assertThat(parent).isEmptyDirectory();

        try (var out = OutputFolder.at(folder)) {
            out.csv("days/a.csv", List.of("id")).row("B1");
            assertThatThrownBy(() -> out.write("../escape.csv", new byte[0])).isInstanceOf(BadInput.class);
            out.commit();
        }
        assertThat(folder.resolve("days/a.csv")).hasContent("id\nB1\n");
        assertThat(parent.toFile().list()).containsExactly("new");
    }

    private static byte[] workbook() {
        var bytes = new ByteArrayOutputStream();
        try (TableWriter sheet = TableWriter.xlsx(bytes, "Lines", List.of("name", "weight", "date"))) {
            for (int row = 0; row < 2_500; row++) {
                sheet.row("=1+1 <&>", -1e-9, LocalDate.of(2024, 3, 5));
            }
        }
        return bytes.toByteArray();
    }
}
