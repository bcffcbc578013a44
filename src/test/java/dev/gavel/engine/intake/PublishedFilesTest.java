package dev.gavel.engine.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gavel.engine.intake.Mapping.Setting;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.tabular.Cells;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files, as their publishers saved them. They belong to the publishers, so they are not part of the project. */
class PublishedFilesTest {
    @ParameterizedTest
    @CsvSource({"cases/market/data", "data/corporates/data", "data/treasury/data", "data/analytics/gilts-2023-12-04"})
    void aCleanFolderGivesEveryBondWithNoWarning(String name) throws IOException {
        Path folder = outside(name);

        DataFolder data = DataFolder.read(folder, PriceWindow.ALL);

        assertThat(data.warnings()).isEmpty();
        assertThat(data.market().bonds())
                .hasSize(Files.readAllLines(folder.resolve("bonds.csv")).size() - 1);
    }

    @ParameterizedTest
    @CsvSource({
        "fund-holdings.csv, BONDS, 3002", "fund-holdings.xlsx, BONDS, 2685", "fund-holdings-xml.xls, BONDS, 40",
        "terminal-search.xlsx, BONDS, 673", "sofr-fred.csv, RATES, 2079", "sofr-nyfed.xlsx, RATES, 1421"
    })
    void aPublishersFileNeedsNoHelp(String name, FileKind kind, int rows) {
        assertThat(convert(name, kind, Mapping.NONE).report().orThrow().rows()).isEqualTo(rows);
        assertThat(FileKind.guess(InputFile.of(outside("data/vendor-files/" + name))))
                .isEqualTo(kind);
    }

    @Test
    void aTerminalsTermsAgreeWithTheSameBondsInTheCleanForm() {
        String clean = convert(
                        "terminal-terms.xlsx", FileKind.BONDS, Mapping.NONE.with(Setting.SCALE, "amount", "1000000"))
                .clean();
        assertThatThrownBy(() -> convert("terminal-terms.xlsx", FileKind.BONDS, Mapping.NONE))
                .hasMessageContaining("--scale amount=1000000");
        Market converted = CleanFile.market(
                List.of(CleanFile.of(FileKind.BONDS, "terms", clean.getBytes(UTF_8))), PriceWindow.ALL);
        Market known = DataFolder.read(outside("data/corporates/data"), PriceWindow.ALL)
                .market();

        List<Dossier> shared = converted.bonds().stream()
                .filter(bond -> !known.dossier(bond.id()).terms().isEmpty())
                .toList();
        assertThat(converted.bonds()).hasSize(2461);
        assertThat(shared)
                .hasSizeGreaterThan(2_400)
                .allSatisfy(bond -> assertThat(terms(bond)).isEqualTo(terms(known.dossier(bond.id()))));
    }

    @Test
    void threeAgenciesRatingsLoseTheirMarks() {
        assertThat(convert("three-agency-ratings.xlsx", FileKind.RATINGS, Mapping.NONE)
                        .column("rating"))
                .contains("Baa3", "AA+", "NR")
                .allMatch(symbol -> symbol.equals("NR") || RatingScale.score(symbol) > 0);
    }

    @Test
    void aCentralBanksHoldingsCountEachBondOnce() {
        Converted bonds =
                convert("central-bank-holdings.csv", FileKind.BONDS, Mapping.NONE.with(Setting.SET, "currency", "EUR"));

        assertThat(bonds.column("id")).hasSize(960).doesNotHaveDuplicates();
        assertThat(bonds.column("issuer")).contains("Würth Finance International BV");
        assertThat(bonds.column("coupon_type")).filteredOn("floating"::equals).hasSize(13);
    }

    private static List<Object> terms(Dossier dossier) {
        Bond bond = dossier.terms().get(0);
        return Arrays.asList(
                bond.id(),
                bond.issuer(),
                bond.coupon().rate(),
                bond.maturity(),
                Cells.text(bond.amount()),
                bond.countries().domicile());
    }

    private static Converted convert(String name, FileKind kind, Mapping mapping) {
        return Converted.of(kind, InputFile.of(outside("data/vendor-files/" + name)), mapping);
    }

    private static Path outside(String name) {
        Path path = Path.of("../shared", name);
        assumeTrue(Files.exists(path), "needs the outside data in " + path);
        return path;
    }
}
