package dev.gavel.engine.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gavel.engine.market.PriceWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataFolderCasesTest {
    @ParameterizedTest
    @CsvSource({
        "cases/market/data",
        "data/corporates/data",
        "data/treasury/data",
        "data/analytics/gilts-2023-12-04",
        "data/analytics/treasuries-2024-05-31"
    })
    void aCleanFolderGivesEveryBondWithNoWarning(String name) throws IOException {
        Path folder = Path.of("../shared", name);
        assumeTrue(Files.isDirectory(folder), "needs the outside data in " + folder);

        DataFolder data = DataFolder.read(folder, PriceWindow.ALL);

        assertThat(data.warnings()).isEmpty();
        assertThat(data.market().bonds())
                .hasSize(Files.readAllLines(folder.resolve("bonds.csv")).size() - 1);
    }
}
