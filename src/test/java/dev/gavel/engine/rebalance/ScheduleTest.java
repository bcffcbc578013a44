package dev.gavel.engine.rebalance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final Rulebook RULES = Rulebook.builtIn();

    @Test
    void goodFridayBringsMarch2024Forward() {
        RebalanceDates fixed = schedule(RULES.index("USD-IG")).in(Markets.MARCH);
        RebalanceDates liquid = schedule(RULES.index("USD-LIQUID-IG")).in(Markets.MARCH);

        assertThat(days(
                        fixed.reference(),
                        fixed.announcement(),
                        fixed.rebalance(),
                        fixed.effective(),
                        fixed.weighting()))
                .containsExactly(22, 25, 28, 28, 22);
        assertThat(days(
                        liquid.reference(),
                        liquid.announcement(),
                        liquid.rebalance(),
                        liquid.effective(),
                        liquid.weighting()))
                .containsExactly(25, 26, 28, 31, 31);
    }

    @Test
    void previewsComeOnTheSixthOnFridaysAndJustBeforeTheEnd() {
        Schedule schedule = schedule(RULES.index("USD-LIQUID-IG"));

        assertThat(days(schedule.previews(schedule.in(Markets.MARCH)).toArray(LocalDate[]::new)))
                .containsExactly(6, 8, 15, 22, 25);
    }

    @Test
    void aWeeklyIndexRebalancesOnEachWeeksLastBusinessDay() {
        Schedule schedule = schedule(Markets.index("schedule: {frequency: weekly}"));

        RebalanceDates dates = schedule.from(LocalDate.of(2024, 3, 18));

        assertThat(days(
                        dates.rebalance(),
                        dates.next(),
                        schedule.after(schedule.after(dates)).rebalance()))
                .containsExactly(22, 28, 5);
    }

    @Test
    void aQuarterlyIndexHasNoRebalanceInFebruary() {
        Schedule schedule = schedule(Markets.index("schedule: {frequency: quarterly}"));

        assertThat(schedule.in(Markets.MARCH).next()).isEqualTo("2024-06-28");
        assertThatThrownBy(() -> schedule.in(YearMonth.of(2024, 2)))
                .hasMessageContaining("next rebalance is in 2024-03");
    }

    @Test
    void aPostponedRebalanceTakesItsCutOffWithIt() {
        Ruling move = new Ruling(
                "X", Ruling.Kind.MOVE_REBALANCE, "2024-03-28", "2024-04-03", LocalDate.of(2024, 3, 20), null, "");

        RebalanceDates dates = new Schedule(RULES, Markets.index(""), List.of(), List.of(move)).in(Markets.MARCH);

        assertThat(days(dates.reference(), dates.rebalance())).containsExactly(27, 3);
        assertThat(dates.month()).isEqualTo(Markets.MARCH);
    }

    private static Schedule schedule(IndexDefinition index) {
        return new Schedule(RULES, index, List.of(), List.of());
    }

    private static List<Integer> days(LocalDate... dates) {
        return Stream.of(dates).map(LocalDate::getDayOfMonth).toList();
    }
}
