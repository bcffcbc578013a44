package dev.gavel.engine.futures;

import static dev.gavel.engine.levels.Measure.EXCESS_RETURN;
import static dev.gavel.engine.levels.Measure.SPOT;
import static dev.gavel.engine.market.Series.Kind.FUTURE;
import static dev.gavel.engine.market.Series.Kind.PRODUCTION;
import static dev.gavel.engine.market.Series.Kind.VOLUME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.levels.Desk;
import dev.gavel.engine.levels.Measure;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Each commodity is held in its December contract at a price that stays put. The working is beside each expected value. */
class ReweightingTest {
    private static final String RULES = "futures/weighting.dmn";
    private static final String EVE = "2024-01-05";

    private final Desk desk = new Desk();

    @Test
    void worldProductionIsSharedAmongItsContractsByQuantityTraded() {
        measured("A", 10, 900e6, 3e9).measured("B", 10, 0, 1e9).measured("C", 10, 123_456_789, 1e9);

        Reweighting january = propose(index(
                "{scheme: production, support_level: 1000000}",
                "cpw: 1, contract_size: 100, conversion: 2",
                "cpw: 1, contract_size: 100, conversion: 2, product: A",
                "cpw: 1, contract_size: 100"));

        // 2 × 75% × 900 and 2 × 25% × 900; the third has seven digits.
        assertThat(january.lines()).extracting(Reweighting.Line::factor).containsExactly(1350.0, 450.0, 123.4568);
    }

    @Test
    void aThinlyTradedContractIsLoweredToTheTvmLevelAndTheOthersAreLeft() {
        measured("A", 10, 300e6, 1e9).measured("B", 20, 100e6, 5e5);
        String index = index(
                "{scheme: production, support_level: 1000000}", "cpw: 1, contract_size: 1", "cpw: 1, contract_size: 1");

        // B's TVM is 5e5 × (3000 + 20 x) / (1e6 x): 25 at x = 100, 50 at x = 37.5 and 40 at x = 50.
        assertThat(propose(index).lines())
                .extracting(Reweighting.Line::factor, Reweighting.Line::limited)
                .containsExactly(tuple(300.0, false), tuple(37.5, true));
        assertThat(propose(index).lines().get(1).explanation()).contains("from 100 to 37.5", "TVM from 25 to 50");
        desk.amend(RULES, "50", "40");
        assertThat(propose(index).lines().get(1).factor()).isEqualTo(50);
    }

    @Test
    void loweringOneContractCanPushAnotherUnderTheLevel() {
        measured("A", 10, 100e6, 1e9).measured("B", 10, 100e6, 5e5).measured("C", 10, 100e6, 2e6);
        String thin = "cpw: 1, contract_size: 1";

        // C starts at a TVM of 60. In the end B is 10% and C 40% of a total of 2000.
        assertThat(propose(index("{scheme: production, support_level: 1000000}", thin, thin, thin))
                        .lines())
                .extracting(Reweighting.Line::factor)
                .containsExactly(100.0, 20.0, 80.0);
        assertThatThrownBy(() -> propose(index("{scheme: production, support_level: 1e12}", thin, thin, thin)))
                .hasMessageContaining("support level is too high");
    }

    @Test
    void aCappedCommoditysExcessStaysInItsSector() {
        // A gives 8 to B and C, which takes B to 21; B then gives 4 to C.
        Reweighting capped = capped("commodity", "40 x", "15 x", "5 x", "15 y", "15 y", "10 z");

        assertWeights(capped, 0.32, 0.17, 0.11, 0.15, 0.15, 0.10);
        assertThat(capped.lines().get(1).explanation())
                .startsWith("B would weigh 21% with the excess of others, and is capped at 17%.");
        assertThat(capped.lines())
                .extracting(Reweighting.Line::factor)
                .containsExactly(32.0, 17.0, 11.0, 15.0, 15.0, 10.0);
    }

    @Test
    void itGoesIndexWideOnlyWhenTheSectorHasNoUncappedMember() {
        // A gives 8 to B, which is then 11 over; the other 40 share that.
        assertWeights(
                capped("commodity", "40 x", "20 x", "10 y", "10 y", "12 z", "8 z"),
                0.32,
                0.17,
                0.1275,
                0.1275,
                0.153,
                0.102);
    }

