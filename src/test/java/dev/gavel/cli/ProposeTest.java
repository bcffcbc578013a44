package dev.gavel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.gavel.engine.rulebook.Rulebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProposeTest {
    private static final Path OUTSIDE = Path.of("../shared");

    @TempDir
    Path folder;

    private final Terminal gavel = new Terminal();

    @ParameterizedTest
    @CsvSource({
        "cases/market, indices/CASE-IG.yaml, CASE-IG, 2024-03",
        "cases/market, indices/CASE-HY.yaml, CASE-HY, 2024-03",
        "cases/market, indices/CASE-AA.yaml, CASE-AA, 2024-03",
        "cases/market, indices/CASE-EM.yaml, CASE-EM, 2024-03",
        "cases/market, indices/CASE-MUNI.yaml, CASE-MUNI, 2024-03",
        "cases/market, , USD-LIQUID-IG, 2024-03",
        "data/corporates, USD-CORP-3Y.yaml, USD-CORP-3Y, 2024-05"
    })
    void aProposalAgreesWithAnIndependentOne(String market, String definition, String code, String month)
            throws IOException {
        Path root = OUTSIDE.resolve(market);
        assumeTrue(Files.isDirectory(root), "the reference markets are not beside the checkout");

        int status =
                propose(definition == null ? code : root.resolve(definition).toString(), month, root.resolve("data"));

        assertThat(status).as(gavel.err()).isZero();
        Map<String, NamedCsvRecord> actual = lines(folder.resolve("out/proposal.csv"));
        Map<String, NamedCsvRecord> expected = lines(root.resolve("expected/" + code + "-proposal.csv"));
        assertThat(List.copyOf(actual.keySet())).isEqualTo(List.copyOf(expected.keySet()));
        assertThat(expected.values().stream().flatMap(line -> differences(line, actual.get(line.getField("id")))))
                .isEmpty();
    }

    @Test
    void aLimitChangedInACopyOfTheRulebookChangesTheProposal() throws IOException {
        Path data = write(
                        "data/bonds.csv",
                        "id,issuer,currency,country,coupon,maturity,amount,price,sp,as_of\n"
                                + "BIG,A,USD,US,5,2034-06-15,3000000000,100,A,2024-03-25\nMID,A,USD,US,5,2034-06-15,800000000,100,A,2024-03-25\n")
                .getParent();
        for (var file : Rulebook.builtIn().files().entrySet()) {
            write("rules/" + file.getKey(), file.getValue().replace("750000000", "900000000"));
        }

        propose("USD-LIQUID-IG", "2024-03", data);
        assertThat(lines(folder.resolve("out/proposal.csv")).get("MID").getField("action"))
                .isEqualTo("ADD");

        propose(
                "USD-LIQUID-IG",
                "2024-03",
                data,
                "--rules",
                folder.resolve("rules").toString());
        assertThat(lines(folder.resolve("out/proposal.csv")).get("MID").getField("explanation"))
                .isEqualTo("Par of USD 800 million is below the 900 million minimum (Guide 2.4).");
    }

    @Test
    void badInputIsListedWholeAndNothingIsWritten() throws IOException {
        write("data/ratings.csv", "date,id,agency,rating\n2024-01-02,A,sp,AAAA\n");
        Path data = write(
                        "data/bonds.csv",
                        "id,issuer,currency,coupon,maturity\nA,A,USD,five,2034-06-15\nB,A,USD,5,2034-13-45\n")
                .getParent();

        assertThat(propose("USD-IG", "2024-03", data)).isEqualTo(2);
        assertThat(gavel.err())
                .contains("bonds.csv", "line 2", "coupon", "five", "line 3", "2034-13-45", "ratings.csv", "AAAA");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static Stream<String> differences(NamedCsvRecord expected, NamedCsvRecord actual) {
        return expected.getHeader().stream()
                .filter(column -> !agree(expected.getField(column), actual.getField(column)))
                .map(column -> "%s %s: %s, not %s"
                        .formatted(
                                expected.getField("id"), column, actual.getField(column), expected.getField(column)));
    }

    private static boolean agree(String expected, String actual) {
        return expected.equals(actual)
                || (expected.matches("-?[\\d.]+(e-\\d+)?")
                        && !actual.isEmpty()
                        && Math.abs(Double.parseDouble(expected) - Double.parseDouble(actual))
                                <= 1e-9 * Math.abs(Double.parseDouble(expected)));
    }

    private int propose(String index, String month, Path data, String... more) {
        Path out = folder.resolve("out");
        return gavel.run("propose", "--index", index, "--month", month, "--data", data, "--out", out, List.of(more));
    }

    private static Map<String, NamedCsvRecord> lines(Path file) throws IOException {
        try (var csv = CsvReader.builder().ofNamedCsvRecord(file)) {
            Map<String, NamedCsvRecord> lines = new LinkedHashMap<>();
            csv.forEach(line -> lines.put(line.getField("id"), line));
            return lines;
        }
    }
}
