package dev.gavel.engine.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.intake.DataFolder;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.apache.commons.validator.routines.ISINValidator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FictionalMarketTest {
    private static final LocalDate TODAY = LocalDate.of(2025, 6, 18);
    private static final Rulebook RULES = Rulebook.builtIn();
    private static final List<IndexDefinition> INDICES =
            RULES.indices().stream().filter(IndexDefinition::isBondIndex).toList();

    private static DataFolder demo;

    @BeforeAll
    static void writeTheDemo(@TempDir Path folder) throws IOException {
        Memberships.write(folder, FictionalMarket.writeDemo(folder, TODAY), RULES, INDICES);
        demo = DataFolder.read(folder, PriceWindow.ALL);
    }

    @Test
    void itReadsWithNoWarningAndHasValidIsinsAndEveryTypeOfEvent() {
        assertThat(demo.warnings()).isEmpty();
        assertThat(demo.market().bonds())
                .hasSize(2400)
                .map(Dossier::id)
                .allMatch(ISINValidator.getInstance(true)::isValid);
        assertThat(demo.market().events()).map(Event::type).contains(EventType.values());
    }

    @Test
    void everyBuiltInIndexHasMembersAndFewChanges() {
        assertThat(INDICES).hasSizeGreaterThanOrEqualTo(9).allSatisfy(index -> {
            Proposal proposal = coming(index);
            assertThat(proposal.count(Action.KEEP))
                    .as(index.code())
                    .isGreaterThan(proposal.count(Action.ADD) + proposal.count(Action.DELETE));
            assertThat(proposal.lines()).noneMatch(Line::isUnvalued);
        });
    }

    @Test
    void theComingRebalanceGivesTheCommitteeOneOfEverything() {
        assertThat(coming(RULES.index("USD-LIQUID-IG")).lines())
                .map(line -> line.action() + " " + String.join(";", line.reasons()))
                .contains(
                        "ADD ",
                        "CHANGE ",
                        "ADD LATE_ENTRY",
                        "DELETE CALL",
                        "DELETE TENDER",
                        "DELETE TERM",
                        "DELETE EXTENDED",
                        "DELETE ISSUER_AMOUNT;RATING",
                        "CHANGE AMOUNT;MINIMUM_RUN",
                        "KEEP NO_PRICE",
                        "KEEP MISSING_DATA",
                        "EXCLUDE LOCKOUT",
                        "EXCLUDE NO_PRICE",
                        "EXCLUDE NOT_SETTLED");
        assertThat(coming(RULES.index("USD-EM")).lines()).flatMap(Line::reasons).contains("SANCTION", "FROZEN");
    }

    @ParameterizedTest
    @CsvSource({
        "2025-01-01,2025-01",
        "2025-05-30,2025-05",
        "2025-05-31,2025-06",
        "2028-02-29,2028-02",
        "2026-12-28,2026-12"
    })
    void anyDayCanBeTodayAndNoPriceOrRatingIsFromTheFuture(LocalDate today, YearMonth coming, @TempDir Path folder)
            throws IOException {
        assertThat(FictionalMarket.writeSnapshot(folder, today, 600, 7).coming())
                .isEqualTo(coming);

        assertThat(DataFolder.read(folder, PriceWindow.ALL).market().bonds()).allSatisfy(bond -> {
            assertThat(bond.quotes()).allMatch(quote -> quote.date().isBefore(today) && quote.bid() > 0);
            assertThat(bond.ratings()).allMatch(rating -> rating.date().isBefore(today));
        });
    }

    @Test
    void aSnapshotRepeatsForItsSeedAndItsAmountsAreMostlyDistinct(@TempDir Path folder) throws IOException {
        FictionalMarket.writeSnapshot(folder.resolve("a"), TODAY, 5000, 7);
        FictionalMarket.writeSnapshot(folder.resolve("b"), TODAY, 5000, 7);
        FictionalMarket.writeSnapshot(folder.resolve("c"), TODAY, 5000, 8);

        assertThat(Files.mismatch(folder.resolve("a/prices.csv"), folder.resolve("b/prices.csv")))
                .isEqualTo(-1);
        assertThat(Files.mismatch(folder.resolve("a/prices.csv"), folder.resolve("c/prices.csv")))
                .isNotEqualTo(-1);
        Market market = DataFolder.read(folder.resolve("a"), PriceWindow.ALL).market();
        assertThat(market.bonds()).hasSize(5000);
        assertThat(market.bonds().stream()
                        .map(bond -> bond.terms().get(0))
                        .map(Bond::amount)
                        .distinct())
                .hasSizeGreaterThan(4000);
    }

    private static Proposal coming(IndexDefinition index) {
        return Rebalance.of(RULES, index, demo.market(), YearMonth.of(2025, 6), null)
                .propose();
    }
}