    @Test
    void aCappedComponentsExcessGoesIndexWideAndItsMembersKeepTheirProportions() {
        // The other 50 become 68, which takes C to 27.2; the last 30 then share 51.
        assertWeights(
                capped("component", "30 p", "20 p", "20 q", "9 r", "8 s", "7 t", "6 u"),
                0.192,
                0.128,
                0.17,
                0.153,
                0.136,
                0.119,
                0.102);
    }

    @Test
    void onlyTheLargestNameHasTheHigherCapAndTheCapsAreTableCells() {
        String[] names = {"25 a", "24 b", "13 c", "13 d", "13 e", "12 f"};
        double scale = 0.83 / 0.76;

        assertWeights(
                capped("component", names), 0.25 * scale, 0.17, 0.13 * scale, 0.13 * scale, 0.13 * scale, 0.12 * scale);
        desk.amend(RULES, "0.17", "0.24");
        assertWeights(capped("component", names), 0.25, 0.24, 0.13, 0.13, 0.13, 0.12);
    }

    @Test
    void fiveNamesJustFitAndFourDoNot() {
        assertWeights(capped("component", "60 a", "20 b", "10 c", "7 d", "3 e"), 0.32, 0.17, 0.17, 0.17, 0.17);
        assertThatThrownBy(() -> capped("component", "60 a", "20 b", "10 c", "10 d"))
                .hasMessageContaining("4 names hold only 83%");
    }

    @Test
    void liquidityWeightsFollowDollarValueTraded() {
        measured("A", 10, 1, 300).measured("B", 30, 1, 10);

        Reweighting january =
                propose(index("{scheme: liquidity}", "weight: 0.5, contract_size: 2", "weight: 0.5, contract_size: 5"));

        // 6000 and 1500 traded. Each CWF is the weight × 40 / the price.
        assertWeights(january, 0.8, 0.2);
        assertThat(january.lines().get(0).factor()).isCloseTo(3.2, within(1e-12));
        assertThat(january.lines().get(1).factor()).isCloseTo(0.8 / 3, within(1e-12));
    }

    @Test
    void aLongShortIndexSellsWhatIsBelowItsAverageUnlessItMayNot() {
        List.of("A", "B", "C").forEach(code -> priced(code, 50));
        desk.daily(FUTURE, "A 2024-12", "2023-12-29", 62.5)
                .daily(FUTURE, "B 2024-12", "2023-12-29", 40)
                .daily(FUTURE, "C 2024-12", "2023-12-29", 40);
        String index = index("{scheme: long_short}", "weight: 0.5", "weight: 0.3", "weight: 0.2, may_short: false");

        // 0.5 / 62.5 × 1000 and -0.3 / 40 × 1000.
        assertThat(propose(index).lines()).extracting(Reweighting.Line::factor).containsExactly(8.0, -7.5, 0.0);
        // After the roll B gains 10% on a short of 30%; the short component of 800 makes the whole 1000.
        desk.daily(FUTURE, "B 2024-12", "2024-01-17", 44);
        assertThat(desk.last(EXCESS_RETURN, index, "2024-01-02", "2024-01-17")).isCloseTo(97, within(1e-9));
    }

    @Test
    void aGovernedIndexTakesTheApprovedWeightsAndOtherwiseKeepsItsOld() {
        priced("A", 10).priced("B", 10);
        String index = index("{scheme: production}", "cpw: 1, cpw_from: {2024: 3}", "cpw: 1");
        Reweighting proposed = Reweighting.read(propose(index).bytes());
        desk.daily(FUTURE, "A 2024-12", "2024-01-17", 11);

        govern(List.of());
        assertThat(desk.last(EXCESS_RETURN, index, "2024-01-02", "2024-01-17")).isCloseTo(105, within(1e-9));
        assertThat(desk.notes()).anyMatch(note -> note.startsWith("2024-01-08: The committee has not approved"));
        govern(List.of(proposed));
        assertThat(desk.last(EXCESS_RETURN, index, "2024-01-02", "2024-01-17")).isCloseTo(107.5, within(1e-9));
    }

