package dev.gavel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gavel.engine.levels.DecisionLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the futures, derived and options examples as a user would. */
class StrategyExamplesTest {
    private final Terminal gavel = new Terminal();

    @TempDir
    private Path out;

    static Stream<Arguments> examples() throws IOException {
        List<Arguments> examples = new ArrayList<>();
        for (String family : List.of("commodities", "derived", "options")) {
            try (Stream<Path> files = Files.list(Path.of("examples", family))) {
                files.map(file -> file.getFileName().toString())
                        .filter(name -> name.endsWith(".yaml"))
                        .sorted()
                        .forEach(name -> examples.add(Arguments.of(family, name.replace(".yaml", ""))));
            }
        }
        return examples.stream();
    }

    /** src/test/reference/strategies.py works the expected levels from the printed formulae. */
    @ParameterizedTest
    @MethodSource("examples")
    void everyLevelAgreesWithASeparateCalculation(String family, String code) throws IOException {
        List<DecisionLine> expected = lines(Path.of("src/test/resources/reference", family + ".csv")).stream()
                .filter(line -> line.text("index").equals(code))
                .toList();
        Path folder = Path.of("examples", family);

        List<DecisionLine> actual = levels(
                folder.resolve(code + ".yaml"),
                expected.get(0).text("date"),
                expected.get(expected.size() - 1).text("date"));

        assertThat(actual).hasSameSizeAs(expected);
        for (int day = 0; day < expected.size(); day++) {
            DecisionLine wanted = expected.get(day);
            assertThat(actual.get(day).text("date")).isEqualTo(wanted.text("date"));
            for (String measure : List.of("spot", "excess_return", "total_return")) {
                if (!wanted.text(measure).isEmpty()) {
                    assertThat(actual.get(day).number(measure))
                            .as("%s on %s", measure, wanted.text("date"))
                            .isCloseTo(wanted.number(measure), within(1e-9));
                }
            }
        }
        assertThat(gavel.err()).doesNotContain("has no close", "No recent");
    }

    @Test
    void crudeOilGrowsAsThePublishedIndexDid() throws IOException {
        Path wti = Path.of("../shared/data/wti");
        assumeTrue(Files.isDirectory(wti), "the crude oil data belongs to its vendors, and is not in the project");
        List<DecisionLine> published = lines(wti.resolve("published.csv"));

        Map<String, DecisionLine> ours = levels(wti.resolve("WTI.yaml"), "2007-12-31", "2010-09-30").stream()
                .collect(Collectors.toMap(line -> line.text("date"), line -> line));

        assertThat(gavel.err()).doesNotContain("No recent");
        Map.of("excess_return", 1e-5, "total_return", 1e-4)
                .forEach((measure, tolerance) -> assertThat(published)
                        .filteredOn(line -> !line.text(measure).isEmpty())
                        .isNotEmpty()
                        .allSatisfy(line -> assertThat(
                                        ours.get(line.text("date")).number(measure) / 100)
                                .isCloseTo(
                                        line.number(measure) / published.get(0).number(measure),
                                        withinPercentage(100 * tolerance))));
    }

    @Test
    void optionsAreValuedAdjustedAndExplained() throws IOException {
        assertThat(gavel.run("options", "--data", "examples/options/data", "--out", out))
                .isZero();
        Map<String, DecisionLine> rows = lines(out.resolve("options.csv")).stream()
                .collect(Collectors.toMap(line -> line.text("id"), line -> line));

        assertThat(rows.get("stock-call").number("price")).isCloseTo(2.1334, within(5e-5));
        assertThat(rows.get("future-call").number("price")).isCloseTo(1.7011, within(5e-5));
        // SciPy prices this put at 2.4648 with a volatility of 20%.
        assertThat(rows.get("quoted-put").number("volatility")).isCloseTo(0.2, within(1e-5));
        assertThat(rows.get("below-intrinsic").text("adjusted_price")).isEqualTo("12.05");
        assertThat(rows.get("at-expiry").text("adjusted_price")).isEqualTo("5");
        assertThat(rows.get("at-expiry").text("delta")).isEmpty();
        assertThat(rows.get("above-any-price").text("volatility")).isEmpty();
        assertThat(gavel.err()).contains("line 2 (above-any-price): no volatility gives the price 120");
    }

    @Test
    void everyBadOptionIsNamedAndNothingIsWritten(@TempDir Path data) throws IOException {
        Files.writeString(data.resolve("options.csv"), """
                id,model,type,underlying,strike,days,rate,dividend,volatility,price
                both,black,call,100,100,30,0.05,,0.2,3
                past,black,call,100,100,-1,0.05,,0.2,
                """);

        assertThat(gavel.run("options", "--data", data, "--out", out)).isEqualTo(2);
        assertThat(gavel.err()).contains("line 2", "Give only one of them", "line 3", "calendar days to expiry");
        assertThat(out).isEmptyDirectory();
    }

    private List<DecisionLine> levels(Path index, String from, String to) throws IOException {
        Path data = index.resolveSibling("data");
        assertThat(gavel.run("levels", "--index", index, "--from", from, "--to", to, "--data", data, "--out", out))
                .as(gavel::err)
                .isZero();
        return lines(out.resolve("levels.csv"));
    }

    private static List<DecisionLine> lines(Path file) throws IOException {
        return DecisionLine.parse(file.toString(), Files.readString(file));
    }
}
