package dev.gavel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsCommandTest {
    private static final Path REFERENCE = Path.of("../shared");
    private static final String EXAMPLE = "examples/corporates/";

    private final Terminal gavel = new Terminal();

    @TempDir
    private Path out;

    @ParameterizedTest
    @ValueSource(strings = {"USD-LIQUID-IG", "CASE-IG", "CASE-HY", "CASE-AA", "CASE-EM", "CASE-MUNI"})
    void levelsAgreeWithTheReferenceMarket(String code) throws IOException {
        Path market = reference("cases/market");
        String index = code.startsWith("CASE")
                ? market.resolve("indices/" + code + ".yaml").toString()
                : code;
        assertThat(levels(index, "2024-03", "2024-05-31", market.resolve("data")))
                .as(gavel::err)
                .isZero();
        assertAgrees(market.resolve("expected/" + code + "-levels.csv"), "levels.csv", 1e-9);
        assertThat(gavel.err()).doesNotContain("No recent");
        assertThat(out.resolve("proposal-2024-04-30.csv")).exists();
        assertThat(out.resolve("constituents-2024-05-31.csv")).exists();
    }

    @Test
    void threeYearsOfRealTreasuriesAgree() throws IOException {
        Path treasury = reference("data/treasury");
        assertThat(levels(
                        treasury.resolve("UST-20.yaml").toString(),
                        "2012-12",
                        lastDay(treasury),
                        treasury.resolve("data")))
                .isZero();
        assertAgrees(treasury.resolve("expected/UST-20-levels.csv"), "levels.csv", 1e-9);
        assertThat(gavel.err()).contains("Calculated through 2013-", "A bid of zero or less is disregarded");
    }

    @ParameterizedTest
    @CsvSource({"treasuries, 2024-05-31", "gilts, 2023-12-04"})
    void analyticsAgreeWithWhatWasPublished(String market, String day) throws IOException {
        Path folder = reference("data/analytics/" + market + "-" + day);
        assertThat(gavel.run("analytics", "--date", day, "--data", folder, "--out", out))
                .isZero();
        assertAgrees(folder.resolve("published.csv"), "analytics.csv", 2e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-05-31, 2024-06-28, needs the month of its first rebalance",
        "2024-05, 2024-04-30, --to is 2024-04-30",
        "2024-05, 2024-05-15, before the base date"
    })
    void aPeriodThatMakesNoSenseIsRefusedAndNothingIsWritten(String from, String to, String message) {
        assertThat(levels(EXAMPLE + "EXAMPLE-CORP.yaml", from, to, Path.of(EXAMPLE, "data")))
                .isEqualTo(2);
        assertThat(gavel.err()).contains(message);
        assertThat(out).isEmptyDirectory();
    }

    private int levels(String index, String from, String to, Path data) {
        return gavel.run("levels", "--index", index, "--from", from, "--to", to, "--data", data, "--out", out);
    }

    private void assertAgrees(Path expected, String written, double tolerance) throws IOException {
        Map<String, NamedCsvRecord> actual =
                read(out.resolve(written)).stream().collect(Collectors.toMap(line -> line.getField(0), line -> line));
        List<NamedCsvRecord> wanted = read(expected);
        assertThat(actual)
                .containsOnlyKeys(wanted.stream().map(line -> line.getField(0)).toList());
        for (NamedCsvRecord line : wanted) {
            for (String column : line.getHeader().subList(1, line.getFieldCount())) {
                if (!line.getField(column).isEmpty()) {
                    double value = Double.parseDouble(line.getField(column));
                    assertThat(Double.parseDouble(actual.get(line.getField(0)).getField(column)))
                            .as("%s of %s", column, line.getField(0))
                            .isCloseTo(value, within(tolerance * Math.max(1, Math.abs(value))));
                }
            }
        }
    }

    private static String lastDay(Path treasury) throws IOException {
        List<NamedCsvRecord> levels = read(treasury.resolve("expected/UST-20-levels.csv"));
        return levels.get(levels.size() - 1).getField("date");
    }

    private static List<NamedCsvRecord> read(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream().toList();
        }
    }

    private static Path reference(String folder) {
        assumeTrue(Files.isDirectory(REFERENCE.resolve(folder)), "The reference data is not part of the repository");
        return REFERENCE.resolve(folder);
    }
}