    @Property(tries = 8, seed = "8")
    void aReweightingOnUnchangedPricesMovesNoLevelInAnyScheme(
            @ForAll @Size(6) List<@DoubleRange(min = 0.5, max = 9000) Double> prices,
            @ForAll @Size(6) List<@IntRange(min = 1, max = 5000) Integer> sizes) {
        Map<String, String> schemes = new TreeMap<>(Map.of(
                "{scheme: production, support_level: 1000}", "cpw: 7, contract_size: 10",
                "{scheme: capped, cap: commodity, support_level: 1000}", "cpw: 7, contract_size: 10, sector: all",
                "{scheme: capped, cap: component, support_level: 1000}", "cpw: 7, contract_size: 10",
                "{scheme: capped, cap: single, commodity: B}", "sector: all",
                "{scheme: liquidity, cap: component}", "weight: 0.16666667, contract_size: 10",
                "{scheme: long_short}", "weight: 0.16666667"));
        for (int i = 0; i < 6; i++) {
            String code = String.valueOf((char) ('A' + i));
            measured(code, prices.get(i), sizes.get(i) * 1e6, sizes.get(5 - i) * 1e6);
            desk.daily(FUTURE, code + " 2024-12", "2023-12-29", prices.get(i) * (i % 2 == 0 ? 1.3 : 0.8));
        }
        schemes.forEach((weighting, keys) ->
                assertStill(index(weighting, Collections.nCopies(6, keys).toArray(String[]::new))));
        assertStill(index("{scheme: price}", "sector: all"));
    }

    private void assertStill(String index) {
        for (Measure measure : List.of(SPOT, EXCESS_RETURN)) {
            double[] levels = desk.levels(measure, index, "2024-01-02", "2024-02-14");
            for (int day = 1; day < levels.length; day++) {
                assertThat(levels[day] / levels[day - 1]).as(index).isCloseTo(1, within(1e-6));
            }
        }
        if (!index.contains("single") && !index.contains("price")) {
            assertThat(desk.column("2024-01-31", "factor")).as(index).isNotEqualTo(desk.column("2024-01-02", "factor"));
        }
    }

    private void govern(List<Reweighting> approved) {
        desk.decide(
                Reweighting.FILE,
                new String(Reweighting.approved("TEST", YearMonth.of(2024, 1), approved), StandardCharsets.UTF_8));
    }

    /** Each name is a CPW and then its sector or component. */
    private Reweighting capped(String by, String... names) {
        String[] keys = new String[names.length];
        for (int i = 0; i < names.length; i++) {
            priced(String.valueOf((char) ('A' + i)), 1);
            keys[i] = "cpw: " + names[i].replace(" ", by.equals("commodity") ? ", sector: " : ", component: ");
        }
        return propose(index("{scheme: capped, cap: " + by + "}", keys));
    }

    private Reweighting propose(String index) {
        return FuturesFamily.propose(desk.request(index, "2024-01-02", EVE));
    }

    private ReweightingTest measured(String code, double price, double production, double volume) {
        desk.daily(PRODUCTION, code, "2023-11-01", production).daily(VOLUME, code, "2023-11-01", volume);
        return priced(code, price);
    }

    private ReweightingTest priced(String code, double price) {
        Stream.of(2022, 2023, 2024).forEach(year -> desk.daily(FUTURE, code + " " + year + "-12", "2022-09-01", price));
        return this;
    }

    private static String index(String weighting, String... commodities) {
        return "methodology: futures\nweighting: " + weighting + "\ncommodities:\n"
                + IntStream.range(0, commodities.length)
                        .mapToObj(
                                i -> "  - {code: %c, contracts: ZZZZZZZZZZZZ, %s}\n".formatted('A' + i, commodities[i]))
                        .collect(Collectors.joining());
    }

    private static void assertWeights(Reweighting reweighting, double... expected) {
        assertThat(reweighting.lines().stream()
                        .mapToDouble(Reweighting.Line::weight)
                        .toArray())
                .containsExactly(expected, within(1e-6));
    }
}
