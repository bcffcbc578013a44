package dev.gavel.engine.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.intake.DataFolder;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorporatesExampleTest {
    private static final Path EXAMPLE = Path.of("examples/corporates");

    @Test
    void theExampleGivesWhatItsReadmeSays() throws IOException {
        List<String> promised = Files.readAllLines(EXAMPLE.resolve("README.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.replace("`", "").split(" *\\| *", -1))
                .map(cells -> cells[1] + " " + cells[3] + " " + cells[4])
                .toList();
        DataFolder data = DataFolder.read(EXAMPLE.resolve("data"), PriceWindow.ALL);
        IndexDefinition index = IndexDefinition.read(EXAMPLE.resolve("EXAMPLE-CORP.yaml"));

        Proposal proposal = Rebalance.of(Rulebook.builtIn(), index, data.market(), YearMonth.of(2024, 5), null)
                .propose();

        assertThat(data.warnings()).isEmpty();
        assertThat(proposal.count(Action.EXCLUDE)).isEqualTo(9);
        assertThat(proposal.lines())
                .filteredOn(line -> line.action() != Action.EXCLUDE
                        && (line.action() != Action.KEEP || !line.reasons().isEmpty()))
                .map(line -> line.action() + " " + line.id() + " " + String.join(";", line.reasons()))
                .containsExactlyInAnyOrderElementsOf(promised);
    }
}
