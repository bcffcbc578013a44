package dev.gavel.engine.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.BadInput;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static final List<String> NUMBERS = List.of("-2", "0", "0.1", "1", "3", "3.5", "750000000");
    private static final List<String> WORDS = List.of("a", "b", "c", "zed", "");

    @Property(tries = 60, seed = "20240328")
    void rememberedOutcomesAreThoseOfDroolsAlone(@ForAll("tables") String xml, @ForAll long seed) {
        Model model = Model.compile("random.dmn", xml);
        Random random = new Random(seed);
        for (int bond = 0; bond < 120; bond++) {
            Map<String, Object> facts = Map.of("n", nearALimit(random), "w", WORDS.get(random.nextInt(WORDS.size())));
            Object unaided = model.decideUnaided(facts::get).get("T");
            try {
                assertThat(model.decide("T", facts).value()).as("%s", facts).isEqualTo(unaided);
            } catch (RuleError stopped) {
                assertThat(unaided).as("%s: %s", facts, stopped.getMessage()).isIn(null, List.of(), BigDecimal.ZERO);
            }
        }
    }

    @Provide
    Arbitrary<String> tables() {
        Arbitrary<String> number = Arbitraries.of(NUMBERS);
        Arbitrary<String> numberCell = Combinators.combine(
                        Arbitraries.of(
                                "-",
                                "%s",
                                "< %s",
                                "<= %s",
                                "> %s",
                                ">=%s",
                                "[%s..%s]",
                                "(%s..%s]",
                                "]%s..%s[",
                                "%s, %s",
                                "not(%s, %s)",
                                "< %s, > %s",
                                "> %s + 0.25",
                                "? * 2 > %s"),
                        number,
                        number)
                .as((cell, one, other) -> NUMBERS.indexOf(one) < NUMBERS.indexOf(other)
                        ? cell.formatted(one, other)
                        : cell.formatted(other, one));
        Arbitrary<String> wordCell = Arbitraries.of(
                "-", "-", "\"a\"", "\"a\", \"b\"", "not(\"c\")", "\"\"", "< \"c\"", "string length(?) > 1");
        Arbitrary<String> result = Arbitraries.of("1", "2", "3", "4", "5", "6", "7", "n + 1");
        Arbitrary<String> policy = Arbitraries.of(
                "FIRST",
                "FIRST",
                "UNIQUE",
                "ANY",
                "COLLECT",
                "RULE ORDER",
                "COLLECT\" aggregation=\"SUM",
                "COLLECT\" aggregation=\"MAX");
        return Combinators.combine(
                        policy,
                        Combinators.combine(numberCell, wordCell, result)
                                .as((n, w, out) -> List.of(n, w, out))
                                .list()
                                .ofMinSize(1)
                                .ofMaxSize(6))
                .as((hit, rows) -> TinyModel.xml("hitPolicy=\"" + hit + "\"", rows));
    }

    @Test
    void anInputThatNoRowMatchesStopsTheRunAndIsNamed() {
        Model model = TinyModel.of("UNIQUE", List.of("< 5", "-", "1"));

        assertThatThrownBy(() ->
                        model.about("bond X1", Map.of("n", 7, "w", "a")::get).outcome("T"))
                .isInstanceOf(RuleError.class)
                .hasMessageContainingAll("tiny.dmn", "table \"T\"", "bond X1", "n = 7, w = \"a\"");
    }

    @Test
    void aMissingFactCannotSlipPastAnExclusion() {
        Model model = TinyModel.of("FIRST", List.of("< 5", "-", "\"OUT\""), List.of("-", "-", "\"PASS\""));

        assertThatThrownBy(() -> model.decide("T", Map.of("w", "a"))).hasMessageContaining("n is missing");
    }

    @Test
    void aTableMaySayWhatToDoWithAMissingFact() {
        Model model = TinyModel.of("FIRST", List.of("null", "-", "\"GAP\""), List.of("-", "-", "\"PASS\""));

        assertThat(model.decide("T", Map.of("w", "a")).value()).isEqualTo("GAP");
        assertThat(model.decide("T", Map.of("n", 1, "w", "a")).value()).isEqualTo("PASS");
    }

    @Test
    void textInANumberColumnStopsTheRun() {
        Model model = TinyModel.of("FIRST", List.of("< 5", "-", "\"OUT\""), List.of("-", "-", "\"PASS\""));

        assertThatThrownBy(() -> model.decide("T", Map.of("n", "4", "w", "a")))
                .isInstanceOf(RuleError.class)
                .hasMessageContaining("n = \"4\"");
    }

    @Test
    void aNumberThatIsNoNumberDoesNotBorrowTheOutcomeOfALargeOne() {
        Model model = TinyModel.of("FIRST", List.of("< 5", "-", "\"OUT\""), List.of("-", "-", "\"PASS\""));
        assertThat(model.decide("T", Map.of("n", 9.0, "w", "a")).value()).isEqualTo("PASS");

        assertThatThrownBy(() -> model.decide("T", Map.of("n", Double.NaN, "w", "a")))
                .isInstanceOf(NumberFormatException.class);
    }

    @Test
    void rowsThatOverlapInAUniqueTableStopTheRun() {
        Model model = TinyModel.of("UNIQUE", List.of("< 5", "-", "1"), List.of("> 3", "-", "2"));

        assertThat(model.decide("T", Map.of("n", 1, "w", "a")).rowNumbers()).containsExactly(1);
        assertThatThrownBy(() -> model.decide("T", Map.of("n", 4, "w", "a"))).isInstanceOf(RuleError.class);
    }

    @Test
    void aWordOutsideAColumnsAllowedValuesStopsTheRun() {
        Model model = Rulebook.builtIn().model("usd-liquid-ig/eligibility.dmn");

        assertThatThrownBy(() -> model.decide("Offering", Map.of("offering", "global", "non_dtc", false)))
                .isInstanceOf(RuleError.class)
                .hasMessageContainingAll("Offering", "\"global\"");
    }

    @Test
    void aCellThatDoesNotCompileIsRefused() {
        assertThatThrownBy(() -> TinyModel.of("FIRST", List.of("< 5 5", "-", "1")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("tiny.dmn");
    }

    private static Number nearALimit(Random random) {
        BigDecimal limit = new BigDecimal(NUMBERS.get(random.nextInt(NUMBERS.size())));
        return switch (random.nextInt(6)) {
            case 0 -> limit;
            case 1 -> limit.doubleValue();
            case 2 -> Math.nextUp(limit.doubleValue() + 1e-9);
            case 3 -> limit.add(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1, 20));
            case 4 -> limit.longValue() + random.nextInt(3) - 1;
            default -> limit.doubleValue() + random.nextGaussian();
        };
    }
}
