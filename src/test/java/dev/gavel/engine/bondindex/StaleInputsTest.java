package dev.gavel.engine.bondindex;

import static dev.gavel.engine.intake.FileKind.BONDS;
import static dev.gavel.engine.intake.FileKind.FX;
import static dev.gavel.engine.intake.FileKind.RATES;
import static dev.gavel.engine.intake.FileKind.SERIES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.analytics.Inflation;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.tabular.TableWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class StaleInputsTest {
    /** Cash arrives on 10 April. With a lag of two days the 11th earns the rate of the 9th, and the 12th that of the 10th. */
    @Test
    void cashSaysWhenItsRateIsStale() {
        String table = Rulebook.builtIn()
                .files()
                .get("common/levels.dmn")
                .replace("\"nothing\"", "\"SOFR\"")
                .replace("<text>0</text>", "<text>2</text>");
        Scene scene = new Scene()
                .under(Rulebook.builtIn().with("common/levels.dmn", table))
                .bonds("A,ACME,USD,3.6,2030-04-10,1000")
                .prices("2024-03-22,A,100")
                .file(RATES, "date,name,rate", "2024-04-05,SOFR,5");

        assertThat(stale(scene, "2024-04-12"))
                .containsExactly("2024-04-12: No recent SOFR rate: that of 2024-04-05 is used.");
    }

    @Test
    void loansOnOneBaseRateShareANote() {
        assertThat(stale(loans(), "2024-04-02"))
                .containsExactly("2024-04-02: No recent SOFR rate: that of 2024-03-28 is used.");
    }

    @Test
    void aMonthlyCpiIsStaleFromTheFirstOfAMonthThatHasNoRelease() {
        assertThat(stale(linker("2024-02-01,CPI,300", "2024-03-01,CPI,303"), "2024-04-01"))
                .containsExactly("2024-04-01: No recent CPI level: that of 2024-03-01 is used.");
        assertThat(stale(linker("2024-01-11,CPI,297", "2024-02-13,CPI,300", "2024-03-12,CPI,303"), "2024-05-01"))
                .containsExactly("2024-05-01: No recent CPI level: that of 2024-03-12 is used.");
    }

    @Test
    void aDailyCpiThatStopsIsStaleWithinDays() {
        Scene scene = linker("2024-03-01,CPI,300", "2024-03-26,CPI,301", "2024-03-27,CPI,301", "2024-03-28,CPI,301");

        assertThat(stale(scene, "2024-04-02"))
                .containsExactly("2024-04-02: No recent CPI level: that of 2024-03-28 is used.");
    }

    /** March runs from 300 to 303, over a base of 200. */
    @Test
    void aMissedReleaseHoldsTheIndexRatio() {
        Market market = linker("2024-02-01,CPI,300", "2024-03-01,CPI,303").market();
        Bond bond = market.dossier("I").terms().get(0);
        assertThat(Inflation.indexRatio(bond, market, LocalDate.of(2024, 3, 1))).isEqualTo(1.5);
        assertThat(Inflation.indexRatio(bond, market, LocalDate.of(2024, 4, 1))).isEqualTo(1.515);
        assertThat(Inflation.indexRatio(bond, market, LocalDate.of(2024, 5, 15)))
                .isEqualTo(1.515);
    }

    /** Or the next day would take the currency's move of a whole week, with no note on either day. */
    @Test
    void anIndexThatOpensOnAnOldExchangeRateSaysSo() {
        Scene scene = new Scene()
                .bonds("E,EURO,EUR,0,2030-01-01,1000")
                .prices("2024-03-22,E,100")
                .file(FX, "date,currency,spot", "2024-03-22,EUR,1.1", "2024-03-29,EUR,1.2", "2024-04-01,EUR,1.2");

        assertThat(scene.through("2024-04-01").notes())
                .filteredOn(note -> note.contains("exchange rate"))
                .containsExactly("2024-03-28: No exchange rate for EUR: that of 2024-03-22 is used.");
    }

    @Test
    void analyticsNameTheLoansThatAccrueAtAStaleRate() {
        BondAnalytics analytics = new BondAnalytics(Rulebook.builtIn(), loans().market(), LocalDate.of(2024, 4, 2));

        assertThat(new String(TableWriter.csvBytes(BondAnalytics.COLUMNS, analytics::write), StandardCharsets.UTF_8))
                .contains("No recent SOFR rate");
        assertThat(analytics.warnings()).containsExactly("No recent SOFR rate: that of 2024-03-28 is used: L, M");
    }

    private static Scene loans() {
        return new Scene()
                .file(
                        BONDS,
                        "id,issuer,currency,instrument,coupon_type,coupon,maturity,amount,base_rate,spread",
                        "L,ACME,USD,loan,floating,0,2030-01-01,1000,SOFR,2",
                        "M,ACME,USD,loan,floating,0,2031-01-01,1000,SOFR,3")
                .file(RATES, "date,name,rate", "2024-03-22,SOFR,5", "2024-03-28,SOFR,5")
                .prices("2024-03-22,L,98", "2024-03-22,M,98");
    }

    private static Scene linker(String... levels) {
        return new Scene()
                .file(
                        BONDS,
                        "id,issuer,currency,coupon_type,coupon,maturity,amount,cpi_series,base_cpi",
                        "I,GOV,USD,inflation_linked,3.6,2030-04-10,1000,CPI,200")
                .rows(SERIES, "date,name,level", levels)
                .prices("2024-03-22,I,100");
    }

    private static List<String> stale(Scene scene, String through) {
        return scene.through(through).notes().stream()
                .filter(note -> note.contains("No recent"))
                .toList();
    }
}
